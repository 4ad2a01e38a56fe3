#include "core/syntax/encoding.h"

#include "core/syntax/unicode.h"

#include <absl/strings/str_replace.h>

#include <algorithm>

namespace konnex {
namespace {

using namespace std::string_view_literals;

bool seemsToBeUtf32(std::string_view bytes, bool bigEndian) {
    bool hasText = false;
    for (; bytes.size() >= 4; bytes.remove_prefix(4)) {
        const auto plane = static_cast<unsigned char>(bytes[bigEndian ? 1 : 2]);
        if (bytes[bigEndian ? 0 : 3] != 0 || plane > 0x10)
            return false;
        // In UTF-16, a letter and a line end look like one character of a higher plane.
        hasText = hasText || (plane == 0 && bytes[bigEndian ? 3 : 0] != 0);
    }
    return hasText && bytes.empty();
}

// With no byte-order mark, the zero bytes of ASCII characters give wide units away.
TextForm unitsOf(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
        return {4, bytes[0] == 0};
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
        return {2, bytes[0] == '\xFE'};
    const std::size_t sample = std::min<std::size_t>(bytes.size(), 400);
    for (const bool bigEndian : {false, true})
        if (seemsToBeUtf32(bytes.substr(0, sample), bigEndian))
            return {4, bigEndian};
    std::size_t evenZeros = 0;
    std::size_t oddZeros = 0;
    for (std::size_t i = 0; i < sample; ++i)
        (i % 2 == 0 ? evenZeros : oddZeros) += bytes[i] == 0 ? 1 : 0;
    if (std::max(evenZeros, oddZeros) > sample / 8 + 4 * std::min(evenZeros, oddZeros))
        return {2, evenZeros > oddZeros};
    return {};
}

std::string fromWideUnits(std::string_view bytes, const TextForm& units) {
    const auto unitAt = [&](std::size_t at) {
        char32_t unit = 0;
        for (std::size_t i = 0; i < units.width && at + units.width <= bytes.size(); ++i)
            unit = unit << 8U |
                   static_cast<unsigned char>(bytes[at + (units.bigEndian ? i : units.width - 1 - i)]);
        return unit;
    };
    std::string text;
    for (std::size_t at = 0; at + units.width <= bytes.size(); at += units.width) {
        char32_t code = unitAt(at);
        if (const char32_t low = unitAt(at + 2);
            units.width == 2 && code >> 10U == 0x36 && low >> 10U == 0x37) {
            code = 0x10000 + ((code & 0x3FFU) << 10U) + (low & 0x3FFU);
            at += 2;
        }
        appendCharacter(text, code >> 11U == 0x1B || code > 0x10FFFF ? U'\uFFFD' : code);
    }
    return text;
}

char32_t fromWindows1252(unsigned char byte) {
    constexpr std::u32string_view from0x80 = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    return byte < 0xA0 ? from0x80[byte - 0x80U] : byte;
}

std::optional<char> inWindows1252(char32_t code) {
    if (code < 0x80)
        return static_cast<char>(code);
    for (unsigned byte = 0x80; byte <= 0xFF && code != U'\uFFFD'; ++byte)
        if (fromWindows1252(static_cast<unsigned char>(byte)) == code)
            return static_cast<char>(byte);
    return std::nullopt;
}

void appendUnit(std::string& bytes, char32_t unit, const TextForm& form) {
    for (std::size_t i = 0; i < form.width; ++i)
        bytes += static_cast<char>(unit >> 8 * (form.bigEndian ? form.width - 1 - i : i) & 0xFFU);
}

std::string commonestLineEndIn(std::string_view bytes) {
    std::ptrdiff_t both = 0;
    for (std::size_t at = bytes.find("\r\n"); at != std::string_view::npos; at = bytes.find("\r\n", at + 2))
        ++both;
    const std::ptrdiff_t feeds = std::ranges::count(bytes, '\n') - both;
    const std::ptrdiff_t returns = std::ranges::count(bytes, '\r') - both;
    if (feeds >= std::max(both, returns))
        return "\n";
    return both >= returns ? "\r\n" : "\r";
}

} // namespace

Decoded decode(std::string bytes) {
    TextForm form = unitsOf(bytes);
    if (form.width > 1)
        bytes = fromWideUnits(bytes, form);
    // Old editors end a file with Ctrl-Z, or pad it with zeros.
    bytes.erase(bytes.find_last_not_of("\x1A\0"sv) + 1);
    if (std::ranges::all_of(
            bytes, [](char byte) { return byte != '\r' && static_cast<unsigned char>(byte) < 0x80; }))
        return {std::move(bytes), {}, form};
    form.hasByteOrderMark = bytes.starts_with("\xEF\xBB\xBF");
    form.lineEnd = commonestLineEndIn(bytes);

    std::string text;
    std::optional<std::size_t> firstGuess;
    bool hasUtf8 = false;
    for (std::size_t at = 0; at < bytes.size();) {
        Character next = characterAt(bytes, at);
        if (next.code == U'\uFFFD' && next.length == 1) {
            next.code = fromWindows1252(static_cast<unsigned char>(bytes[at]));
            firstGuess = firstGuess ? *firstGuess : composed(text).size();
        }
        at += next.length;
        hasUtf8 = hasUtf8 || next.length > 1;
        if (next.code == U'\uFEFF' || (next.code == '\r' && characterAt(bytes, at).code == '\n'))
            continue;
        const bool lineEnd =
            next.code == '\r' || next.code == U'\u0085' || next.code == U'\u2028' || next.code == U'\u2029';
        appendCharacter(text, lineEnd ? U'\n' : next.code);
    }
    form.isWindows1252 = firstGuess && !hasUtf8;
    return {composed(text), firstGuess, form};
}

std::optional<std::string> encode(std::string_view text, const TextForm& form) {
    const std::string whole = (form.hasByteOrderMark ? "\xEF\xBB\xBF" : "") +
                              absl::StrReplaceAll(std::string(text), {{"\n", form.lineEnd}});
    if (form.width == 1 && !form.isWindows1252)
        return whole;
    std::string bytes;
    for (std::size_t at = 0; at < whole.size(); at += characterAt(whole, at).length) {
        const char32_t code = characterAt(whole, at).code;
        if (form.isWindows1252) {
            const std::optional<char> byte = inWindows1252(code);
            if (!byte)
                return std::nullopt;
            bytes += *byte;
        } else if (form.width == 2 && code > 0xFFFF) {
            appendUnit(bytes, 0xD800 + ((code - 0x10000) >> 10U), form);
            appendUnit(bytes, 0xDC00 + (code & 0x3FFU), form);
        } else {
            appendUnit(bytes, code, form);
        }
    }
    // Some pairs of accented letters in Windows-1252 happen to be UTF-8, and would be read as that.
    if (form.isWindows1252 && decode(bytes).text != composed(std::string(text)))
        return std::nullopt;
    return bytes;
}

} // namespace konnex
