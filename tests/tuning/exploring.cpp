#include "tests/tuning/exploring.h"

#include "core/superposition/saturation_options_text.h"
#include "tests/tuning/breeding.h"
#include "tests/tuning/scheduling.h"

#include <fmt/format.h>

#include <cmath>
#include <ostream>
#include <set>

namespace konnex::tuning {
namespace {

std::size_t solversOf(const Sample& sample) {
    return static_cast<std::size_t>(
        std::ranges::count_if(sample.trials, [](const auto& entry) { return entry.second.solved; }));
}

/// The chance that a problem is given to a new tuning. One that most tunings solve, or none, says little.
double interestOf(const Sample& sample) {
    const auto solved = static_cast<double>(solversOf(sample));
    const auto tried = static_cast<double>(sample.trials.size());
    if (const auto models = sample.trials.find(std::string(searchForModels));
        models != sample.trials.end() && models->second.solved)
        return 0;
    if (solved == 0 && !sample.isKept())
        return std::clamp(6 / (tried + 1), 0.05, 1.0);
    return solved < 3 || solved < tried * 0.3 ? 1 : solved < tried * 0.6 ? 0.3 : 0.03;
}

bool isHard(const Sample& sample) {
    return solversOf(sample) < 3 || 8 * solversOf(sample) < sample.trials.size();
}

/// Returns how many it solves.
std::size_t tryOn(Workshop& workshop, const std::vector<Sample*>& samples, const std::string& search,
                  double seconds) {
    std::atomic<std::size_t> solved = 0;
    forEachOnAllCores(samples.size(), [&](std::size_t i) {
        solved += workshop.tryOut(*samples[i], search, seconds).solved ? 1 : 0;
    });
    return solved;
}

/// These two are in every schedule.
void tryTheFixedSearches(Workshop& workshop) {
    constexpr double secondsOfTheDefault = 0.03;
    constexpr double secondsForModels = 1.5;
    // A problem that so many tunings have failed on may well have a model.
    constexpr std::size_t triesBeforeDoubt = 5;
    std::vector<Sample>& samples = workshop.trials().samples();
    forEachOnAllCores(samples.size(), [&](std::size_t i) {
        workshop.tryOut(samples[i], textOf(defaultTuning(samples[i].features)), secondsOfTheDefault);
        if (solversOf(samples[i]) == 0)
            workshop.tryOut(samples[i], std::string(searchForModels),
                            samples[i].trials.size() < triesBeforeDoubt ? secondsOfTheDefault
                                                                        : secondsForModels);
    });
}

} // namespace

void explore(Workshop& workshop, double seconds, double secondsOfATrial, std::ostream& report) {
    const Budget clock;
    tryTheFixedSearches(workshop);
    std::vector<Sample>& samples = workshop.trials().samples();
    std::mt19937 random(std::random_device{}());
    std::uniform_real_distribution<double> chance;
    const auto drawn = [&](const auto& chanceOf) {
        std::vector<Sample*> chosen;
        for (Sample& sample : samples)
            if (chance(random) < chanceOf(sample))
                chosen.push_back(&sample);
        std::ranges::shuffle(chosen, random);
        return chosen;
    };
    const auto chanceIfHard = [](const Sample& sample) {
        return isHard(sample) ? std::sqrt(interestOf(sample)) : 0;
    };
    while (clock.seconds() < seconds) {
        std::vector<Sample*> probes = drawn(chanceIfHard);
        if (probes.empty())
            return;
        const Sample& model = *probes.front();
        std::erase_if(probes, [&](const Sample* sample) { return sample->kind() != model.kind(); });
        constexpr std::size_t mostProbes = 12;
        probes.resize(std::min(probes.size(), mostProbes));

        Breeder breeder(random, model.features.isUnitEquality);
        const std::vector<TimedStage> stages = stagesFor(model.kind(), samples, {});
        const std::string& parent = stages[random() % stages.size()].search;
        const std::string search =
            textOf(parent == searchForModels || chance(random) < 0.3 ? breeder.drawn()
                                                                     : breeder.varied(tuningIn(parent)));
        // A tuning has to solve some hard problems before it is tried on all that say anything.
        if (6 * tryOn(workshop, probes, search, secondsOfATrial) < probes.size())
            continue;
        const std::vector<Sample*> chosen = drawn(
            [&](const Sample& sample) { return sample.kind() == model.kind() ? interestOf(sample) : 0; });
        const std::size_t solved = tryOn(workshop, chosen, search, secondsOfATrial);
        report << fmt::format("{} of {}, {}: {}\n", solved, chosen.size(), model.kind(), search)
               << std::flush;
    }
}

void confirm(Workshop& workshop, double seconds, std::ostream& report) {
    const Budget clock;
    std::vector<Sample>& samples = workshop.trials().samples();
    std::set<std::string_view> kinds;
    for (const Sample& sample : samples)
        kinds.insert(sample.kind());
    // The schedule has to hear of every way to a kept problem that it would be slow on.
    for (const std::string_view kind : kinds) {
        const std::vector<TimedStage> stages = stagesFor(kind, samples, {});
        for (const TimedStage& stage : stages) {
            constexpr double secondsForAKeptProblem = 0.3;
            constexpr double quick = 0.03;
            std::vector<Sample*> slow;
            for (Sample& sample : samples) {
                const auto isQuick = [&](const TimedStage& early) {
                    return early.solves(sample) && sample.trials.at(early.search).seconds < quick;
                };
                if (sample.isKept() && sample.kind() == kind && std::ranges::none_of(stages, isQuick))
                    slow.push_back(&sample);
            }
            tryOn(workshop, slow, stage.search, secondsForAKeptProblem);
        }
    }
    // What the first stages leave is what the later ones have to be judged on.
    constexpr std::size_t mostStages = 40;
    for (std::size_t place = 1; place < mostStages && clock.seconds() < seconds; ++place) {
        for (const std::string_view kind : kinds) {
            const std::vector<TimedStage> stages = stagesFor(kind, samples, {});
            if (place >= stages.size() || stages[place].search == searchForModels)
                continue;
            std::vector<Sample*> open;
            for (Sample& sample : samples) {
                const auto solves = [&](const TimedStage& stage) { return stage.solves(sample); };
                if (sample.kind() == kind && interestOf(sample) > 0 &&
                    std::ranges::count_if(std::span(stages).first(place), solves) < 2)
                    open.push_back(&sample);
            }
            const double limit = std::max(0.1, 2 * stages[place].seconds);
            const std::size_t solved = tryOn(workshop, open, stages[place].search, limit);
            report << fmt::format("Stage {} for {}: {} of {} in {:.2f} s\n", place, kind, solved, open.size(),
                                  limit)
                   << std::flush;
        }
    }
}

} // namespace konnex::tuning
