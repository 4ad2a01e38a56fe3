#pragma once

#include "core/syntax/expression.h"
#include "core/syntax/textbook/textbook_lexer.h"

namespace konnex {

/// The infix symbols of terms and atoms.
const std::map<std::string, Infix, std::less<>>& textbookInfixes();

/// Reads the formulas of textbook notation, and keeps the place among the tokens for its caller. All may
/// throw SyntaxError.
class TextbookParser {
public:
    explicit TextbookParser(std::string_view text) : text_(text), tokens_(readTextbookTokens(text)) {}

    [[nodiscard]] const TextbookToken& token(std::size_t ahead = 0) const {
        return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
    }
    [[nodiscard]] std::span<const TextbookToken> tokens() const { return tokens_; }
    /// As it was typed.
    [[nodiscard]] std::string_view textOf(const TextbookToken& own) const {
        return text_.substr(own.offset, own.end - own.offset);
    }
    [[nodiscard]] std::size_t place() const { return next_; }
    /// Forgets open brackets too.
    void restartAt(std::size_t place);
    /// Inside brackets this passes the ends of lines.
    void advance();
    bool accept(std::string_view sign);
    void skipLineEnds();
    void openBracket();
    void closeBracket(std::string_view sign);
    [[noreturn]] void fail(std::string_view expected, std::string mend = {}) const;
    [[nodiscard]] bool startsAFormula(std::size_t ahead) const;

    /// `AX:` or `EX:`, as Genesereth writes them.
    [[nodiscard]] bool startsTypedQuantifier(std::size_t ahead) const;

    Expression formula();
    Expression term();

    /// From now on `Fx` and `Rab` are atoms with an argument for each small letter.
    void readJuxtaposition() { isJuxtaposed_ = true; }

private:
    /// A negation or a quantifier, still without its part.
    using Prefix = Expression;
    struct Operand {
        std::vector<Prefix> prefixes;
        Expression core;
    };

    std::optional<TextbookToken::Kind> acceptConnective();
    Expression joined(std::vector<Expression> parts, std::span<const TextbookToken::Kind> connectives) const;
    Expression scoped(std::vector<Operand> operands, std::vector<TextbookToken::Kind> connectives) const;
    Operand operand();
    bool readQuantifier(std::vector<Prefix>& prefixes);
    void readVariables(Formula::Kind kind, std::vector<Prefix>& prefixes);
    void splitGluedVariable();
    [[nodiscard]] bool occursLater(std::string_view name, std::size_t from) const;
    [[nodiscard]] bool opensATerm() const;
    Expression bracketed();
    Expression atom();
    [[nodiscard]] const Infix* infixHere() const;
    Expression termUpTo(int priority);
    Expression primary();

    std::string_view text_;
    std::vector<TextbookToken> tokens_;
    std::size_t next_ = 0;
    /// The places of the tokens that opened them.
    std::vector<std::size_t> brackets_;
    /// The variables of the quantifiers round the bracket that is being read.
    std::vector<std::string> bound_;
    int depth_ = 0;
    bool isJuxtaposed_ = false;
};

} // namespace konnex
