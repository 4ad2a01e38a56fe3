#include "core/prover/solve.h"

#include "core/prover/judge.h"
#include "core/prover/rederivation.h"
#include "core/prover/shortening.h"

namespace konnex {

Verdict Solution::verdict(std::size_t mostAnswers, const std::function<void()>& betweenAnswers) const {
    if (best == nullptr)
        return judge(limit.value_or(Limit::Memory));
    const std::optional<Limit> reached = best->hasEnded() ? std::nullopt : limit;
    const double deadline = budget.seconds() + std::max(0.5, budget.limits().seconds / 10);
    Verdict verdict = judge(best->report(reached), task->notation, mostAnswers, [&] {
        if (betweenAnswers)
            betweenAnswers();
        return reached == Limit::Time && budget.seconds() > deadline;
    });
    verdict.steps = searches->steps();
    return verdict;
}

Evidence& Solution::proofs() const {
    return (shorter ? shorter->engine.get() : best)->evidence();
}

Solution solve(const Task& task, const Budget& budget, const SolveRequest& request) {
    std::vector<PlannedSearch> plan = planFor(task.options, task, task.problem);
    if (request.keepsTheClauses)
        std::erase_if(plan, [](const PlannedSearch& planned) { return !planned.preserves().consistency; });
    Solution solution{
        &task, std::make_shared<Portfolio>(task, std::move(plan), budget, request.needs, request.listener)};
    solution.budget = budget;
    // It is given back when memory has run out, so that the verdict can still be written.
    auto reserve = std::make_unique_for_overwrite<std::array<char, 4U << 20U>>();
    solution.limit = solution.searches->play();
    reserve.reset();
    solution.best = solution.searches->best();
    if (solution.best == nullptr || solution.limit || task.impurity)
        return solution;
    // Another proof might give another answer.
    if (const std::vector<Answer>& answers = solution.best->evidence().answers().all();
        request.shortens && task.options.is(StrategyId::Auto) &&
        solution.best->strategy() == StrategyId::Ordered && !answers.empty() &&
        task.problem.goalVariables.empty())
        solution.shorter = shorterProofThan(answers.front().refutation, task, budget, request.needs);
    if (!request.needs.named)
        return solution;
    if (const Report report = solution.best->report({}); report.machine && !report.answers.empty())
        deriveAnswersAgain(task, solution.best->evidence(), report.machine->losesAnswers);
    return solution;
}

} // namespace konnex
