#pragma once

#include "core/syntax/document.h"
#include "core/syntax/term_writer.h"

#include <functional>

namespace konnex {

/// Writes the statements of any notation as a Prolog program with the same meaning.
class PrologClauseWriter {
public:
    PrologClauseWriter(TermBank& terms, const TermWriter& writer, Format source,
                       std::function<bool(Term)> isPrimitive)
        : terms_(&terms), writer_(&writer), source_(source), isPrimitive_(std::move(isPrimitive)) {}

    /// Throws SyntaxError if Prolog cannot express the statement.
    std::string write(const Statement& statement, std::span<const Symbol> names);

private:
    [[nodiscard]] std::vector<Term> conditionsInOrder(const Statement& statement) const;
    [[nodiscard]] bool isTest(Term atom) const;
    std::string call(Term atom, Side side, std::span<const Symbol> names);
    [[nodiscard]] bool meansSomethingElse(Term atom, Side side) const;

    TermBank* terms_;
    const TermWriter* writer_;
    Format source_;
    std::function<bool(Term)> isPrimitive_;
    bool hasQuery_ = false;
};

} // namespace konnex
