#include "core/session/prove.h"

#include "core/proof/ancestry.h"
#include "core/verdict/proof_writer.h"

namespace konnex {
namespace {

void addProofs(Outcome& outcome, const Task& task, Attempt& attempt, Proofs proofs) {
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
            outcome.proofs.push_back(writeProof({attempt.problem().terms, task.notation}, attempt.problem(),
                                                answer.refutation, &attempt.problem().terms));
}

/// Given back when memory runs out, so that the verdict can still be written.
auto reserveOfMemory() {
    return std::make_unique_for_overwrite<std::array<char, 4U << 20U>>();
}

Outcome outcomeOf(const Task& task, const Portfolio& portfolio, std::optional<Limit> limit, Proofs proofs) {
    Engine* best = portfolio.best();
    if (best == nullptr)
        return {judge(limit.value_or(Limit::Memory)), task.options.strategy, {}, {}};
    if (!limit)
        best->conclude();
    const Report report = best->report(best->hasEnded() ? std::nullopt : limit);
    Outcome outcome{judge(report, task.notation), best->attempt().search().options().strategy, {}, {}};
    outcome.verdict.steps = portfolio.steps();
    outcome.model = report.ending.model;
    if (std::ranges::all_of(report.answers, &Answer::isChecked))
        addProofs(outcome, task, best->attempt(), proofs);
    return outcome;
}

Outcome search(const Task& task, Budget& budget, Proofs proofs, const Listener& listener) {
    auto portfolio =
        std::make_shared<Portfolio>(task, planFor(task.options, task, task.problem), budget,
                                    Engine::Needs{proofs != Proofs::Omit, proofs == Proofs::Write}, listener);
    auto reserve = reserveOfMemory();
    const std::optional<Limit> limit = portfolio->play();
    reserve.reset();
    Outcome outcome = outcomeOf(task, *portfolio, limit, proofs);
    outcome.remains = std::move(portfolio);
    return outcome;
}

/// An exhausted search shows that there is one, but does not give it.
void addAssignment(Verdict& verdict, Task task, Budget& budget) {
    task.options = {};
    verdict.model = search(task, budget, Proofs::Omit, {}).verdict.model;
    if (!verdict.model)
        verdict.sentence += " The limits left no room to find an assignment.";
}

} // namespace

Outcome prove(const Task& task, Budget& budget, Proofs proofs, const Listener& listener) {
    Outcome outcome = search(task, budget, proofs, listener);
    if (task.notation.format == Format::Dimacs && isConsistent(outcome.verdict.status) &&
        !outcome.verdict.model)
        addAssignment(outcome.verdict, task, budget);
    return outcome;
}

Outcome prove(const Task& task, Proofs proofs) {
    Budget budget(task.options.limits);
    return prove(task, budget, proofs);
}

} // namespace konnex
