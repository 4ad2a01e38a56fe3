#include "core/prover/advice.h"

#include "core/platform/memory.h"
#include "core/prover/solve.h"

#include <fmt/format.h>

namespace konnex {
namespace {

using Settings = std::vector<Setting>;

/// The likeliest to help come first, since the time may run out.
std::vector<Settings> controlsToTry(const Task& task) {
    const auto chosen = [](StrategyId id) { return Setting{"strategy", std::string(traitsOf(id).name)}; };
    const Setting topDown = chosen(StrategyId::TopDown);
    const StrategyTraits& own =
        task.options.traits().stepsOnTheGraph() ? task.options.traits() : traitsOf(StrategyId::TopDown);
    const Setting same = chosen(own.id);
    std::vector<Settings> controls;
    if (task.problem.isHorn())
        controls.push_back({topDown, {"lemmas", "on"}});
    for (const StrategyId likely : {StrategyId::BottomUp, StrategyId::TopDown, StrategyId::Ordered})
        controls.push_back({chosen(likely)});
    for (const StrategyTraits& strategy : selectableStrategies())
        if (strategy.stepsOnTheGraph() && (strategy.id != StrategyId::Arrows || task.problem.hasArrows))
            controls.push_back({chosen(strategy.id)});
    for (const char* option : {"loops", "subsumption", "purity", "factoring"})
        controls.push_back({same, {option, "on"}});
    for (const char* option : {"search", "select"})
        for (const std::string& value : findOption(option)->choices)
            if (own.obeysOrders)
                controls.push_back({same, {option, value}});
    for (const char* option : {"backjump", "split", "differences", "diagrams"})
        if (task.problem.isHorn())
            controls.push_back({topDown, {option, "on"}});
    std::vector<Settings> changes;
    std::set<std::string> known;
    for (Settings& control : controls) {
        std::erase_if(control, [&](const Setting& setting) {
            return findOption(setting.name)->get(task.options) == setting.value;
        });
        if (!control.empty() && known.insert(Advice{control}.options()).second)
            changes.push_back(std::move(control));
    }
    return changes;
}

class Trials {
public:
    Trials(Task task, const TrialLimits& limits)
        : task_(std::move(task)), own_(task_.options), limits_(limits) {
        constexpr std::uint64_t spareMegabytes = 700;
        task_.console = {};
        own_.limits.megabytes = std::min(own_.limits.megabytes, memoryUse().resident + spareMegabytes);
        own_.jobs = 1;
    }

    [[nodiscard]] bool isOver() const {
        return secondsLeft() <= 0 || (limits_.stop != nullptr && *limits_.stop);
    }
    [[nodiscard]] double secondsLeft() const { return limits_.seconds - clock_.seconds(); }

    /// Nothing unless it does all that was asked, within the steps and the time.
    std::optional<Advice> run(Settings settings, std::uint64_t mostSteps, double seconds) {
        Options& options = task_.options = own_;
        for (const Setting& setting : settings)
            setOption(options, setting.name, setting.value);
        options.limits.steps = std::min(options.limits.steps, mostSteps);
        options.limits.seconds = std::min(options.limits.seconds, seconds);
        Budget budget(options.limits, limits_.stop);
        Verdict verdict;
        std::size_t answers = 0;
        // The answers are only counted. Writing out those of an endless search would take far longer than the
        // search.
        limitReachedBy([&] {
            if (const Solution solution = solve(task_, budget); !solution.limit && solution.best != nullptr) {
                verdict = solution.verdict(0);
                answers = solution.best->evidence().answers().all().size();
            }
        });
        releaseFreeMemory(); // Or it would count against the user's own search.
        const bool isAnswered = options.answers == 1 || verdict.exhausted || answers >= options.answers;
        if (!isConsistent(verdict.status) && !(isRefuted(verdict.status) && isAnswered))
            return std::nullopt;
        return Advice{std::move(settings), verdict.status, verdict.steps};
    }

private:
    Task task_;
    Options own_;
    TrialLimits limits_;
    Budget clock_;
};

/// What the trials have to beat, in words that agree with the timeline.
std::string yardstickInWords(const TrialLimits& limits, std::optional<std::uint64_t> toBeat) {
    if (limits.ownSteps)
        return fmt::format("This branch has ended after {}{}. ", counted(*limits.ownSteps, "step"),
                           toBeat && toBeat != limits.ownSteps
                               ? fmt::format(", which the command prove counts as {}", grouped(*toBeat))
                               : "");
    return (limits.stepsSoFar
                ? fmt::format("This branch has not ended after {}. ", counted(*limits.stepsSoFar, "step"))
                : "") +
           (toBeat ? fmt::format("By itself, your control takes {}. ", counted(*toBeat, "step")) : "");
}

std::string summaryOfTrials(std::size_t helpful, std::size_t tried, std::size_t wanted, bool hasAYardstick) {
    const std::string_view aim = hasAYardstick ? "beat that by a fifth or more" : "came to an end";
    const std::string untried =
        tried < wanted ? fmt::format(" The time ran out before {} more.", wanted - tried) : "";
    return helpful > 0
               ? fmt::format("Of {} tried, {} {}.{}", counted(tried, "other control"), helpful, aim, untried)
               : fmt::format("Nothing helped: none of {} {} in the time given.{}",
                             counted(tried, "other control"), aim, untried);
}

} // namespace

AdviceReport adviceFor(Task task, const TrialLimits& limits) {
    constexpr std::size_t mostAdvice = 6;
    if (task.impurity)
        return {{},
                fmt::format("No other control can run this program, because of line {}: {}.",
                            task.impurity->line, task.impurity->cause)};
    const std::vector<Settings> controls = controlsToTry(task);
    // The timeline of a compiled search has other steps than those that the trials count.
    const bool isCompiled = compiledSearchFor(task.options, task, task.problem).has_value();
    Trials trials(std::move(task), limits);
    std::optional<std::uint64_t> ownSteps = limits.ownSteps;
    if (const std::optional<Advice> own =
            isCompiled || !ownSteps ? trials.run({}, Limits{}.steps, limits.seconds / 8) : std::nullopt)
        ownSteps = own->steps;
    const std::uint64_t mostSteps = ownSteps ? *ownSteps * 4 / 5 : Limits{}.steps;
    AdviceReport report;
    std::size_t tried = 0;
    for (; tried < controls.size() && !trials.isOver(); ++tried) {
        // Most end at once, so each may have more than an equal share of what is left.
        const double share = std::min(1.0, 2.0 / static_cast<double>(controls.size() - tried + 1));
        if (std::optional<Advice> advice =
                trials.run(controls[tried], mostSteps, share * trials.secondsLeft());
            advice && advice->steps != ownSteps)
            report.advice.push_back(std::move(*advice));
    }
    report.summary = yardstickInWords(limits, ownSteps) +
                     summaryOfTrials(report.advice.size(), tried, controls.size(), ownSteps.has_value());
    std::ranges::stable_sort(report.advice, {}, [](const Advice& advice) {
        return std::pair(advice.steps, advice.settings.size());
    });
    // One that only adds an option to a better one, to no effect, is noise.
    const auto addsNothing = [](const Advice& kept, const Advice& next) {
        return kept.steps == next.steps && next.options().starts_with(kept.options());
    };
    std::vector<Advice> distinct;
    for (Advice& advice : report.advice)
        if (distinct.size() < mostAdvice &&
            std::ranges::none_of(distinct, [&](const Advice& kept) { return addsNothing(kept, advice); }))
            distinct.push_back(std::move(advice));
    report.advice = std::move(distinct);
    return report;
}

} // namespace konnex
