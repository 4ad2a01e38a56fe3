#pragma once

#include "core/search/task.h"
#include "core/snapshot/advice.h"
#include "core/snapshot/verdict.h"

#include <atomic>

namespace konnex {

struct TrialLimits {
    /// For all the trials together.
    double seconds = 6;
    /// How many steps the user's own search took, if it came to its end.
    std::optional<std::uint64_t> ownSteps = {};
    /// Another thread may set it.
    const std::atomic<bool>* stop = nullptr;
    /// How many it has taken, if it has not.
    std::optional<std::uint64_t> stepsSoFar = {};
};

/// Tries other controls on a task, as prove() would run them.
AdviceReport adviceFor(Task task, const TrialLimits& limits = {});

} // namespace konnex
