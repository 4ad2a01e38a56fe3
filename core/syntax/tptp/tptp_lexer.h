#pragma once

#include "core/syntax/document.h"

namespace konnex {

struct TptpToken {
    enum class Kind : std::uint8_t {
        Word,
        Quoted,
        Variable,
        Defined,
        DistinctObject,
        Number,
        Mark,
        EndOfFile
    };

    [[nodiscard]] bool is(std::string_view mark) const { return kind == Kind::Mark && text == mark; }
    [[nodiscard]] bool isName() const { return kind == Kind::Word || kind == Kind::Quoted; }
    [[nodiscard]] std::string described() const;

    Kind kind = Kind::EndOfFile;
    /// Without its quotes and escapes.
    std::string text;
    std::size_t offset = 0, end = 0;
};

/// The first token at or after `offset`. Throws SyntaxError.
TptpToken readTptpToken(std::string_view text, std::size_t offset);

} // namespace konnex
