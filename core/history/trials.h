#pragma once

#include "core/history/recorded_search.h"

namespace konnex {

// What could be done next. None of these counts against a limit, or changes the graph.

/// What a link would do. It is tried on a copy of the graph. An evaluation might never end, so do not try
/// one. In an ordered graph only the result is filled in.
Step tryOut(RecordedSearch& session, Move move);
bool isReady(RecordedSearch& session, const Literal& literal);
std::vector<FactorLink> factorLinksOf(RecordedSearch& session, ClauseId id);

} // namespace konnex
