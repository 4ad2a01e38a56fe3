#include "core/prover/prove.h"

#include "core/proof/ancestry.h"
#include "core/prover/solve.h"
#include "core/prover/writing/proof_writer.h"

namespace konnex {
namespace {

void addProofs(Outcome& outcome, const Task& task, Evidence& evidence, Proofs proofs) {
    // The time may have run out before every answer was written.
    std::span<const Answer> answers = evidence.answers().all();
    std::size_t written = 0;
    answers = {answers.begin(), std::ranges::find_if(answers, [&](const Answer& answer) {
                   return !answer.alternatives.empty() && ++written > outcome.verdict.answers.size();
               })};
    if (proofs != Proofs::Omit)
        for (const ClauseId id : evidence.answers().usedClauses())
            outcome.usefulSteps += evidence.problem().input(id) == nullptr ? 1 : 0;
    for (const Answer& answer : proofs == Proofs::Premises ? answers : std::span<const Answer>{}) {
        std::vector<ClauseId>& premises = outcome.premises.emplace_back();
        for (const ClausePtr& step : derivationOf(answer.refutation))
            if (step->from.rule == Rule::Input)
                premises.push_back(step->id);
    }
    if (proofs == Proofs::Write)
        for (const Answer& answer : answers)
            outcome.proofs.push_back(writeProof({evidence.problem().terms, task.notation}, evidence.problem(),
                                                answer.refutation, &evidence.problem().terms));
}

Outcome search(const Task& task, Budget& budget, Proofs proofs, const Listener& listener) {
    const Solution solution =
        solve(task, budget,
              {{proofs != Proofs::Omit, proofs == Proofs::Write}, listener, false, proofs == Proofs::Write});
    Outcome outcome{solution.verdict(), task.options.strategy, {}, solution.searches};
    if (solution.best == nullptr)
        return outcome;
    Evidence& evidence = solution.best->evidence();
    outcome.strategy = traitsOf(solution.best->strategy()).name;
    outcome.model = evidence.ending().model;
    if (std::ranges::all_of(evidence.answers().all(), &Answer::isChecked))
        addProofs(outcome, task, solution.proofs(), proofs);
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
