#pragma once

#include "core/question/problem_features.h"
#include "core/superposition/saturation_options.h"

#include <string_view>

namespace konnex {

/// The tuning of `ordered` by itself. It loses no proof.
SaturationOptions defaultTuning(const ProblemFeatures& features);

/// The part of the schedule that is for such problems: `equations` if each clause is one, `horn` or `plain`
/// if no clause concludes one, and otherwise `equality` or `large`.
std::string_view kindOf(const ProblemFeatures& features);

/// Stands in the schedule, in the place of a tuning, for the model finder.
constexpr std::string_view searchForModels = "models";

/// At some point of a schedule, a search is run until it has done so much work in all.
struct Stage {
    std::uint32_t place = 0;
    std::uint64_t work = 0;
};

struct ScheduledTuning {
    SaturationOptions tuning;
    std::vector<Stage> stages;
};

/// Tunings that make up for each other's weaknesses. They are in resources/schedule.txt, which `konnex-tune`
/// writes.
std::vector<ScheduledTuning> scheduleFor(const ProblemFeatures& features);
/// The model finder's part of the time that it and the schedule have.
double shareOfModels(const ProblemFeatures& features);

} // namespace konnex
