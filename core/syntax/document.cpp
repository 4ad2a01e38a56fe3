#include "core/syntax/document.h"

#include <fmt/core.h>

#include <utility>

namespace konnex {
namespace {

constexpr std::size_t mostOfAKind = 20;

} // namespace

void Document::report(Severity severity, Place place, std::string cause, std::string mend) {
    const bool error = severity == Severity::Error;
    if ((error ? errors : diagnostics.size() - errors) >= mostOfAKind)
        return;
    errors += error ? 1 : 0;
    diagnostics.push_back(
        sources[place.source].diagnose(severity, place.offset, std::move(cause), std::move(mend)));
}

bool Document::hasTooManyErrors() const {
    return errors >= mostOfAKind;
}

void Document::throwIfErrors() const {
    if (errors > 0)
        throw BadInput(diagnostics);
}

Term VariableScope::lookUp(SymbolTable& symbols, std::string_view name) {
    const Symbol symbol = symbols.intern(name);
    Term variable = Term::variable(static_cast<std::uint32_t>(names_.size()));
    if (name != "_")
        variable = known_.try_emplace(symbol, variable).first->second;
    if (variable.number() == names_.size())
        names_.push_back(symbol);
    return variable;
}

std::vector<Symbol> VariableScope::take() {
    known_.clear();
    return std::exchange(names_, {});
}

Nesting::Nesting(int& depth, std::size_t offset) : depth_(&depth) {
    if (depth >= deepestNesting)
        throw SyntaxError{
            offset, fmt::format("this is nested more than {} deep, which is the limit", deepestNesting)};
    ++depth;
}

} // namespace konnex
