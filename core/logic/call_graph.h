#pragma once

#include "core/logic/input_clause.h"

#include <absl/container/flat_hash_set.h>

namespace konnex {

/// Which predicates the clauses for a predicate have as conditions.
class CallGraph {
public:
    /// Whether `not A` is a call of A, or only of the primitive.
    enum class Negations : std::uint8_t { Closed, Entered };

    CallGraph(const TermBank& terms, std::span<const InputClause> clauses,
              Negations negations = Negations::Closed);

    /// By one call or more, so it holds `start` only if that is recursive.
    [[nodiscard]] absl::flat_hash_set<Symbol> reachableFrom(Symbol start) const;
    [[nodiscard]] bool hasACycle() const;

private:
    absl::flat_hash_map<Symbol, absl::flat_hash_set<Symbol>> calls_;
};

} // namespace konnex
