#include "core/session/prove.h"

#include "core/proof/ancestry.h"
#include "core/session/execution.h"
#include "core/verdict/proof_writer.h"

namespace konnex {
namespace {

void addProofs(Outcome& outcome, const Task& task, const Attempt& attempt, Proofs proofs) {
    if (proofs != Proofs::Omit)
        for (const ClauseId id : attempt.answers().usedClauses())
            outcome.usefulSteps += attempt.problem().input(id) == nullptr ? 1 : 0;
    for (const Answer& answer :
         proofs == Proofs::Premises ? attempt.answers().all() : std::span<const Answer>{}) {
        std::vector<ClauseId>& premises = outcome.premises.emplace_back();
        for (const ClausePtr& step : derivationOf(answer.refutation))
            if (step->from.rule == Rule::Input)
                premises.push_back(step->id);
    }
    if (proofs == Proofs::Write)
        for (const Answer& answer : attempt.answers().all())
            outcome.proofs.push_back(
                writeProof({attempt.problem().terms, task.notation}, attempt.problem(), answer.refutation));
}

/// Given back when memory runs out, so that the verdict can still be written.
auto reserveOfMemory() {
    return std::make_unique_for_overwrite<std::array<char, 4U << 20U>>();
}

Outcome execute(const Task& task, Budget& budget, Proofs proofs) {
    std::shared_ptr<Execution> execution;
    auto reserve = reserveOfMemory();
    const std::optional<Limit> limit = limitReachedBy([&] {
        execution = makeExecution(
            task, budget, proofs == Proofs::Write ? Execution::Detail::Named : Execution::Detail::None);
        while (!execution->hasEnded())
            execution->advance();
    });
    reserve.reset();
    constexpr std::size_t all = ~std::size_t{0};
    Outcome outcome{execution ? execution->verdict(all, true, limit, all) : judge(limit.value()),
                    std::string(engineFor(task.options, task, task.problem)),
                    {},
                    execution};
    if (execution && task.program && !execution->hasProofs() && !task.console.write)
        outcome.verdict.output = execution->output();
    if (execution && execution->hasProofs())
        addProofs(outcome, task, execution->attempt(), proofs);
    return outcome;
}

Outcome outcomeOf(const Task& task, const Portfolio& portfolio, std::optional<Limit> limit, Proofs proofs) {
    if (portfolio.best() == nullptr)
        return {judge(limit.value_or(Limit::Memory)), task.options.strategy, {}, {}};
    Attempt& best = portfolio.best()->attempt();
    if (!best.hasEnded())
        best.ending().limit = limit;
    const TermWriter writer(best.problem().terms, task.notation);
    Outcome outcome{judge(best.problem(), writer, best.answers(), best.search().progress(), best.ending()),
                    best.search().options().strategy,
                    {},
                    {}};
    outcome.verdict.steps = portfolio.steps();
    outcome.model = best.ending().model;
    addProofs(outcome, task, best, proofs);
    return outcome;
}

} // namespace

Outcome prove(const Task& task, Budget& budget, Proofs proofs, const Listener& listener) {
    if (!engineFor(task.options, task, task.problem).empty())
        return execute(task, budget, proofs);
    auto portfolio =
        std::make_shared<Portfolio>(task, scheduleFor(task.problem, task.options), budget,
                                    Engine::Needs{proofs != Proofs::Omit, proofs == Proofs::Write}, listener);
    auto reserve = reserveOfMemory();
    const std::optional<Limit> limit = portfolio->play();
    reserve.reset();
    Outcome outcome = outcomeOf(task, *portfolio, limit, proofs);
    outcome.remains = std::move(portfolio);
    return outcome;
}

Outcome prove(const Task& task, Proofs proofs) {
    Budget budget(task.options.limits);
    return prove(task, budget, proofs);
}

} // namespace konnex
