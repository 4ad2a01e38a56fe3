#pragma once

#include "core/syntax/document.h"

namespace konnex {

/// The predicates of a pure Prolog program that `\+` may be applied to while an argument still has a
/// variable. Prolog then asks whether there is any solution, which is not what the negation means in logic.
absl::flat_hash_set<Symbol> predicatesNegatedEarly(const TermBank& terms,
                                                   std::span<const Statement> statements);

} // namespace konnex
