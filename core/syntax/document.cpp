#include "core/syntax/document.h"

#include <fmt/format.h>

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

void Document::report(std::uint32_t source, SyntaxError error) {
    if (hasTooManyErrors())
        return;
    report(Severity::Error, {source, static_cast<std::uint32_t>(error.offset)}, std::move(error.cause),
           std::move(error.mend));
    diagnostics.back().fault = error.fault;
}

bool Document::hasTooManyErrors() const {
    return errors >= mostOfAKind;
}

void Document::throwIfErrors() const {
    if (errors > 0)
        throw BadInput(diagnostics);
}

Term VariableScope::add(SymbolTable& symbols, Symbol name) {
    const std::string& written = symbols.name(name);
    Symbol distinct = name;
    while (written != "_" && !suffixes_.try_emplace(distinct).second)
        distinct = symbols.intern(written.substr(0, written.find_last_not_of("0123456789'") + 1) +
                                  std::to_string(++suffixes_[name]));
    written_.push_back(name);
    names_.push_back(distinct);
    return Term::variable(size() - 1);
}

Term VariableScope::lookUp(SymbolTable& symbols, std::string_view name) {
    const Symbol symbol = symbols.intern(name);
    if (const auto found = known_.find(symbol); found != known_.end())
        return found->second;
    const Term variable = add(symbols, symbol);
    if (name != "_")
        known_.emplace(symbol, variable);
    return variable;
}

Term VariableScope::declare(SymbolTable& symbols, std::string_view name) {
    const Symbol symbol = symbols.intern(name);
    const Term variable = add(symbols, symbol);
    hidden_.emplace_back(symbol, std::exchange(known_[symbol], variable));
    return variable;
}

void VariableScope::leave(std::size_t mark) {
    for (; hidden_.size() > mark; hidden_.pop_back()) {
        if (const auto [name, outer] = hidden_.back(); outer.isNull())
            known_.erase(name);
        else
            known_[name] = outer;
    }
}

std::vector<Symbol> VariableScope::take() {
    return std::exchange(*this, {}).names_;
}

std::string nestingPast(int limit) {
    return fmt::format("this is nested more than {} deep, which is the limit", limit);
}

Nesting::Nesting(int& depth, std::size_t offset) : depth_(&depth) {
    if (depth >= deepestNesting)
        throw SyntaxError{offset, nestingPast(deepestNesting)};
    ++depth;
}

} // namespace konnex
