#pragma once

#include "core/engines/ordered/profile.h"
#include "core/engines/ordered/tuning.h"

#include <string_view>

namespace konnex {

/// The tuning of `ordered` by itself. It loses no proof.
Tuning defaultTuning(const Profile& profile);

/// The part of the schedule that is for such problems: `plain`, `equality` or `equations`.
std::string_view kindOf(const Profile& profile);

/// At some point of a schedule, a search is run until it has done so much work in all.
struct Stage {
    std::uint32_t place = 0;
    std::uint64_t work = 0;
};

struct ScheduledTuning {
    Tuning tuning;
    std::vector<Stage> stages;
};

/// Tunings that make up for each other's weaknesses. They are in resources/schedule.txt, which `konnex-tune`
/// writes.
std::vector<ScheduledTuning> scheduleFor(const Profile& profile);

} // namespace konnex
