#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace konnex {

struct Character {
    char32_t code = 0;
    /// In bytes. 0 at the end of the text.
    std::uint32_t length = 0;
};

/// A byte that is not UTF-8 is read as U+FFFD.
Character characterAt(std::string_view text, std::size_t offset);
/// The same, but what a word processor makes of a quote, a dash or another ASCII sign is read as that sign.
Character foldedAt(std::string_view text, std::size_t offset);
/// With letters and their accents as single characters.
std::string composed(const std::string& text);
/// A name without subscripts, ligatures, styled letters and invisible characters.
std::string plainName(const std::string& name);
std::size_t characterCount(std::string_view text);
void appendCharacter(std::string& text, char32_t code);

/// Whether UTF-8 can hold it.
constexpr bool isCharacter(std::int64_t code) {
    return code >= 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}
constexpr bool isDigit(char32_t code) {
    return code >= '0' && code <= '9';
}
/// In any script.
bool isLetter(char32_t code);
bool isCapital(char32_t code);
bool continuesName(char32_t code);
/// A sign outside ASCII, such as ⊆ or ☺, which is a name on its own.
bool isSign(char32_t code);
bool isBlank(char32_t code);

/// One that a terminal would obey, or that turns the direction of the text around it.
constexpr bool isControl(char32_t code) {
    return code < ' ' || (code >= 0x7F && code < 0xA0) || (code >= 0x202A && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}
/// With control characters written as in JSON, such as `\u001b`, and bytes that are not UTF-8 as `\x9b`. Tabs
/// and the ends of lines stay.
std::string visible(std::string_view text);
/// The same for a name, in which those are escaped too.
std::string visibleInALine(std::string_view text);

/// Makes a character visible in a message: `'$'`, or `U+0007`.
std::string spell(char32_t code);

} // namespace konnex
