#pragma once

#include "core/syntax/document.h"

namespace konnex {

struct ArrowToken {
    enum class Kind : std::uint8_t { Name, Quoted, Integer, Mark, EndOfLine, EndOfFile };

    [[nodiscard]] bool is(std::string_view mark) const { return kind == Kind::Mark && text == mark; }
    [[nodiscard]] bool isWord(std::string_view word) const { return kind == Kind::Name && text == word; }
    [[nodiscard]] bool endsLine() const { return kind == Kind::EndOfLine || kind == Kind::EndOfFile; }
    /// For messages: `'<-'`, or `the end of the line`.
    [[nodiscard]] std::string described() const;

    Kind kind = Kind::EndOfFile;
    /// In its standard spelling: `←` is `<-`, and `x₁` is `x1`.
    std::string text;
    std::size_t offset = 0, end = 0;
    bool afterBlank = false;
};

/// What a token means in a formula: one of `~ & | -> <- <-> forall exists true false`, or nothing.
std::string_view connectiveOf(const ArrowToken& token);

/// Splits arrow notation into tokens, one at a time, because directives change how the rest is read.
class ArrowLexer {
public:
    ArrowLexer(std::string_view text, const Notation& notation) : text_(text), notation_(&notation) {}

    /// The first token at or after `offset`. Throws SyntaxError.
    [[nodiscard]] ArrowToken read(std::size_t offset) const;
    [[nodiscard]] std::size_t endOfLine(std::size_t offset) const;
    [[nodiscard]] std::string_view text() const { return text_; }

private:
    void readName(ArrowToken& token) const;
    void readQuoted(ArrowToken& token) const;
    void readMark(ArrowToken& token) const;

    std::string_view text_;
    const Notation* notation_;
};

} // namespace konnex
