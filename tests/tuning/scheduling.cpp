// A greedy cover (Streeter and Golovin 2008): each stage is the one that solves most new problems for the
// time that it adds. A search that has been started goes on from where it was. The ways of distrusting the
// trials are after Bártek, Chvalovský and Suda, "Regularization in Spider-style strategy discovery" (2024).

#include "tests/tuning/scheduling.h"

#include "core/superposition/saturation_options_text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

namespace konnex::tuning {
namespace {

constexpr double secondsToStart = 0.01;
/// The time limit that a schedule is judged by.
constexpr double horizon = 5;
constexpr double worthOfAKeptProblem = 8;

class Scheduler {
public:
    Scheduler(std::string_view kind, std::span<const Sample> samples, const Caution& caution,
              unsigned unseenFold)
        : caution_(caution), needs_(samples.size()) {
        const auto first = std::ranges::find(samples, kind, &Sample::kind);
        for (std::size_t i = 0; first != samples.end() && i < samples.size(); ++i) {
            if ((samples[i].fold == unseenFold && !samples[i].isKept()) ||
                samples[i].features.isUnitEquality != first->features.isUnitEquality)
                continue;
            needs_[i] = samples[i].kind() == kind ? 1 : caution.kinship;
            for (const auto& [search, trial] : samples[i].trials)
                runs_[search].note(i, trial, needs_[i]);
            needs_[i] *= samples[i].isKept() && samples[i].kind() == kind ? worthOfAKeptProblem : 1;
        }
        for (auto& [search, run] : runs_)
            run.settle(search == searchForModels);
        // The default tuning goes first, since it is what `ordered` shows and it loses no proof.
        if (constexpr double secondsOfALesson = 0.02; first != samples.end())
            take(textOf(defaultTuning(first->features)), secondsOfALesson);
    }

    std::vector<TimedStage> stages() {
        while (seconds_ < 1.3 * horizon && takeBestStage()) {
        }
        return std::move(stages_);
    }

private:
    struct Success {
        std::size_t sample;
        Trial trial;
    };
    /// What is known of one search, and how far the schedule has taken it.
    struct Run {
        std::vector<Success> successes;
        /// Their ratio is its speed on the problems that it does not solve. They start from a usual one.
        double workInVain = 3e6, secondsInVain = 0.1;
        double seconds = 0;

        void note(std::size_t sample, const Trial& trial, double weight) {
            if (trial.solved)
                successes.push_back({sample, trial});
            workInVain += trial.hasEnded ? 0 : weight * static_cast<double>(trial.work);
            secondsInVain += trial.hasEnded ? 0 : weight * trial.seconds;
        }
        /// A stage is measured in work, so a success costs the time that its work takes on the other
        /// problems.
        void settle(bool goesByTime) {
            for (Success& success : successes)
                if (!goesByTime)
                    success.trial.seconds =
                        static_cast<double>(success.trial.work) * secondsInVain / workInVain;
            std::ranges::sort(successes, {}, [](const Success& success) { return success.trial.seconds; });
        }
    };

    bool takeBestStage() {
        const std::string* best = nullptr;
        double bestRate = 0;
        double bestSeconds = 0;
        for (const auto& [search, run] : runs_) {
            double gain = -caution_.toll;
            for (const Success& success : run.successes) {
                if (success.trial.seconds <= run.seconds)
                    continue;
                gain += needs_[success.sample];
                const double seconds = success.trial.seconds * caution_.slack;
                if (const double rate = gain / (secondsToStart + seconds - run.seconds); rate > bestRate)
                    std::tie(best, bestRate, bestSeconds) = std::tuple(&search, rate, seconds);
            }
        }
        if (best != nullptr)
            take(*best, bestSeconds);
        return best != nullptr;
    }

    void take(const std::string& search, double seconds) {
        Run& run = runs_[search];
        for (const Success& success : run.successes)
            if (success.trial.seconds > run.seconds && success.trial.seconds <= seconds)
                needs_[success.sample] = std::min(needs_[success.sample], 1.0) * caution_.repeat;
        seconds_ += secondsToStart + seconds - std::exchange(run.seconds, seconds);
        const double work = search == searchForModels ? 0 : seconds * run.workInVain / run.secondsInVain;
        stages_.push_back({search, seconds, static_cast<std::uint64_t>(work)});
    }

