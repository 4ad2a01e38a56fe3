#pragma once

#include "core/syntax/arrow/arrow_lexer.h"

namespace konnex {

/// Reads the terms and atoms of arrow notation, and keeps the place in the text for its callers.
class ArrowTermParser {
public:
    ArrowTermParser(Document& document, std::string_view text)
        : terms_(&document.terms), notation_(&document.notation), lexer_(text, document.notation) {}

    [[nodiscard]] const ArrowLexer& lexer() const { return lexer_; }
    [[nodiscard]] const ArrowToken& token() const { return token_; }
    /// The token after the current one.
    [[nodiscard]] ArrowToken peek() const { return lexer_.read(token_.end); }
    /// Forgets open brackets and variables too.
    void restartAt(std::size_t offset);
    /// Inside brackets this passes the ends of lines.
    void advance();
    bool accept(std::string_view mark);
    void skipLineEnds();
    /// Fails at the current token, or at a bracket that was left open on an earlier line.
    [[noreturn]] void fail(std::string_view expected, std::string mend = {}) const;

    void openBracket();
    void closeBracket(std::string_view mark);

    Term term();
    Term atom();
    /// In the signed notation, ` -P` starts the next atom and is no subtraction.
    void setSigned(bool isSigned) { signed_ = isSigned; }
    /// In a formula, a connective ends an atom even if it has been declared infix.
    void setInFormula(bool inFormula) { inFormula_ = inFormula; }
    [[nodiscard]] bool isInfix(const ArrowToken& token) const {
        return (token.kind == ArrowToken::Kind::Mark || token.kind == ArrowToken::Kind::Name) &&
               notation_->infix(token.text) != nullptr;
    }
    VariableScope& variables() { return variables_; }

private:
    [[nodiscard]] const Infix* infixHere() const;
    Term primary();
    Term application();
    Term list();
    Term negative();

    TermBank* terms_;
    const Notation* notation_;
    ArrowLexer lexer_;
    ArrowToken token_;
    VariableScope variables_;
    std::vector<std::size_t> openBrackets_;
    /// The last line break that a bracket carried the statement over.
    std::size_t lastBreak_ = 0;
    Term lastApplication_;
    int depth_ = 0;
    bool signed_ = false, inFormula_ = false;
};

} // namespace konnex
