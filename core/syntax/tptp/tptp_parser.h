#pragma once

#include "core/syntax/tptp/tptp_lexer.h"
#include "core/syntax/tptp/tptp_sorts.h"

#include <optional>

namespace konnex {

/// Reads the terms, clauses and formulas of TPTP, and keeps the place in the text for its caller.
class TptpParser {
public:
    TptpParser(TermBank& terms, std::string_view text, TptpSorts& sorts)
        : terms_(&terms), sorts_(&sorts), text_(text) {}

    [[nodiscard]] const TptpToken& token() const { return token_; }
    void restartAt(std::size_t offset);
    void advance() { token_ = readTptpToken(text_, token_.end); }
    bool accept(std::string_view mark);
    void expect(std::string_view mark);
    [[noreturn]] void fail(std::string_view expected, std::string mend = {}) const;

    /// Returns false if the clause holds `$true`, and so says nothing.
    bool clause(Statement& statement);
    /// A formula, in which every variable must be bound. Those of `tff` can have sorts.
    void closedFormula(Statement& statement, bool isTyped);
    void typeDeclaration();
    /// Literals joined by `&` or commas, as the conditions of a goal.
    void conjunction(Statement& statement);

private:
    /// A literal, or if its atom is null, a truth value: `$true` is a conclusion.
    Literal literal();
    Literal atomicFormula();
    Formula formula();
    Formula unitFormula();
    Formula quantifiedFormula();
    Term term();
    std::string sort();
    bool acceptDefined(std::string_view word);
    /// The arguments of `$distinct`, as what it says of them.
    Formula distinctness(std::size_t offset);

    TermBank* terms_;
    TptpSorts* sorts_;
    TptpSorts::Variables sortsOfVariables_;
    std::string_view text_;
    TptpToken token_;
    VariableScope variables_;
    int depth_ = 0;
    bool closed_ = false, isTyped_ = false;
};

} // namespace konnex
