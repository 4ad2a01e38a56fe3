#pragma once

#include "tests/tuning/trials.h"

namespace konnex::tuning {

/// How far a schedule distrusts what it has seen.
struct Caution {
    /// A stage is this much longer than its slowest problem needs.
    double slack = 1.2;
    /// What a second way to a problem is worth, since the first may have been luck.
    double repeat = 0.2;
    /// What a problem of another kind is worth.
    double kinship = 0.2;
    /// Is taken off what each stage gains, so that one which helps many beats one which rescues a single
    /// problem.
    double toll = 0.3;
};

/// A search runs until it has had so long in all.
struct TimedStage {
    std::string search;
    double seconds = 0;
    /// The same as work, which is what a schedule counts. 0 for the model finder.
    std::uint64_t work = 0;

    /// As far as the trials show.
    [[nodiscard]] bool solves(const Sample& sample) const;
};

/// For one kind of problem, from the samples outside a fold. With `foldCount`, from all of them.
std::vector<TimedStage> stagesFor(std::string_view kind, std::span<const Sample> samples,
                                  const Caution& caution, unsigned unseenFold = foldCount);

/// How many problems are solved by schedules that were made without their fold.
double unseenSolved(std::span<const Sample> samples, const Caution& caution);
/// The one that solves most in that way.
Caution bestCaution(std::span<const Sample> samples);

/// The text of resources/schedule.txt.
std::string scheduleFrom(std::span<const Sample> samples, const Caution& caution);

} // namespace konnex::tuning
