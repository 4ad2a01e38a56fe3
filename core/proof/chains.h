#pragma once

#include "core/logic/clause.h"

namespace konnex {

/// A propositional refutation in few bytes. A chain is a clause, and then the clauses that it is resolved
/// with in turn. The premises count from 0, and the results of the chains go on from there.
using Chains = std::vector<std::vector<std::uint32_t>>;

/// Whether each step is a resolution on two identical atoms, and the last chain gives the empty clause.
bool areRefutedBy(std::span<const ClausePtr> premises, const Chains& chains);

} // namespace konnex
