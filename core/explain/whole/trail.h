#pragma once

#include "core/search/task.h"
#include "core/snapshot/choice_map.h"

namespace konnex {

class RecordedSearch;

/// The moves of a strategy or of a branch, for a map of choices to follow.
struct Trail {
    struct Leg {
        Move move;
        std::size_t position = 0;
        /// The clauses and links that were left, unless deletions were left to a person.
        std::optional<std::size_t> size = {};
    };

    std::string name = {};
    std::vector<Leg> legs = {};
    bool isUsers = false;
    /// It has steps beyond its legs.
    bool goesOn = false;
};

/// Those of top-down, bottom-up and the simplest graph, and that of the task's own strategy if it works on
/// links.
std::vector<Trail> trailsOfStrategies(const Task& task, const std::atomic<bool>* stop);
/// Those of the newest few branches. The current one is last.
std::vector<Trail> trailsOfBranches(const RecordedSearch& search);

} // namespace konnex
