#pragma once

#include "core/logic/term.h"

namespace konnex::plain {

/// Whether an atom is a row of a primitive's table, worked out without the search's evaluator.
/// A variable-free negation is taken on trust: no derivation can show that a search has failed.
bool isFact(TermBank& terms, Term atom);

} // namespace konnex::plain
