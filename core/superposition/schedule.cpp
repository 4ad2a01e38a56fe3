#include "core/superposition/schedule.h"

#include "core/superposition/saturation_options_text.h"

#include <sstream>

namespace konnex {

SaturationOptions defaultTuning(const ProblemFeatures& features) {
    if (!features.concludesEquations && !features.isUnitEquality)
        return tuningIn(
            "precedence=many-arguments selection=maximal "
            "queue turns=5 conclusions=2 "
            "queue turns=5 prefers=from-goal symbol=3 goal-symbol=3 depth=1 conclusions=2 heaviest=2 "
            "queue prefers=from-goal symbol=1 goal-symbol=0.1 depth=0.5 heaviest=2 "
            "queue prefers=oldest");
    return tuningIn(std::string(features.isUnitEquality ? "precedence=unary weights=weightless-top "
                                                        : "precedence=many-arguments ") +
                    "selection=largest "
                    "queue turns=2 variable=2 symbol=1 goal-symbol=1 conclusions=2 "
                    "queue turns=3 prefers=denials variable=3 goal-symbol=1 conclusions=2 "
                    "queue prefers=from-goal goal-symbol=0.2 conclusions=2 "
                    "queue prefers=oldest");
}

std::string_view kindOf(const ProblemFeatures& features) {
    constexpr std::size_t manyClauses = 150;
    if (features.isUnitEquality)
        return "equations";
    if (!features.concludesEquations)
        return features.isHorn ? "horn" : "plain";
    return features.clauses >= manyClauses ? "large" : "equality";
}

namespace {

/// The lines of the schedule that are for a kind of problem, without that first word.
std::vector<std::string> linesFor(const ProblemFeatures& features) {
    // clang-format off
    std::istringstream lines(
#include "schedule.txt.inc"
    );
    // clang-format on
    const std::string start = std::string(kindOf(features)) + " ";
    std::vector<std::string> own;
    for (std::string line; std::getline(lines, line);)
        if (line.starts_with(start))
            own.push_back(line.substr(start.size()));
    return own;
}

} // namespace

double shareOfModels(const ProblemFeatures& features) {
    double share = 0;
    for (const std::string& line : linesFor(features))
        if (line.starts_with(searchForModels))
            std::istringstream(line.substr(searchForModels.size())) >> share;
    return share;
}

std::vector<ScheduledTuning> scheduleFor(const ProblemFeatures& features) {
    std::vector<ScheduledTuning> schedule;
    for (const std::string& line : linesFor(features)) {
        if (line.starts_with(searchForModels))
            continue;
        std::istringstream words(line);
        ScheduledTuning own;
        char mark = 0;
        for (Stage stage; mark != ';' && words >> stage.place >> mark >> stage.work >> mark;)
            own.stages.push_back(stage);
        own.tuning = tuningIn(line.substr(line.find(';') + 1));
        if (features.hasGoal || !own.tuning.needsAGoal())
            schedule.push_back(std::move(own));
    }
    return schedule;
}

} // namespace konnex
