#include "core/syntax/encoding.h"

#include "core/syntax/unicode.h"

#include <algorithm>

namespace konnex {
namespace {

using namespace std::string_view_literals;

struct Units {
    std::size_t width = 1;
    bool bigEndian = false;
};

// With no byte-order mark, the zero bytes of ASCII characters give wide units away.
Units unitsOf(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
        return {4, bytes[0] == 0};
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
        return {2, bytes[0] == '\xFE'};
    const std::size_t sample = std::min<std::size_t>(bytes.size(), 400);
    std::size_t evenZeros = 0;
    std::size_t oddZeros = 0;
    for (std::size_t i = 0; i < sample; ++i)
        (i % 2 == 0 ? evenZeros : oddZeros) += bytes[i] == 0 ? 1 : 0;
    if (std::max(evenZeros, oddZeros) > sample / 8 + 4 * std::min(evenZeros, oddZeros))
        return {2, evenZeros > oddZeros};
    return {};
}

std::string fromWideUnits(std::string_view bytes, Units units) {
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

} // namespace

Decoded decode(std::string bytes) {
    if (const Units units = unitsOf(bytes); units.width > 1)
        bytes = fromWideUnits(bytes, units);
    // Old editors end a file with Ctrl-Z, or pad it with zeros.
    bytes.erase(bytes.find_last_not_of("\x1A\0"sv) + 1);
    if (std::ranges::all_of(
            bytes, [](char byte) { return byte != '\r' && static_cast<unsigned char>(byte) < 0x80; }))
        return {std::move(bytes), {}};

    std::string text;
    std::optional<std::size_t> firstGuess;
    for (std::size_t at = 0; at < bytes.size();) {
        Character next = characterAt(bytes, at);
        if (next.code == U'\uFFFD' && next.length == 1) {
            next.code = fromWindows1252(static_cast<unsigned char>(bytes[at]));
            firstGuess = firstGuess ? *firstGuess : composed(text).size();
        }
        at += next.length;
        if (next.code == U'\uFEFF' || (next.code == '\r' && characterAt(bytes, at).code == '\n'))
            continue;
        const bool lineEnd =
            next.code == '\r' || next.code == U'\u0085' || next.code == U'\u2028' || next.code == U'\u2029';
        appendCharacter(text, lineEnd ? U'\n' : next.code);
    }
    return {composed(text), firstGuess};
}

} // namespace konnex
