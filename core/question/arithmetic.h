#pragma once

// The tables of the arithmetic primitives. Integers are exact.

#include "core/logic/budget.h"
#include "core/logic/primitive.h"

namespace konnex {

/// About how many rows of its table an atom matches, or nothing if it is not ready: they are infinitely many.
std::optional<double> estimateRows(TermBank& terms, Primitive primitive, Term atom, Budget& budget);

/// The instance of a ready atom that is its row number `index`, from 0. Null if it has no such row.
Term arithmeticRow(TermBank& terms, Primitive primitive, Term atom, std::uint32_t index, Budget& budget);

/// Whether a variable-free term is an integer expression that does not divide by zero.
bool hasValue(const TermBank& terms, Term expression, Budget& budget);

} // namespace konnex
