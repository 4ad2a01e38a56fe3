#pragma once

// For a program that chooses the steps itself, and cannot afford the whole graph after each.

#include "core/session/session.h"
#include "core/snapshot/shown_graph.h"

namespace konnex {

struct GraphChanges {
    /// The clauses that have come and stayed, with their numbers, texts and parents, and the links that have.
    GraphSnapshot added;
    /// Those that were there before, and have gone. A link that has gone with its clause is left out.
    std::vector<ClauseId> removedClauses;
    std::vector<ShownLink> removedLinks;
};

/// From an earlier position on the current branch to the step that stands. Nothing if such changes would not
/// say all: in a run, in an ordered graph, with deletions by hand, or under the linear restriction.
std::optional<GraphChanges> changesSince(Session& session, std::size_t position);
/// What an open link or factor link would give.
std::string resolventOf(Session& session, Move move);
/// As a snapshot has it.
std::string textOfClause(const Session& session, const Clause& clause);

} // namespace konnex
