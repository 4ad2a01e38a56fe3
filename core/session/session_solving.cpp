// How a session gives its problem to the whole prover.

#include "core/session/session.h"

namespace konnex {

bool Session::isTimeToSolve(const command::Auto& run) const {
    // Up to here a person may still be watching the steps.
    constexpr std::uint64_t mostSteps = 200;
    constexpr std::uint64_t mostStepsWithEquality = 20;
    constexpr std::uint64_t mostStepsOfAProgram = 20'000;
    constexpr std::size_t mostLinks = 20'000;
    const std::uint64_t steps = history_[position_].progress.steps;
    const bool running = run.seconds || run.steps == command::Auto::untilTheEnd;
    const bool due = running && options().strategy == "auto" && options().answers == 1 &&
                     !options().studiesInheritance() && position_ + 1 == history_.size() &&
                     steps >= mostStepsWithEquality;
    if (!run.solving && !due)
        return false;
    if (!profile_.allowsEveryMethod() || !problem().meaning().declarations().unsolved.empty())
        return false;
    if (run.solving || profile_.concludesEquations)
        return true;
    return profile_.isProgram ? steps >= mostStepsOfAProgram
                              : steps >= mostSteps || graph().linkCount() > mostLinks;
}

void Session::solve() {
    Task task = task_;
    task.problem = problem();
    task.options = Options{}.withoutGlobalStrategies();
    task.program.reset();
    task.options.answers = options().answers;
    task.options.limits = options().limits;
    task.options.jobs = options().jobs;
    // A proof is played on the session's own clauses, so it must be one of those.
    std::vector<PlannedSearch> plan = planFor(task.options, task, task.problem);
    std::erase_if(plan, [](const PlannedSearch& planned) { return !planned.preserves().consistency; });
    Portfolio portfolio(task, std::move(plan), budget_, {.keepsProofs = true}, listener_);
    const std::optional<Limit> limit = portfolio.play();
    Engine* best = portfolio.best();
    if (best != nullptr && best->attempt().answers().all().size() > answers().all().size())
        play(ProofScript(problem(), best->attempt()));
    if (limit && !hasEnded())
        throw LimitReached(*limit);
    if (best != nullptr && best->attempt().ending().exhausted &&
        best->attempt().answers().all().size() == answers().all().size())
        history_[position_].ending = attempt_->ending() = best->attempt().ending();
}

void Session::play(const ProofScript& script) {
    constexpr std::string_view chooser = "prover";
    const Unlimited unlimited(budget_);
    begin(History::Idle::Keep, [&] {
        Graph& live = attempt_->search().procedure().graph();
        for (const InputClause& input : problem().clauses)
            live.addUnlinked(input.clause);
        live.becomeOrdered();
        removeUnused(script.unusedInputs);
        attempt_->search().progress().incompleteness = Incompleteness::PartialSearch;
    });
    history_[0].strategy = chooser;
    for (const ProofScript::Line& line : script.lines) {
        if (!attempt_->search().resultOf(line.link)) {
            attempt_->ending().exhausted = Incompleteness::LargeClause;
            break;
        }
        take(Move::along(line.link), chooser, Attempt::Effects::Bare, line.finished);
    }
    interrupt();
}

void Session::removeUnused(std::span<const ClauseId> clauses) {
    for (const ClauseId id : clauses)
        attempt_->search().procedure().graph().remove(id, {Deletion::Cause::Unused, {id, 0}});
}

} // namespace konnex
