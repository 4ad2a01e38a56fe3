#pragma once

#include "core/logic/problem.h"

namespace konnex {

/// Which predicates the clauses for a predicate have as conditions.
class CallGraph {
public:
    CallGraph(const TermBank& terms, std::span<const InputClause> clauses);

    /// By one call or more, so it holds `start` only if that is recursive.
    [[nodiscard]] absl::flat_hash_set<Symbol> reachableFrom(Symbol start) const;

private:
    absl::flat_hash_map<Symbol, absl::flat_hash_set<Symbol>> calls_;
};

} // namespace konnex
