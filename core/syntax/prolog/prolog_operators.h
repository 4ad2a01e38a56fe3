#pragma once

#include "core/syntax/notation.h"

namespace konnex {

/// Prolog's notation, with its standard operators.
Notation prologNotation();
/// What `op/3` does for one name. Returns false if it is not allowed.
bool declareOperator(Notation& notation, std::int64_t priority, std::string_view type,
                     const std::string& name);

/// Whether it needs no quotes.
bool isBareAtom(std::string_view name);

constexpr bool isSymbolCharacter(char32_t code) {
    return code > 0 && code < 0x80 &&
           std::string_view("+-*/\\^<>=~:.?@#&$").find(static_cast<char>(code)) != std::string_view::npos;
}

} // namespace konnex
