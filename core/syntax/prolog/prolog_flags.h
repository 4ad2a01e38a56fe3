#pragma once

#include "core/syntax/notation.h"

#include <span>

namespace konnex {

/// A flag of SWI-Prolog that a program may ask for or set. Any other is refused.
struct PrologFlag {
    enum class Setting : std::uint8_t {
        Fixed, ///< Any other value is refused.
        Free,  ///< It changes no answer and no output of a program.
        Honoured,
    };

    std::string_view name;
    /// At the start, as Prolog text.
    std::string_view value;
    Setting setting;
};

std::span<const PrologFlag> prologFlags();

/// Sets `double_quotes` or `back_quotes`. Returns false for another flag, or a value that it cannot have.
bool setQuotes(Notation& notation, std::string_view flag, std::string_view value);

} // namespace konnex
