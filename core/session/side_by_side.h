#pragma once

#include "core/profiling/listing.h"
#include "core/session/snapshot.h"

#include <array>

namespace konnex {

// One problem under two controls, step for step.

/// Every option, as load() takes it.
std::vector<Setting> settingsFor(const Options& options);
/// The strategy, and the options in which it differs from the other: `top-down, lemmas on`.
std::string nameOfControl(const Options& own, const Options& other);
/// `13 steps: 9 in the proof, 4 wasted`. The snapshot must have its measures.
std::string scoreOf(const Snapshot& snapshot);

struct ComparedRuns {
    std::string title;
    std::array<std::string, 2> names;
    std::vector<ListedClause> listing;
    /// The steps that are told, and for each side a snapshot at each. A side that has ended stays as it is.
    std::vector<std::size_t> positions;
    std::array<std::vector<std::shared_ptr<const Snapshot>>, 2> snapshots;
};

/// Runs both tasks for so many steps, and keeps at most `mostTold` of those. Throws LimitReached.
ComparedRuns runSideBySide(std::array<Task, 2> tasks, std::uint64_t steps, Extent extent,
                           std::size_t mostTold, const std::atomic<bool>* stop = nullptr);

} // namespace konnex
