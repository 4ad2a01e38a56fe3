#pragma once

#include "core/logic/clause.h"

#include <absl/container/flat_hash_set.h>

namespace konnex {

/// A clause and all that it was derived from, in the order of their numbers.
std::vector<ClausePtr> derivationOf(const ClausePtr& clause);

/// The numbers of some clauses and of all that they were derived from.
absl::flat_hash_set<ClauseId> ancestryOf(std::vector<const Clause*> clauses);

} // namespace konnex
