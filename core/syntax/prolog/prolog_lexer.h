#pragma once

#include "core/syntax/document.h"

namespace konnex {

struct PrologToken {
    /// Those before Mark start a term. A number's text is in decimal.
    enum class Kind : std::uint8_t {
        Atom,
        Quoted,
        Variable,
        Integer,
        Float,
        String,
        Codes,
        Mark,
        FullStop,
        EndOfFile
    };

    Kind kind = Kind::EndOfFile;
    std::string text;
    std::size_t offset = 0, end = 0;
    /// A quoted text may, but more often its closing quote is missing.
    bool spansLines = false;

    [[nodiscard]] bool is(std::string_view mark) const { return kind == Kind::Mark && text == mark; }
};

/// The first token at or after `offset`. Throws SyntaxError.
PrologToken readPrologToken(std::string_view text, std::size_t offset);
SyntaxError unclosedQuoteAt(std::size_t offset);

/// The shortest text that reads back as this number, and as a float.
std::string textOfFloat(double value);
double floatIn(std::string_view text);

} // namespace konnex
