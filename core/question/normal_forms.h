#pragma once

// The rules of Kowalski's chapter 10 that keep a formula's meaning. Each is applied throughout.

#include "core/logic/budget.h"
#include "core/logic/formula.h"

namespace konnex {

/// Afterwards `true` and `false` occur only as the whole formula.
Formula withoutTruthValues(Formula formula);
/// `A → B` becomes `¬A ∨ B`, and `A ↔ B` two such.
Formula withoutImplications(Formula formula, Budget& budget, bool positive = true);
/// Of a formula with no implications: afterwards only atoms are negated.
Formula withNegationsInside(Formula formula, bool positive = true);
/// Of such a formula: each quantifier covers only the parts that use its variable, which gives Skolem
/// functions fewer arguments.
Formula withNarrowScopes(const TermBank& terms, Formula formula, Budget& budget);

} // namespace konnex
