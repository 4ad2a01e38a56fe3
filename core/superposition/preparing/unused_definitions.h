#pragma once

#include "core/question/problem.h"

namespace konnex {

/// A formula P(x) ↔ A defines P. If the other clauses have P only as a condition, the half P(x) → A is of no
/// use, since P can be made false wherever A is. The same goes for the other side. This drops the clauses of
/// such halves, again and again (Hoder, Khasidashvili, Korovin and Voronkov 2012). `clauses` are input
/// clauses. Returns the predicates that have lost a half.
absl::flat_hash_set<Symbol> dropUnusedDefinitions(const Problem& problem, std::vector<ClausePtr>& clauses);

} // namespace konnex
