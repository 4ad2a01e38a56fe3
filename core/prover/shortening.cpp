#include "core/prover/shortening.h"

#include "core/proof/ancestry.h"
#include "core/prover/engines.h"
#include "core/superposition/saturation_options_text.h"

namespace konnex {
namespace {

/// A formula keeps all its clauses, since a written proof gives them together.
void keepOnlyTheSentencesOf(std::span<const ClausePtr> steps, Problem& problem) {
    absl::flat_hash_set<ClauseId> used;
    absl::flat_hash_set<const ClausalForm*> formulas;
    for (const ClausePtr& step : steps)
        if (const InputClause* input = problem.input(step->id); input != nullptr && input->form)
            formulas.insert(input->form.get());
        else
            used.insert(step->id);
    for (InputClause& input : problem.clauses)
        if (!input.isBuiltIn && !used.contains(input.clause->id) && !formulas.contains(input.form.get()))
            input = placeholder(problem.terms, input.clause->id);
    problem.isPartial = true;
}

std::vector<SaturationOptions> plainTuningsFor(const Problem& problem) {
    const std::string guided =
        " looks-ahead=yes precedence=many-arguments queue turns=20 guide=10 variable=0 symbol=0 "
        "goal-symbol=0 depth=1 queue prefers=oldest";
    return {defaultTuning(ProblemFeatures(problem)), tuningIn("selection=largest" + guided),
            tuningIn("selection=fewest-links-or-maximal resolves-extensionality=yes" + guided)};
}

} // namespace

std::shared_ptr<SecondSearch> shorterProofThan(const ClausePtr& refutation, const Task& task,
                                               const Budget& budget, Engine::Needs needs) {
    constexpr std::size_t shortEnough = 30;
    constexpr std::uint64_t workOfATry = 1'000'000;
    const std::vector<ClausePtr> steps = derivationOf(refutation);
    std::size_t shortest = steps.size();
    if (shortest <= shortEnough)
        return nullptr;
    auto second = std::make_shared<SecondSearch>(SecondSearch{task, nullptr});
    keepOnlyTheSentencesOf(steps, second->task.problem);
    limitReachedBy([&] {
        for (SaturationOptions& tuning : plainTuningsFor(task.problem)) {
            const PlannedSearch planned{.tuning = std::move(tuning)};
            std::unique_ptr<Engine> engine =
                makeEngine(setupFor(second->task, planned, budget.share(nullptr), needs));
            engine->takeTurn(workOfATry);
            for (const Answer& answer : engine->evidence().answers().all()) {
                // The verdict says whether the proof has used the goal.
                const std::size_t length = derivationOf(answer.refutation).size();
                if (length < shortest && answer.refutation->fromGoal == refutation->fromGoal) {
                    shortest = length;
                    second->engine = std::move(engine);
                    break;
                }
            }
        }
    });
    return second->engine ? second : nullptr;
}

} // namespace konnex
