#include "core/prover/smallest_model.h"
#include "core/prover/writing/model_sentences.h"
#include "core/syntax/lexing.h"
#include "core/teaching/typed_model.h"
#include "core/teaching/worksheets/conversion_check.h"
#include "core/teaching/worksheets/kinds.h"
#include "core/teaching/worksheets/worksheet.h"

#include <absl/strings/str_join.h>
#include <fmt/format.h>

namespace konnex {
namespace {

std::vector<std::string> authorsFormulas(const RecordedSearch& search) {
    return closedSentencesOf(search.writer(), *search.problem().question);
}

void poseTranslation(RecordedSearch& search) {
    Worksheet& sheet = search.worksheet();
    const std::string& sentence = search.task().exercise.sentence;
    const std::string symbols = absl::StrJoin(symbolsOfTranslation(search.task(), search.problem()), ", ");
    sheet.task = "Translate into logic: " + sentence;
    sheet.example = "As in: forall x (Owl(x) -> exists y Eats(x, y))";
    sheet.hidesTheGraph = true;
    sheet.isUnjudged = authorsFormulas(search).empty();
    sheet.isSolved = !sheet.entries.empty() && !sheet.isUnjudged;
    sheet.lines = {sentence, "Symbols: " + symbols};
    if (!sheet.entries.empty())
        sheet.lines.push_back("    " + sheet.entries.back());
    if (sheet.isSolved)
        return;
    sheet.question =
        fmt::format("Write {} formula, with the symbols {}.",
                    sheet.entries.empty() ? "a" : "another, if you wish to change your", symbols);
    sheet.hints = {
        "“All A are B” is ∀x (A(x) → B(x)), and “some A is B” is ∃x (A(x) ∧ B(x)). “A only if B” is "
        "A → B."};
}

/// A world in which one formula is true and the other is false, told in words.
std::string worldBetween(const ConversionCheck& check, const Expression& holds, const Expression& fails,
                         const std::atomic<bool>* stop) {
    const Task task = check.taskOf({&holds, 1}, &fails);
    Budget budget(aMoment, stop);
    const std::optional<WrittenModel> model = smallestModelOf(task.problem, task.notation, budget);
    if (!model)
        return "in some world, though no small one was found";
    std::vector<std::string> sentences = sentencesOf(*model);
    std::erase_if(sentences, [](const std::string& own) { return own.starts_with("In a table"); });
    std::string words = absl::StrJoin(sentences, " ");
    return words.empty() ? "in every world" : "in this world. " + words.substr(0, words.size() - 1);
}

std::optional<AnswerFault> faultInTranslation(RecordedSearch& search, const std::string& line,
                                              const std::atomic<bool>* stop) {
    using Entailment = ConversionCheck::Entailment;
    const std::vector<std::string> symbols = symbolsOfTranslation(search.task(), search.problem());
    // Both copies of a sheet must read a line alike, so the author's formula has no say in that.
    Notation notation;
    notation.format = Format::Textbook;
    notation.infixes = search.task().notation.infixes;
    notation.habits = search.task().notation.habits;
    notation.constants.insert(symbols.begin(), symbols.end());
    const ConversionCheck check(notation, stop);
    const Expression typed = check.read(line);
    if (const std::optional<std::string> free = check.freeVariableIn(typed))
        return AnswerFault{describeToken(*free) + " has no quantifier there, so check the brackets", false};
    const Task own = check.taskOf({&typed, 1}, nullptr);
    for (const std::string& symbol : vocabularyOf(own.problem.terms, *own.problem.question))
        if (std::ranges::count(symbols, symbol) == 0)
            return AnswerFault{
                fmt::format("{} is none of the symbols {}", symbol, absl::StrJoin(symbols, ", ")), false};
    if (search.worksheet().isUnjudged)
        return std::nullopt;
    const Expression meant = check.read(absl::StrJoin(authorsFormulas(search), "\n"));
    const Entailment saysEnough = check.entails({&typed, 1}, meant);
    if (saysEnough == Entailment::Fails)
        return AnswerFault{"your formula is true and the sentence is false " +
                           worldBetween(check, typed, meant, stop)};
    const Entailment follows = check.entails({&meant, 1}, typed);
    if (follows == Entailment::Fails)
        return AnswerFault{"the sentence is true and your formula is false " +
                           worldBetween(check, meant, typed, stop)};
    if (saysEnough == Entailment::Unknown || follows == Entailment::Unknown)
        return AnswerFault{"the prover could not tell whether that means the same as the sentence", false};
    return std::nullopt;
}

std::optional<std::string> whyNoTranslation(RecordedSearch& search) {
    return search.problem().question->hasConjecture
               ? std::optional("a translation has no conclusion, so drop the ⊢")
               : std::nullopt;
}

} // namespace

std::vector<std::string> symbolsOfTranslation(const Task& task, const Problem& problem) {
    std::set<std::string> symbols(task.exercise.symbols.begin(), task.exercise.symbols.end());
    for (std::string& symbol : vocabularyOf(problem.terms, *problem.question))
        symbols.insert(std::move(symbol));
    return {symbols.begin(), symbols.end()};
}

WorksheetKind translationWorksheet() {
    return {poseTranslation, faultInTranslation, whyNoTranslation};
}

} // namespace konnex
