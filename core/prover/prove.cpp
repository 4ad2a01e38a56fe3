#include "core/prover/prove.h"

#include "core/proof/ancestry.h"
#include "core/prover/solve.h"
#include "core/prover/writing/proof_writer.h"

namespace konnex {
namespace {

void addPremises(Outcome& outcome, std::span<const Answer> answers) {
    for (const Answer& answer : answers) {
        std::vector<ClauseId>& premises = outcome.premises.emplace_back();
        for (const ClausePtr& step : derivationOf(answer.refutation))
            if (step->from.rule == Rule::Input)
                premises.push_back(step->id);
    }
}

Outcome search(const Task& task, Budget& budget, Proofs proofs, const Listener& listener) {
    const bool writes = proofs == Proofs::Write;
    const Solution solution =
        solve(task, budget, {{proofs != Proofs::Omit, writes}, listener, false, writes});
    Outcome outcome{{}, task.options.strategy, {}, solution.searches};
    if (solution.best == nullptr) {
        outcome.verdict = solution.verdict();
        return outcome;
    }
    outcome.strategy = traitsOf(solution.best->strategy()).name;
    outcome.model = solution.best->evidence().ending().model;
    Problem& problem = solution.proofs().problem();
    const Answers& answers = solution.proofs().answers();
    const bool hasProofs = proofs != Proofs::Omit && std::ranges::all_of(answers.all(), &Answer::isChecked);
    // Each proof is written with its answer, so that both stop when the time for that is up.
    const auto writeNextProof = [&] {
        if (hasProofs && writes && outcome.proofs.size() < answers.all().size())
            outcome.proofs.push_back(writeProof({problem.terms, task.notation}, problem,
                                                answers.all()[outcome.proofs.size()].refutation,
                                                &problem.terms));
    };
    outcome.verdict = solution.verdict(~std::size_t{0}, writeNextProof);
    if (!outcome.verdict.isCutShort)
        while (hasProofs && writes && outcome.proofs.size() < answers.all().size())
            writeNextProof();
    if (hasProofs)
        for (const ClauseId id : answers.usedClauses())
            outcome.usefulSteps += problem.input(id) == nullptr ? 1 : 0;
    if (hasProofs && proofs == Proofs::Premises)
        addPremises(outcome, answers.all());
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
