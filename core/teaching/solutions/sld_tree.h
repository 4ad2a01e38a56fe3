#pragma once

#include "core/control/move.h"

#include <optional>
#include <string>

namespace konnex {

class RecordedSearch;

/// How much of the SLD tree of its goal the steps that stand have grown. The leftmost subgoal is selected.
struct TreeGrowth {
    /// In arcs.
    std::size_t found = 0, wanted = 0;
    /// The first arc that is missing, and can be added now.
    std::optional<Move> next;
    /// Why there is no tree that a person could grow. Empty if there is one.
    std::string obstacle;
};

TreeGrowth growthOfTree(RecordedSearch& session);
/// Why a move from the graph at a position adds no arc to the tree.
std::optional<std::string> whyNoArc(const RecordedSearch& session, Move move, std::size_t position);

} // namespace konnex
