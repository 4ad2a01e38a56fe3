#pragma once

#include "core/logic/clause.h"

namespace konnex {

/// Names for the variables of `second` when it is resolved with `first`. Each keeps its own, or gets a
/// number where `first` has that name, or where `first` carries an answer and the name is in `reserved`.
std::vector<Symbol> namesApart(SymbolTable& symbols, const Clause& first, const Clause& second,
                               std::span<const Symbol> reserved);

} // namespace konnex
