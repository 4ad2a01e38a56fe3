#include "core/session/integrity.h"

#include "core/session/prove.h"
#include "core/syntax/assemble.h"
#include "core/syntax/clause_writer.h"
#include <fmt/core.h>

namespace konnex {
namespace {

constexpr std::uint64_t mostViolations = 100;

Citation citationOf(const InputClause& input, const TermWriter& writer) {
    return {input.line, writeWithArrow(writer, *input.clause)};
}

/// The database, with the question whether the constraint is broken as its only goal.
Task askingAbout(Task task, const Clause& constraint) {
    Problem& problem = task.problem;
    std::erase_if(problem.clauses, [](const InputClause& input) { return input.clause->isDenial(); });
    Statement question;
    question.role = Role::Goal;
    question.variables = constraint.names;
    for (const Literal& literal : constraint.literals)
        question.literals.push_back(
            {literal.side == Side::Condition
                 ? literal
                 : Literal{problem.terms.make("not", {literal.atom}), Side::Condition, true}});
    problem.goalVariables.clear();
    problem.clauses.push_back({std::make_shared<const Clause>(
                                   clauseOf(problem.terms, question, questionOf(constraint.names, problem))),
                               {},
                               0,
                               {},
                               {}});
    for (std::uint32_t i = 0; i < problem.clauses.size(); ++i) {
        Clause renumbered = *problem.clauses[i].clause;
        renumbered.id = ClauseId{i + 1};
        problem.clauses[i].clause = std::make_shared<const Clause>(std::move(renumbered));
    }
    task.options = onTheGraph(task.options, problem);
    task.options.strategy = "auto";
    task.options.answers = mostViolations;
    return task;
}

} // namespace

IntegrityReport checkIntegrity(const Task& task, const std::atomic<bool>* stop) {
    IntegrityReport report{task.problem.properties.size(), {}, {}};
    const TermWriter writer(task.problem.terms, task.notation, 200);
    for (const InputClause& constraint : task.problem.properties) {
        const Task asking = askingAbout(task, *constraint.clause);
        Budget budget(asking.options.limits, stop);
        const Outcome outcome = prove(asking, budget, Proofs::Premises);
        for (std::size_t i = 0; i < outcome.premises.size(); ++i) {
            IntegrityReport::Violation& violation = report.violations.emplace_back();
            violation.constraint = citationOf(constraint, writer);
            violation.instance = i < outcome.verdict.answers.size() ? textOf(outcome.verdict.answers[i]) : "";
            for (const ClauseId id : outcome.premises[i])
                if (const InputClause& input = *asking.problem.input(id);
                    input.clause->isAssertion() && !input.isBuiltIn)
                    violation.assertions.push_back(citationOf(input, writer));
        }
        if (outcome.premises.empty() && !isConsistent(outcome.verdict.status))
            report.undecided.emplace_back(citationOf(constraint, writer), outcome.verdict.sentence);
    }
    return report;
}

std::vector<std::string> IntegrityReport::sentences() const {
    std::vector<std::string> lines;
    for (const Violation& violation : violations) {
        lines.push_back(fmt::format("Broken: {} (line {}){}", violation.constraint.text,
                                    violation.constraint.line,
                                    violation.instance.empty() ? "" : ", where " + violation.instance));
        for (const Citation& assertion : violation.assertions)
            lines.push_back(fmt::format("    by {} (line {})", assertion.text, assertion.line));
    }
    for (const auto& [constraint, reason] : undecided)
        lines.push_back(fmt::format("{} (line {}): {}", constraint.text, constraint.line, reason));
    if (lines.empty())
        lines.push_back(constraints == 0
                            ? "There is no @property to check."
                            : "The database satisfies its " + counted(constraints, "constraint") + ".");
    return lines;
}

} // namespace konnex
