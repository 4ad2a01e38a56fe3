#pragma once

#include "core/control/space_cut.h"
#include "core/search/task.h"
#include "core/snapshot/level_space.h"

namespace konnex {

class RecordedSearch;

enum class Calculi : std::uint8_t {
    Own,
    /// Plain resolution, top-down, bottom-up and the connection graph, and the task's own if it is none of
    /// these.
    Compared
};

/// The calculi share the task's time limit.
LevelSpace levelsIn(const Task& task, SpaceCut cut, Calculi calculi, const std::atomic<bool>* stop);
/// The clauses that the steps which stand have derived. Of a long run, the first `most` and those that are
/// needed.
LevelSpace levelsOfRun(const RecordedSearch& search, std::size_t most);

} // namespace konnex
