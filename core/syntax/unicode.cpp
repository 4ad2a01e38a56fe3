#include "core/syntax/unicode.h"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <memory>

namespace konnex {
namespace {

bool inCategories(char32_t code, utf8proc_category_t first, utf8proc_category_t last) {
    const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(code));
    return category >= first && category <= last;
}

std::string mapped(const std::string& text, int options) {
    utf8proc_uint8_t* bytes = nullptr;
    const auto length = utf8proc_map(
        reinterpret_cast<const utf8proc_uint8_t*>(text.data()), static_cast<utf8proc_ssize_t>(text.size()),
        &bytes, static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE | options));
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(bytes, std::free);
    return length < 0 ? text : std::string(bytes, bytes + length);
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

Character foldedAt(std::string_view text, std::size_t offset) {
    if (offset < text.size() && static_cast<unsigned char>(text[offset]) < 0x80)
        return {static_cast<char32_t>(text[offset]), 1};
    Character next = characterAt(text, offset);
    const auto among = [&](std::u32string_view lookalikes) {
        return lookalikes.find(next.code) != std::u32string_view::npos;
    };
    if (among(U"‘’‚‛′ʼ´"))
        next.code = '\'';
    else if (among(U"“”„‟"))
        next.code = '"';
    else if (among(U"‐‑‒–—―−"))
        next.code = '-';
    else if (among(U"∗∣∼"))
        next.code = next.code == U'∗' ? '*' : next.code == U'∣' ? '|' : '~';
    else if (next.code >= U'！' && next.code <= U'～')
        next.code -= U'！' - '!';
    return next;
}

std::string composed(const std::string& text) {
    return mapped(text, 0);
}

std::string plainName(const std::string& name) {
    const bool ascii =
        std::ranges::all_of(name, [](char byte) { return static_cast<unsigned char>(byte) < 0x80; });
    return ascii ? name : mapped(name, UTF8PROC_COMPAT | UTF8PROC_IGNORE);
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
    // Joiners and soft hyphens cannot be seen, so they must not end a name.
    return code == '_' || (code >= 0x80 && inCategories(code, UTF8PROC_CATEGORY_CF, UTF8PROC_CATEGORY_CF)) ||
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

std::string visibleInALine(std::string_view text) {
    std::string shown;
    for (std::size_t at = 0; at < text.size();) {
        const Character next = characterAt(text, at);
        if (isControl(next.code) || next.code == U'\u2028' || next.code == U'\u2029')
            shown += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(next.code));
        else if (next.code == U'\uFFFD' && next.length == 1)
            shown += fmt::format("\\x{:02x}", static_cast<unsigned char>(text[at]));
        else
            shown += text.substr(at, next.length);
        at += next.length;
    }
    return shown;
}

std::string visible(std::string_view text) {
    std::string shown;
    while (!text.empty()) {
        const auto isPlain = [](char byte) {
            return (byte >= ' ' && byte <= '~') || byte == '\n' || byte == '\t';
        };
        const std::string_view plain(text.begin(), std::ranges::find_if_not(text, isPlain));
        text.remove_prefix(plain.size());
        const std::string_view other(text.begin(), std::ranges::find_if(text, isPlain));
        text.remove_prefix(other.size());
        shown += plain;
        shown += other == "\r" && text.starts_with('\n') ? std::string(other) : visibleInALine(other);
    }
    return shown;
}

std::string spell(char32_t code) {
    if (!inCategories(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_SO))
        return fmt::format("U+{:04X}", static_cast<std::uint32_t>(code));
    std::string text = "'";
    appendCharacter(text, code);
    return text + "'";
}

} // namespace konnex
