#pragma once

#include "core/history/recorded_search.h"
#include "core/prover/portfolio.h"

namespace konnex {

/// Gives the problem to all of `auto`'s searches. A proof that they find is played as a new branch. Throws
/// LimitReached. It takes `threads` threads, unless the options ask for several themselves.
void handToTheProver(RecordedSearch& session, const Listener& listener, std::size_t threads = 1);

} // namespace konnex
