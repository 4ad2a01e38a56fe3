#include "core/session/prove.h"

#include "core/session/proof_writer.h"

namespace konnex {
namespace {

Outcome outcomeOf(const Task& task, const Tournament& tournament, std::optional<Limit> limit, Proofs proofs) {
    if (tournament.best() == nullptr)
        return {judge(limit.value_or(Limit::Memory)), task.options.strategy, {}, {}};
    Attempt& best = tournament.best()->attempt();
    if (!best.hasEnded())
        best.ending().limit = limit;
    const TermWriter writer(best.problem().terms, task.notation);
    Outcome outcome{judge(best.problem(), writer, best.answers(), best.search().progress(), best.ending()),
                    best.search().options().strategy,
                    {},
                    {}};
    outcome.verdict.steps = tournament.steps();
    outcome.model = best.ending().model;
    if (proofs != Proofs::Omit)
        for (const ClauseId id : best.answers().usedClauses())
            outcome.usefulSteps += best.problem().input(id) == nullptr ? 1 : 0;
    if (proofs == Proofs::Write)
        for (const Answer& answer : best.answers().all())
            outcome.proofs.push_back(writeProof(writer, best.problem(), answer.refutation));
    return outcome;
}

} // namespace

Outcome prove(const Task& task, Budget& budget, Proofs proofs, const Listener& listener) {
    auto tournament = std::make_shared<Tournament>(
        task, scheduleFor(task.problem, task.options), budget,
        Contestant::Needs{proofs != Proofs::Omit, proofs == Proofs::Write}, listener);
    // Given back when memory runs out, so that the verdict can still be written.
    auto reserve = std::make_unique_for_overwrite<std::array<char, 4U << 20U>>();
    const std::optional<Limit> limit = tournament->play();
    reserve.reset();
    Outcome outcome = outcomeOf(task, *tournament, limit, proofs);
    outcome.remains = std::move(tournament);
    return outcome;
}

Outcome prove(const Task& task, Proofs proofs) {
    Budget budget(task.options.limits);
    return prove(task, budget, proofs);
}

} // namespace konnex
