#pragma once

#include "core/engines/portfolio.h"
#include "core/history/recorded_search.h"

namespace konnex {

/// Gives the problem to all of `auto`'s searches. A proof that they find is played as a new branch. Throws
/// LimitReached.
void solve(RecordedSearch& session, const Listener& listener);

} // namespace konnex
