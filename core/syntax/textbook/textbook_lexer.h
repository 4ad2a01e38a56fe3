#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace konnex {

struct TextbookToken {
    enum class Kind : std::uint8_t {
        Name,
        Quoted,
        Not,
        And,
        Or,
        Implies,
        ImpliedBy,
        Iff,
        True,
        False,
        ForAll,
        Exists,
        Turnstile,
        Sign,  ///< A bracket, a stop, or an infix symbol, in its standard spelling.
        Fault, ///< `text` says what is wrong here.
        EndOfLine,
        End,
    };

    [[nodiscard]] bool is(std::string_view sign) const { return kind == Kind::Sign && text == sign; }
    [[nodiscard]] bool endsLine() const { return kind == Kind::EndOfLine || kind == Kind::End; }
    [[nodiscard]] bool isBinary() const { return kind >= Kind::And && kind <= Kind::Iff; }
    [[nodiscard]] bool isQuantifier() const { return kind == Kind::ForAll || kind == Kind::Exists; }

    Kind kind = Kind::End;
    std::string text = {};
    std::size_t offset = 0, end = 0;
    bool afterBlank = false;
    /// It is spelt in plain letters, as `and` is, and so may be part of a title.
    bool isWord = false;
};

/// All the tokens of a text, without comments, directives and the markup of LaTeX. The last is the end.
std::vector<TextbookToken> readTextbookTokens(std::string_view text);
/// Whether a name reads back as itself without quotes.
bool isTextbookWord(std::string_view name);

} // namespace konnex
