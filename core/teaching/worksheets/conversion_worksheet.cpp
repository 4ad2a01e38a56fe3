#include "core/syntax/formula_writer.h"
#include "core/syntax/lexing.h"
#include "core/teaching/typed_model.h"
#include "core/teaching/worksheets/conversion_check.h"
#include "core/teaching/worksheets/kinds.h"

#include <absl/strings/str_join.h>

namespace konnex {
namespace {

/// The sentences that are not clauses yet, with the conclusion denied.
std::vector<std::string> sentencesToConvert(const RecordedSearch& search) {
    std::vector<std::string> sentences;
    for (const std::shared_ptr<const ClausalForm>& form : search.problem().question->formulas) {
        const std::string text = writeFormula(search.writer(), *form);
        sentences.push_back(form->isConjecture ? "¬(" + text + ")" : text);
    }
    return sentences;
}

std::set<std::string> namesInUse(RecordedSearch& search, const ConversionCheck& check) {
    std::set<std::string> taken;
    for (const std::string& symbol : vocabularyOf(search.terms(), *search.problem().question))
        taken.insert(symbol.substr(0, symbol.find('(')));
    for (const std::string& entry : search.worksheet().entries)
        for (const auto& function : check.functionsIn(check.read(entry)))
            taken.insert(function.first);
    return taken;
}

bool hasAQuantifier(const Expression& formula) {
    return formula.kind == Formula::Kind::ForAll || formula.kind == Formula::Kind::Exists ||
           (formula.kind != Formula::Kind::Atom && std::ranges::any_of(formula.parts, hasAQuantifier));
}

/// Whether a line has the form that the exercise asks for. In Skolem form the ∀ may be left unwritten.
bool isInForm(const Expression& line, Exercise::Kind kind, const ConversionCheck& check) {
    if (kind == Exercise::Kind::Clauses)
        return ConversionCheck::isClausal(line);
    const bool isPrenex = kind == Exercise::Kind::Prenex;
    const Expression* matrix = &line;
    while (matrix->kind == Formula::Kind::ForAll || (isPrenex && matrix->kind == Formula::Kind::Exists))
        matrix = &matrix->parts.front();
    return !hasAQuantifier(*matrix) && !(isPrenex && check.freeVariableIn(line));
}

std::vector<std::string> hintsTowardsClauses(RecordedSearch& search, const ConversionCheck& check,
                                             const Expression& last) {
    Conversion own = check.conversionOf(last, namesInUse(search, check));
    // Such a step could be suggested for ever.
    if (!own.empty())
        own.erase(
            std::remove_if(own.begin(), own.end() - 1, std::mem_fn(&ConversionStep::onlyRestatesQuantifiers)),
            own.end() - 1);
    if (own.size() <= 1)
        return {"It is in clausal form already, so write it again."};
    return {own[1].rule + ".", "A next line is " + absl::StrJoin(own[1].result, "; ")};
}

void describeConversion(Exercise::Kind kind, Worksheet& sheet) {
    sheet.noun = "sentence";
    if (kind == Exercise::Kind::Clauses) {
        sheet.task = "Convert each sentence to clauses, a line at a time.";
        sheet.example = "As in: forall x (~P(x) | Q(x, f(x))), or {{~P(x), Q(x)}, {R}}";
    } else if (kind == Exercise::Kind::Prenex) {
        sheet.task = "Put each sentence into prenex form, a line at a time: all its quantifiers in front.";
        sheet.example = "As in: forall x exists y (~P(x) | Q(x, y))";
    } else {
        sheet.task = "Put each sentence into Skolem form, a line at a time: no ∃, and each ∀ in front.";
        sheet.example = "As in: forall x (~P(x) | Q(x, f(x)))";
    }
}

/// Works out from the entries where the student stands, and returns the line that the next has to follow.
std::optional<Expression> followConversion(RecordedSearch& search, const ConversionCheck& check) {
    Worksheet& sheet = search.worksheet();
    const std::vector<std::string> sentences = sentencesToConvert(search);
    sheet.lines.clear();
    sheet.found = 0;
    sheet.wanted = sentences.size();
    auto entry = sheet.entries.begin();
    for (const std::string& sentence : sentences) {
        sheet.lines.push_back(sentence);
        std::string line = sentence;
        bool isDone = false;
        for (; !isDone && entry != sheet.entries.end(); ++entry) {
            sheet.lines.push_back("    " + (line = *entry));
            isDone = isInForm(check.read(line), search.task().exercise.kind, check);
        }
        if (!isDone) {
            sheet.question = "Write a next line for " + line;
            return check.read(line);
        }
        ++sheet.found;
    }
    return std::nullopt;
}

void poseConversion(RecordedSearch& search) {
    const Exercise::Kind kind = search.task().exercise.kind;
    const ConversionCheck check(notationOfAnswers(search.task()), nullptr);
    Worksheet& sheet = search.worksheet();
    describeConversion(kind, sheet);
    const std::optional<Expression> last = followConversion(search, check);
    sheet.isSolved = !last;
    sheet.hidesTheGraph = !sheet.isSolved || kind != Exercise::Kind::Clauses;
    if (last && kind != Exercise::Kind::Clauses && isInForm(*last, kind, check))
        sheet.hints = {"It is in that form already, so write it again."};
    else if (last && kind == Exercise::Kind::Prenex)
        sheet.hints = {"Give each quantifier a variable of its own, and then move the quantifiers outwards.",
                       "A quantifier turns into the other one as it leaves a ¬, or the left side of a →."};
    else if (last)
        sheet.hints = hintsTowardsClauses(search, check, *last);
}

std::optional<AnswerFault> faultInConversion(RecordedSearch& search, const std::string& line,
                                             const std::atomic<bool>* stop) {
    const ConversionCheck check(notationOfAnswers(search.task()), stop);
    const bool isPrenex = search.task().exercise.kind == Exercise::Kind::Prenex;
    const Expression before = followConversion(search, check).value();
    const Expression next = check.read(line);
    const std::set<std::string> taken = namesInUse(search, check);
    const std::map<std::string, std::size_t> known = check.functionsIn(before);
    if (const std::optional<std::string> free = isPrenex ? check.freeVariableIn(next) : std::nullopt)
        return AnswerFault{describeToken(*free) +
                           " has no quantifier there, and prenex form writes them all"};
    for (const auto& function : check.functionsIn(next)) {
        if (!known.contains(function.first) && isPrenex)
            return AnswerFault{describeToken(function.first) + " is new, and prenex form has no new symbols"};
        if (!known.contains(function.first) && taken.contains(function.first))
            return AnswerFault{describeToken(function.first) +
                               " is in use already, and a Skolem symbol must be new"};
    }
    std::optional<AnswerFault> fault = check.faultIn(next, before);
    if (fault && fault->why.starts_with("that loses") &&
        search.task().exercise.kind == Exercise::Kind::Clauses)
        fault->why += ". A line stands for the whole sentence in hand, with ; between its clauses";
    return fault;
}

std::optional<std::string> whyNoConversion(RecordedSearch& search) {
    return sentencesToConvert(search).empty() ? std::optional("all the sentences are clauses already")
                                              : std::nullopt;
}

} // namespace

WorksheetKind conversionWorksheet() {
    return {poseConversion, faultInConversion, whyNoConversion};
}

} // namespace konnex
