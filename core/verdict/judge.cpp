#include "core/verdict/judge.h"

#include "core/logic/term_walk.h"
#include "core/syntax/diagnostic.h"
#include "core/syntax/formula_writer.h"
#include "core/verdict/model_writer.h"

#include <fmt/core.h>

namespace konnex {
namespace {

void judgeRefutation(Verdict& verdict, const Problem& problem, const Answers& answers, Ending ending) {
    const bool usedGoal = answers.all().back().refutation->fromGoal;
    verdict.status = Status::Unsatisfiable;
    if (problem.question->hasConjecture)
        verdict.status = usedGoal ? Status::Theorem : Status::ContradictoryAxioms;
    if (usedGoal)
        verdict.sentence = problem.question->hasConjecture
                               ? "Proved: the conjecture follows from the assumptions."
                               : "Refuted: the clauses are inconsistent, so the goal has a solution.";
    else if (problem.question->hasConjecture || problem.hasGoal())
        verdict.sentence =
            "Refuted, but the proof never used the goal: the assumptions contradict each other.";
    else
        verdict.sentence = "Refuted: the clauses are inconsistent.";
    if (answers.areComplete())
        return;
    if (verdict.exhausted)
        verdict.sentence += " There are no more answers.";
    else if (ending.exhausted || ending.limit)
        verdict.sentence +=
            fmt::format(" There may be more answers: {}.",
                        ending.limit ? LimitReached(*ending.limit).what() : reasonFor(*ending.exhausted));
}

void explainWitnesses(Verdict& verdict, const Problem& problem, const TermWriter& writer,
                      std::span<const Answer> answers) {
    const auto& witnesses = problem.meaning().declarations().witnesses;
    std::set<Symbol> mentioned;
    for (const Answer& answer : witnesses.empty() ? std::span<const Answer>{} : answers)
        forEachSubterm(problem.terms, answer.key, [&](Term part) {
            if (part.isApplication() && witnesses.contains(problem.terms.symbol(part)))
                mentioned.insert(problem.terms.symbol(part));
            return true;
        });
    for (const Symbol symbol : mentioned) {
        const Witness& witness = witnesses.at(symbol);
        verdict.witnesses.push_back(
            fmt::format("{} {} {}", witness.role,
                        witness.form->isConjecture ? "of a counterexample to" : "that exists by",
                        writeFormula(writer, *witness.form)));
    }
}

void judgeConsistency(Verdict& verdict, const Problem& problem, bool byModel) {
    verdict.status = problem.question->hasConjecture ? Status::CounterSatisfiable : Status::Satisfiable;
    if (problem.question->hasConjecture)
        verdict.sentence = "Consistent: the conjecture does not follow from the assumptions.";
    else if (problem.hasGoal())
        verdict.sentence = byModel ? "Consistent: the goal has no solution."
                                   : "Consistent: the search is exhausted, so the goal has no solution.";
    else
        verdict.sentence = "Consistent: the clauses do not contradict each other.";
}

void giveUp(Verdict& verdict, std::string_view reason) {
    verdict.status = Status::GaveUp;
    verdict.sentence = fmt::format("Unknown: {}.", reason);
}

} // namespace

WrittenAnswer writeAnswer(const TermWriter& writer, const Problem& problem,
                          std::span<const Term> alternatives, std::span<const Symbol> names) {
    const TermWriter apart = writer.avoiding(problem.goalVariables);
    WrittenAnswer answer;
    for (const Term values : alternatives) {
        std::vector<Binding>& bindings = answer.emplace_back();
        for (std::size_t i = 0; i < problem.goalVariables.size(); ++i)
            bindings.push_back({problem.terms.symbols().name(problem.goalVariables[i]),
                                apart.writeValue(problem.terms.argument(values, i), names)});
    }
    std::ranges::sort(answer, [](const auto& a, const auto& b) { return textOf({a}) < textOf({b}); });
    return answer;
}

std::string answerSoFar(const TermWriter& writer, const Problem& problem, std::span<const Term> alternatives,
                        std::span<const Symbol> names) {
    WrittenAnswer answer = writeAnswer(writer, problem, alternatives, names);
    if (answer.size() == 1)
        std::erase_if(answer.front(),
                      [](const Binding& binding) { return binding.variable == binding.value; });
    for (auto& alternative : answer)
        for (Binding& binding : alternative)
            if (binding.variable == binding.value)
                binding.value = "?";
    return textOf(answer);
}

Verdict judge(const Problem& problem, const TermWriter& writer, const Answers& answers,
              const Progress& progress, Ending ending, std::size_t mostAnswers) {
    Verdict verdict = ending.limit ? judge(*ending.limit) : Verdict{};
    verdict.exhausted = ending.exhausted == Incompleteness::None;
    verdict.steps = progress.steps;
    verdict.peakClauses = progress.peakClauses;
    verdict.peakLinks = progress.peakLinks;
    if (!problem.question->disclaimer.empty() && (ending.exhausted || !answers.all().empty())) {
        verdict.exhausted = false;
        giveUp(verdict, problem.question->disclaimer);
        return verdict;
    }
    for (const Answer& answer : answers.all()) {
        if (verdict.answers.size() == mostAnswers)
            break;
        if (!answer.alternatives.empty())
            verdict.answers.push_back(writeAnswer(writer, problem, answer.alternatives));
    }
    if (!answers.all().empty()) {
        judgeRefutation(verdict, problem, answers, ending);
        explainWitnesses(verdict, problem, writer,
                         std::span(answers.all()).first(std::min(mostAnswers, answers.all().size())));
    } else if (verdict.exhausted) {
        judgeConsistency(verdict, problem, ending.model != nullptr);
        if (ending.model) {
            verdict.model = writeModel(writer, problem.terms, *ending.model);
            verdict.sentence += fmt::format(" There is a {} with {}.",
                                            problem.question->hasConjecture ? "counterexample" : "model",
                                            counted(ending.model->size, "individual"));
        }
    } else if (ending.exhausted) {
        giveUp(verdict, reasonFor(*ending.exhausted));
    }
    return verdict;
}

Verdict judge(Limit limit) {
    Verdict verdict;
    verdict.status = Status::ResourceOut;
    if (limit == Limit::Time)
        verdict.status = Status::Timeout;
    else if (limit == Limit::Stopped)
        verdict.status = Status::GaveUp;
    verdict.sentence = fmt::format("Unknown: {}.", LimitReached(limit).what());
    return verdict;
}

} // namespace konnex
