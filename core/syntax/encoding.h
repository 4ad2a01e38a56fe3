#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace konnex {

/// How a text was stored, so that it can be stored in the same way again.
struct TextForm {
    /// The bytes in a unit: 1, or 2 for UTF-16, or 4 for UTF-32.
    std::size_t width = 1;
    bool bigEndian = false, hasByteOrderMark = false, isWindows1252 = false;
    /// The commonest.
    std::string lineEnd = "\n";
};

struct Decoded {
    /// UTF-8 with composed accents, no byte-order mark, and lines that end in LF.
    std::string text;
    /// Where the first byte was that is not UTF-8, and so was read as Windows-1252.
    std::optional<std::size_t> firstGuess;
    TextForm form;
};

/// Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
Decoded decode(std::string bytes);
/// The other way. Nothing if the encoding lacks one of the characters.
std::optional<std::string> encode(std::string_view text, const TextForm& form);

} // namespace konnex
