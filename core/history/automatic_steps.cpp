#include "core/history/automatic_steps.h"

#include "core/history/whole_prover.h"

#include <fmt/format.h>

namespace konnex {

namespace {

bool isInARound(const RecordedSearch& session) {
    const Run* run = session.run();
    return run != nullptr && run->trace().isOfRounds && session.position() > 0 &&
           !run->trace().firings[session.position() - 1].endsRound;
}

} // namespace

// Under `auto`, steps by hand in a Prolog program are followed by steps on its graph.
bool AutomaticSteps::isForARun() const {
    return session_->runOfOptions() && (session_->position() == 0 || session_->run() != nullptr);
}

std::optional<Refusal> AutomaticSteps::refusalOf(const command::Auto& run) const {
    const Options& options = session_->options();
    if (isForARun())
        return session_->hasEnded() && session_->run() != nullptr
                   ? std::optional(Refusal{"the run has ended"})
                   : std::nullopt;
    if (options.compiles())
        return Refusal{options.strategy +
                       " starts from the goal, and not from a graph: go back to the start"};
    if (session_->hasEnded())
        return Refusal{session_->report().ending.exhausted || session_->answers().areComplete()
                           ? "the search has ended"
                           : "the search has found the answers that were asked for"};
    if (run.solving && options.restriction != Restriction::None)
        return Refusal{"the whole prover keeps to no restriction. Use Run, or lift the restriction"};
    if (session_->graph().isOrdered() && !run.solving && !options.is(StrategyId::Ordered) &&
        !options.is(StrategyId::Auto))
        return Refusal{fmt::format(
            "{} needs inherited links, and this graph has the ordered ones: go back to before it got them",
            options.strategy)};
    return std::nullopt;
}

std::optional<Refusal> AutomaticSteps::take(command::Auto run) {
    if (std::optional<Refusal> refusal = refusalOf(run))
        return refusal;
    const bool isRun = isForARun();
    if (!isRun)
        session_->leaveRun();
    session_->evidence().ending().limit.reset();
    try {
        bool isFirst = true;
        for (std::uint64_t taken = 0;
             taken < run.steps && ((isRun && std::exchange(isFirst, false)) || !session_->hasEnded());
             taken += run.byRounds && isInARound(*session_) ? 0 : 1) {
            if (!isRun && isTimeToSolve(run)) {
                handToTheProver(*session_, listener_, threads_);
                break;
            }
            const std::size_t before = session_->position();
            isRun ? stepInRun() : stepOnGraph();
            // Whoever has not asked for the ordered links has asked for a step.
            if (!isRun && session_->options().is(StrategyId::Auto) &&
                session_->standingStep().move == Move::relink() && !session_->hasEnded())
                stepOnGraph();
            if (!session_->breakpoints().isEmpty() &&
                (session_->position() != before || (isRun && before == 1)))
                pause_ = session_->breakpoints().hitBy(session_->footprint());
            if (pause_ || (run.seconds && session_->budget().seconds() >= *run.seconds))
                break;
        }
    } catch (const LimitReached& reached) {
        if (reached.limit() != Limit::Stopped)
            session_->evidence().ending().limit = reached.limit();
    }
    return std::nullopt;
}

std::optional<Refusal> AutomaticSteps::leap(Leap leap) {
    constexpr std::uint64_t longestLeap = 50'000;
    if (!isForARun() || !session_->runOfOptions()->isProlog())
        return Refusal{"only the strategy prolog has calls to step over or out of"};
    const Run& run = *session_->runOfOptions();
    const std::uint32_t start = run.trace().steps[session_->run() == &run ? session_->position() : 0].reached;
    const std::uint32_t depth = start == Trace::none ? 0 : run.trace().nodes[start].depth;
    for (std::uint64_t taken = 0; taken < longestLeap; ++taken) {
        if (std::optional<Refusal> refusal = take({}))
            return refusal;
        const std::uint32_t reached = run.trace().steps[session_->position()].reached;
        if (pause_ || session_->hasEnded() || session_->evidence().ending().limit || reached == Trace::none ||
            start == Trace::none)
            return std::nullopt;
        // A node under an older one is another branch, so the goal has failed.
        if (const Trace::Node& node = run.trace().nodes[reached];
            node.depth + (leap == Leap::Out ? 1 : 0) <= depth || node.depth == 0 ||
            node.parent < (leap == Leap::Out && depth > 1 ? run.trace().nodes[start].caller : start))
            return std::nullopt;
    }
    pause_ = fmt::format("Paused: the call is still running after {} steps.", grouped(longestLeap));
    return std::nullopt;
}

void AutomaticSteps::stepInRun() {
    const std::shared_ptr<Run> run = session_->runOfOptions();
    if (run->hasEnded(0, Options::allAnswers))
        return;
    if ((session_->run() == run.get() ? session_->position() : 0) >= session_->options().limits.steps)
        throw LimitReached(Limit::Steps);
    session_->budget().spend();
    session_->advance(run);
}

void AutomaticSteps::stepOnGraph() {
    if (session_->hasStrategyGoneAhead()) {
        session_->goTo(session_->position() + 1);
    } else {
        const std::optional<Move> move = session_->consultStrategy();
        if (!move)
            return;
        Search& search = session_->search();
        if (move->isCounted() && session_->evidence().progress().steps >= session_->options().limits.steps)
            throw LimitReached(Limit::Steps);
        session_->take(*move, search.strategyId());
        session_->askAhead();
    }
}

bool AutomaticSteps::isTimeToSolve(const command::Auto& run) const {
    // Up to here a person may still be watching the steps.
    constexpr std::uint64_t mostSteps = 200;
    constexpr std::uint64_t mostStepsWithEquality = 20;
    constexpr std::uint64_t mostStepsOfAProgram = 20'000;
    constexpr std::size_t mostLinks = 20'000;
    const std::uint64_t steps = session_->history()[session_->position()].progress.steps;
    const bool running = run.seconds || run.steps == command::Auto::untilTheEnd;
    const bool due = running && session_->options().is(StrategyId::Auto) &&
                     session_->options().answers == 1 && !session_->options().studiesInheritance() &&
                     session_->position() + 1 == session_->history().size() && steps >= mostStepsWithEquality;
    if (!run.solving && !due)
        return false;
    if (!features_.allowsEveryMethod() || !session_->problem().meaning().declarations().unsolved.empty())
        return false;
    if (run.solving || features_.concludesEquations)
        return true;
    return features_.isProgram ? steps >= mostStepsOfAProgram
                               : steps >= mostSteps || session_->graph().linkCount() > mostLinks;
}

} // namespace konnex