    Caution caution_;
    /// By sample: what one more way of solving it is worth.
    std::vector<double> needs_;
    std::map<std::string, Run> runs_;
    std::vector<TimedStage> stages_;
    double seconds_ = 0;
};

std::set<std::string_view> kindsOf(std::span<const Sample> samples) {
    std::set<std::string_view> kinds;
    for (const Sample& sample : samples)
        kinds.insert(sample.kind());
    return kinds;
}

/// A problem counts a little more if it is solved early, which also breaks ties.
double creditFor(const Sample& sample, std::span<const TimedStage> stages) {
    std::map<std::string_view, double> had;
    double seconds = 0;
    for (const TimedStage& stage : stages) {
        const double before = std::exchange(had[stage.search], stage.seconds);
        if (stage.solves(sample)) {
            seconds += std::max(0.0, sample.trials.at(stage.search).seconds - before);
            return seconds <= horizon ? 1 - seconds / horizon / 10 : 0;
        }
        seconds += secondsToStart + stage.seconds - before;
    }
    return 0;
}

std::string linesFor(std::string_view kind, std::span<const TimedStage> stages) {
    std::vector<std::string> order;
    std::map<std::string, std::vector<std::string>> places;
    std::map<std::string, double> had;
    double seconds = 0;
    double secondsForModels = 0;
    for (std::size_t place = 0; const TimedStage& stage : stages) {
        seconds += stage.seconds - std::exchange(had[stage.search], stage.seconds);
        if (stage.search == searchForModels) {
            secondsForModels = seconds <= horizon ? stage.seconds : secondsForModels;
            continue;
        }
        if (!places.contains(stage.search))
            order.push_back(stage.search);
        places[stage.search].push_back(fmt::format("{}:{}", place++, stage.work / 1000 * 1000 + 20'000));
    }
    constexpr double leastShare = 0.25;
    std::string text = fmt::format("{} {} {:.2f}\n", kind, searchForModels,
                                   std::clamp(secondsForModels / horizon, leastShare, 0.5));
    for (const std::string& search : order)
        text += fmt::format("{} {}; {}\n", kind, fmt::join(places.at(search), ", "), search);
    return text;
}

} // namespace

bool TimedStage::solves(const Sample& sample) const {
    const auto trial = sample.trials.find(search);
    return trial != sample.trials.end() && trial->second.solved &&
           (work == 0 ? trial->second.seconds <= seconds : trial->second.work <= work);
}

std::vector<TimedStage> stagesFor(std::string_view kind, std::span<const Sample> samples,
                                  const Caution& caution, unsigned unseenFold) {
    return Scheduler(kind, samples, caution, unseenFold).stages();
}

double unseenSolved(std::span<const Sample> samples, const Caution& caution) {
    double solved = 0;
    for (const std::string_view kind : kindsOf(samples)) {
        for (unsigned fold = 0; fold < foldCount; ++fold) {
            const std::vector<TimedStage> stages = stagesFor(kind, samples, caution, fold);
            for (const Sample& sample : samples)
                solved += sample.fold == fold && sample.kind() == kind ? creditFor(sample, stages) : 0;
        }
    }
    return solved;
}

Caution bestCaution(std::span<const Sample> samples) {
    std::vector<Caution> cautions;
    for (const double slack : {1.05, 1.3})
        for (const double repeat : {0.1, 0.3})
            for (const double kinship : {0.1, 0.4})
                for (const double toll : {0.05, 0.3})
                    cautions.push_back({slack, repeat, kinship, toll});
    std::vector<double> solved(cautions.size());
    forEachOnAllCores(cautions.size(),
                      [&](std::size_t i) { solved[i] = unseenSolved(samples, cautions[i]); });
    return cautions[static_cast<std::size_t>(std::ranges::max_element(solved) - solved.begin())];
}

std::string scheduleFrom(std::span<const Sample> samples, const Caution& caution) {
    std::string text =
        "# Written by konnex-tune: see docs/benchmarks.md. A line is a kind of problem, and then either the "
        "model finder's\n# share of the time, or the stages of a search as place:work, and its tuning.\n";
    for (const std::string_view kind : kindsOf(samples))
        text += linesFor(kind, stagesFor(kind, samples, caution));
    return text;
}

} // namespace konnex::tuning
