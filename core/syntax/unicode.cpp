#include "core/syntax/unicode.h"

#include <fmt/core.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>

namespace konnex {
namespace {

bool inCategories(char32_t code, utf8proc_category_t first, utf8proc_category_t last) {
    const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(code));
    return category >= first && category <= last;
}

} // namespace

Character characterAt(std::string_view text, std::size_t offset) {
    if (offset >= text.size())
        return {};
    if (const auto byte = static_cast<unsigned char>(text[offset]); byte < 0x80)
        return {byte, 1};
    utf8proc_int32_t code = 0;
    const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data() + offset),
                                         static_cast<utf8proc_ssize_t>(text.size() - offset), &code);
    return length > 0 ? Character{static_cast<char32_t>(code), static_cast<std::uint32_t>(length)}
                      : Character{U'\uFFFD', 1};
}

std::size_t characterCount(std::string_view text) {
    return static_cast<std::size_t>(std::ranges::count_if(
        text, [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80; }));
}

void appendCharacter(std::string& text, char32_t code) {
    std::array<utf8proc_uint8_t, 4> bytes{};
    text.append(bytes.begin(),
                bytes.begin() + utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data()));
}

bool isLetter(char32_t code) {
    return inCategories(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_LO);
}

bool isCapital(char32_t code) {
    return inCategories(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_LU);
}

bool continuesName(char32_t code) {
    // Persian and the Indic scripts need the two joiners inside words.
    return code == '_' || code == U'\u200C' || code == U'\u200D' ||
           inCategories(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_NO);
}

bool isSign(char32_t code) {
    return code >= 0x80 && code != U'\uFFFD' &&
           inCategories(code, UTF8PROC_CATEGORY_SM, UTF8PROC_CATEGORY_SO);
}

bool isBlank(char32_t code) {
    if (code < 0x80)
        return code == ' ' || code == '\t' || code == '\r' || code == '\f' || code == '\v';
    return inCategories(code, UTF8PROC_CATEGORY_ZS, UTF8PROC_CATEGORY_ZS) ||
           inCategories(code, UTF8PROC_CATEGORY_CF, UTF8PROC_CATEGORY_CF);
}

std::string spell(char32_t code) {
    if (!inCategories(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_SO))
        return fmt::format("U+{:04X}", static_cast<std::uint32_t>(code));
    std::string text = "'";
    appendCharacter(text, code);
    return text + "'";
}

} // namespace konnex
