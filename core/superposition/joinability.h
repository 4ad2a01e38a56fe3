#pragma once

#include "core/superposition/rewriter.h"

namespace konnex {

/// Whether the sides of an equation rewrite to the same term in each order that its variables are put in.
/// Then its instances are most likely redundant, although it cannot be rewritten as it stands (Avenhaus,
/// Hillenbrand and Löchner 2003). Only some orders are tried, so to rely on this can lose a proof.
bool seemsJoinable(TermBank& terms, Rewriter& rewriter, Term equation);

} // namespace konnex
