#include "core/prover/judge.h"

#include "core/logic/term_walk.h"
#include "core/snapshot/model_writer.h"
#include "core/syntax/clause_writer.h"
#include "core/syntax/diagnostic.h"
#include "core/syntax/formula_writer.h"

#include <fmt/format.h>

namespace konnex {
namespace {

std::string obstacleIn(const Report& report) {
    if (report.machine && !report.machine->obstacle.empty())
        return report.machine->obstacle;
    if (report.ending.limit)
        return LimitReached(*report.ending.limit).what();
    return std::string(reasonFor(report.ending.exhausted.value_or(Incompleteness::None)));
}

void qualify(Verdict& verdict, std::string_view sentence) {
    verdict.sentence += fmt::format("{}{}", verdict.sentence.empty() ? "" : " ", sentence);
    verdict.qualifications += fmt::format(" {}", sentence);
}

/// Programs may have been written against the words of the JSON, so those stay as they were released.
bool keepsReleasedWords(const Notation& notation) {
    return notation.audience == Audience::Program;
}

void judgeRefutation(Verdict& verdict, const Report& report, const Notation& notation) {
    const Problem& problem = *report.problem;
    const bool hasConjecture = problem.question->hasConjecture;
    const bool usedGoal = report.answers.back().refutation->fromGoal;
    verdict.status = Status::Unsatisfiable;
    if (hasConjecture)
        verdict.status = usedGoal ? Status::Theorem : Status::ContradictoryAxioms;
    if (!std::ranges::all_of(report.answers, &Answer::isChecked))
        verdict.sentence =
            usedGoal ? "Yes: Prolog finds a solution."
                     : "Yes, but not for the goal: Prolog finds that the assumptions contradict each other.";
    else if (usedGoal && hasConjecture)
        verdict.sentence = "Proved: the conjecture follows from the assumptions.";
    else if (usedGoal && keepsReleasedWords(notation))
        verdict.sentence = "Refuted: the clauses are inconsistent, so the goal has a solution.";
    else if (usedGoal && asksForASolution(problem, notation))
        verdict.sentence = "Yes: the goal has a solution.";
    else if (!usedGoal && (hasConjecture || problem.hasGoal()))
        verdict.sentence =
            "Refuted, but the proof never used the goal: the assumptions contradict each other.";
    else
        verdict.sentence = "Refuted: the clauses are inconsistent.";
    if (report.machine && report.machine->losesAnswers && !report.answers.back().isChecked)
        qualify(verdict, "Only a strategy that keeps a proof can give the answer.");
    if (std::ranges::any_of(report.answers, &Answer::isLost)) {
        qualify(verdict, "An answer has too many alternatives to be shown.");
        verdict.exhausted = false;
    }
    // After a refutation that binds nothing there can be no other answer, though a program may have more to
    // do.
    const bool isComplete = report.answers.back().bindsNothing();
    if (const std::string obstacle = obstacleIn(report); !obstacle.empty() && (!isComplete || report.machine))
        qualify(verdict, fmt::format("There may be more answers: {}.", obstacle));
    else if (verdict.exhausted && !isComplete)
        qualify(verdict, "There are no more answers.");
}

std::string writeConditional(const TermWriter& writer, const Problem& problem, const Answer& answer) {
    const Clause& goal = *answer.refutation;
    std::string text = answerSoFar(writer, problem, answer.alternatives, goal.names);
    text = (text.empty() ? "Yes" : text) + ", if ";
    for (AtomPosition i = 0; i < goal.size(); ++i)
        text += (i == 0 ? "" : " and ") + writeAtom(writer, goal.literals[i], goal.names);
    return text;
}

void sayWhatIsTrusted(Verdict& verdict, const Report& report) {
    const auto any = [&](bool Answer::*trait, bool value) {
        return std::ranges::count(report.answers, value, trait) +
                   std::ranges::count(report.conditionalAnswers, value, trait) >
               0;
    };
    const auto trust = [&](bool isTrusted, const char* what, std::string_view sentence) {
        if (isTrusted)
            verdict.trusted.emplace_back(what);
        if (isTrusted && !sentence.empty())
            qualify(verdict, sentence);
    };
    // The sentence of a verdict that rests on the search says so already.
    trust(verdict.exhausted && !report.ending.model && !report.machine &&
              (report.answers.empty() || !report.answers.back().alternatives.empty()),
          "search", "");
    trust(report.machine && report.machine->hasAQuery &&
              (any(&Answer::isChecked, false) || isConsistent(verdict.status)),
          "prolog", "The run has not been checked.");
    trust(any(&Answer::trustsAFailure, true), "negation",
          "This rests on the search for a negation, which the checker could not repeat.");
    verdict.restsOnProperties =
        (verdict.exhausted && report.progress.trustsProperties) || any(&Answer::trustsProperties, true);
    trust(verdict.restsOnProperties, "properties", "This rests on the properties, which are taken on trust.");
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

void judgeConsistency(Verdict& verdict, const Report& report, const TermWriter& writer) {
    const Problem& problem = *report.problem;
    const bool hasConjecture = problem.question->hasConjecture;
    const Model* model = report.ending.model.get();
    const bool isAsReleased = keepsReleasedWords(writer.notation());
    const bool saysExhaustedFirst = isAsReleased && !hasConjecture && problem.hasGoal() && model == nullptr;
    const std::string no = isAsReleased ? "Consistent: " : "No: ";
    verdict.status = hasConjecture ? Status::CounterSatisfiable : Status::Satisfiable;
    if (report.machine)
        verdict.sentence = report.machine->hasAQuery
                               ? "No: Prolog finds no solution."
                               : "There is no goal to run. Write one after ?- or ask one.";
    else if (hasConjecture)
        verdict.sentence = no + "the conjecture does not follow from the assumptions.";
    else if (saysExhaustedFirst)
        verdict.sentence = no + "the search is exhausted, so the goal has no solution.";
    else if (isAsReleased ? problem.hasGoal() : asksForASolution(problem, writer.notation()))
        verdict.sentence = no + "the goal has no solution.";
    else
        verdict.sentence = "Consistent: the clauses do not contradict each other.";
    if (model != nullptr) {
        verdict.model = writeModel(writer, problem.terms, *model);
        verdict.sentence +=
            writer.notation().format == Format::Dimacs
                ? " This assignment satisfies them."
                : fmt::format(" There is a {} with {}.", hasConjecture ? "counterexample" : "model",
                              counted(model->size, "individual"));
    } else if (!report.machine && !saysExhaustedFirst) {
        verdict.sentence += " The search is exhausted.";
    }
}

void giveUp(Verdict& verdict, std::string_view reason) {
    verdict.status = Status::GaveUp;
    verdict.obstacle = reason;
    verdict.sentence = fmt::format("Unknown: {}.", reason);
}

} // namespace

bool asksForASolution(const Problem& problem, const Notation& notation) {
    // A set of TPTP clauses has a goal only so that a search knows where to start.
    return !problem.question->hasConjecture && problem.hasGoal() &&
           (notation.format != Format::Tptp || !problem.goalVariables.empty());
}

Verdict judge(const Report& report, const Notation& notation, std::size_t mostAnswers,
              const std::function<bool()>& isLate) {
    const Problem& problem = *report.problem;
    const TermWriter writer(problem.terms, notation);
    const Ending& ending = report.ending;
    Verdict verdict = ending.limit ? judge(*ending.limit) : Verdict{};
    verdict.steps = report.progress.steps;
    verdict.peakClauses = report.progress.peakClauses;
    verdict.peakLinks = report.progress.peakLinks;
    verdict.output = report.machine ? report.machine->output : std::nullopt;
    if (!problem.question->disclaimer.empty() && (ending.exhausted || !report.answers.empty())) {
        giveUp(verdict, problem.question->disclaimer);
        return verdict;
    }
    verdict.exhausted = ending.exhausted == Incompleteness::None && report.conditionalAnswers.empty();
    const std::size_t wanted = std::min(mostAnswers, report.answers.size());
    std::size_t written = 0;
    for (; written < wanted && (written == 0 || !isLate || !isLate()); ++written)
        if (const Answer& answer = report.answers[written]; !answer.alternatives.empty())
            verdict.answers.push_back(writeAnswer(writer, problem, answer.alternatives));
    for (const Answer& answer : report.conditionalAnswers)
        verdict.conditionalAnswers.push_back(writeConditional(writer, problem, answer));
    if (!report.answers.empty()) {
        judgeRefutation(verdict, report, notation);
        explainWitnesses(verdict, problem, writer, report.answers.first(written));
        verdict.isCutShort = written < wanted;
        if (verdict.isCutShort)
            qualify(verdict, fmt::format("There was time to write only {} of the {} that were found.",
                                         grouped(written), counted(wanted, "answer")));
    } else if (!report.conditionalAnswers.empty()) {
        verdict.status = Status::GaveUp;
        verdict.sentence = "Conditional: the goal has a solution wherever the conditions of an answer hold.";
    } else if (verdict.exhausted) {
        judgeConsistency(verdict, report, writer);
    } else if (ending.exhausted || ending.limit) {
        const Status status = ending.limit ? verdict.status : Status::GaveUp;
        giveUp(verdict, obstacleIn(report));
        verdict.status = status;
    }
    if (report.diagram && !verdict.model && verdict.status != Status::Open) {
        verdict.model = writeModel(writer, problem.terms, *report.diagram);
        qualify(verdict, "A goal that is false in this diagram was rejected.");
    }
    sayWhatIsTrusted(verdict, report);
    for (const std::string& note : report.machine ? report.machine->notes : std::vector<std::string>())
        qualify(verdict, note);
    return verdict;
}

Verdict judge(Limit limit) {
    Verdict verdict;
    verdict.status = Status::ResourceOut;
    if (limit == Limit::Time)
        verdict.status = Status::Timeout;
    else if (limit == Limit::Stopped)
        verdict.status = Status::GaveUp;
    verdict.obstacle = LimitReached(limit).what();
    verdict.sentence = fmt::format("Unknown: {}.", verdict.obstacle);
    return verdict;
}

} // namespace konnex
