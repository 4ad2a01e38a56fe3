#include "core/session/execution.h"

namespace konnex {

Execution::Execution(const Task& task, Budget& budget, Detail detail, bool named)
    : task_(&task), budget_(&budget), detail_(detail),
      attempt_(task.problem, task.options, budget, named || detail != Detail::None) {}

Verdict Execution::verdict(std::size_t answers, bool atTheEnd, std::optional<Limit> limit,
                           std::size_t mostAnswers) const {
    Answers earlier;
    const bool all = answers >= attempt_.answers().all().size();
    for (std::size_t i = 0; !all && i < answers; ++i)
        earlier.add(attempt_.answers().all()[i]);
    return judge(attempt_.problem(), {attempt_.problem().terms, task_->notation},
                 all ? attempt_.answers() : earlier, {.steps = steps()},
                 {atTheEnd ? attempt_.ending().exhausted : std::nullopt, limit}, mostAnswers);
}

std::unique_ptr<Execution> makeExecution(const Task& task, Budget& budget, Execution::Detail detail) {
    const std::string_view engine = engineFor(task.options, task, task.problem);
    return (engine == "operators" ? makeOperatorExecution
            : engine == "prolog"  ? makePrologExecution
                                  : makeGlobalExecution)(task, budget, detail);
}

} // namespace konnex
