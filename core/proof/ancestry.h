#pragma once

#include "core/logic/clause.h"

namespace konnex {

/// A clause and all that it was derived from, in the order of their numbers.
std::vector<ClausePtr> derivationOf(const ClausePtr& clause);

} // namespace konnex
