#include "core/prover/prove.h"
#include "core/prover/smallest_model.h"
#include "core/teaching/typed_model.h"
#include "core/teaching/worksheets/kinds.h"

#include <absl/strings/str_join.h>
#include <fmt/format.h>

namespace konnex {
namespace {

void poseCountermodel(RecordedSearch& search) {
    Worksheet& sheet = search.worksheet();
    sheet.task = search.problem().question->hasConjecture
                     ? "Find a countermodel: the premises are true in it, and the conclusion is false."
                     : "Find a model in which all the sentences are true.";
    for (const HowRead::Line& sentence : search.task().reading.sentences)
        sheet.task += "   " + sentence.text;
    sheet.example = "As in: D = {1, 2}; P = {1}; R = {(1,2)}; a = 1; f(1) = 2; f(2) = 2; Rain = true";
    sheet.lines = sheet.entries;
    sheet.isSolved = !sheet.entries.empty();
    if (sheet.isSolved)
        return;
    const std::vector<std::string> symbols = vocabularyOf(search.terms(), *search.problem().question);
    const bool needsADomain = hasSymbolsWithArguments(search.terms(), *search.problem().question);
    sheet.question = fmt::format("Give {}{}. What you do not make true is false.",
                                 needsADomain ? "a domain, and a meaning to " : "a truth value to ",
                                 absl::StrJoin(symbols, ", "));
    sheet.hints = {"Start from what makes the last sentence come out as it must, and then add only what the "
                   "others force."};
    Budget budget(aMoment);
    if (const std::optional<WrittenModel> model =
            needsADomain ? smallestModelOf(search.problem(), search.task().notation, budget) : std::nullopt)
        sheet.hints.push_back(
            fmt::format("The smallest domain that will do has {}.", counted(model->size, "individual")));
}

std::optional<AnswerFault> faultInTypedModel(RecordedSearch& search, const std::string& line,
                                             const std::atomic<bool>* stop) {
    Budget budget(aMoment, stop);
    return faultInCountermodel(search.writer(200), *search.problem().question, line, budget);
}

std::optional<std::string> whyNoCountermodel(RecordedSearch& search) {
    Budget budget(aMoment);
    return isRefuted(prove(search.wholeTask(), budget).verdict.status)
               ? std::optional("there is no such model, since the clauses can be refuted")
               : std::nullopt;
}

} // namespace

WorksheetKind countermodelWorksheet() {
    return {poseCountermodel, faultInTypedModel, whyNoCountermodel};
}

} // namespace konnex
