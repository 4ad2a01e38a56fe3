#pragma once

#include <optional>
#include <string>

namespace konnex {

struct Decoded {
    /// UTF-8 with composed accents, no byte-order mark, and lines that end in LF.
    std::string text;
    /// Where the first byte was that is not UTF-8, and so was read as Windows-1252.
    std::optional<std::size_t> firstGuess;
};

/// Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
Decoded decode(std::string bytes);

} // namespace konnex
