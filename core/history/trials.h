#pragma once

#include "core/history/recorded_search.h"

namespace konnex {

// What could be done next. None of these counts against a limit, or changes the graph.

/// What a link would do. It is tried on a copy of the graph. An evaluation might never end, so do not try
/// one. In an ordered graph only the result is filled in.
Step tryOut(RecordedSearch& session, Move move);
/// Of an open move, if the user's own weight is in use.
std::optional<double> weightOf(RecordedSearch& session, Move move);
bool isReady(RecordedSearch& session, const Literal& literal);
std::vector<FactorLink> factorLinksOf(RecordedSearch& session, ClauseId id);
/// Why the rules allow a clause of the graph to go, if they do.
std::optional<Deletion> groundsToDelete(RecordedSearch& session, ClauseId id);

/// How a link of a graph that is not ordered stands with the rule for tautologies.
struct TautologyStanding {
    bool isOne = false, mayGo = false;
    /// If the guard keeps it: a condition and a conclusion that might be joined in no other way.
    std::optional<Link> bridge = {};
};
TautologyStanding tautologyStandingOf(RecordedSearch& session, Link link);

/// The moves that the strategy would take, the next one first, as far as a moment's work shows.
std::vector<Move> rankingOf(RecordedSearch& session);

} // namespace konnex
