#pragma once

#include "core/syntax/document.h"

namespace konnex {

/// What Prolog may call while an argument still has a variable, where logic would wait.
struct EarlyCalls {
    /// The predicates under a `\+`. Prolog then asks whether there is any solution at all.
    absl::flat_hash_set<Symbol> negated;
    /// Prolog then raises an error.
    bool arithmetic = false;
};

/// Of a pure program.
EarlyCalls earlyCallsIn(const TermBank& terms, std::span<const Statement> statements);

} // namespace konnex
