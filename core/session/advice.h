#pragma once

#include "core/engines/task.h"
#include "core/verdict/verdict.h"

#include <atomic>

namespace konnex {

/// Other options, under which the search was measured to end sooner.
struct Advice {
    /// To be given after the task's own.
    std::vector<Setting> settings;
    Status status = Status::Open;
    std::uint64_t steps = 0;

    /// `--strategy top-down --lemmas on`
    [[nodiscard]] std::string options() const;
};

struct Counsel {
    /// The fewest steps first.
    std::vector<Advice> advice;
    /// What was tried, and what came of it, in a sentence.
    std::string summary;
};

struct TrialLimits {
    /// For all the trials together.
    double seconds = 6;
    /// How many steps the user's own search took, if it came to its end.
    std::optional<std::uint64_t> ownSteps = {};
    /// Another thread may set it.
    const std::atomic<bool>* stop = nullptr;
};

/// Tries other controls on a task, as prove() would run them.
Counsel adviceFor(Task task, const TrialLimits& limits = {});

} // namespace konnex
