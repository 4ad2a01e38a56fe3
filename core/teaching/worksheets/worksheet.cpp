#include "core/teaching/worksheets/worksheet.h"

#include "core/syntax/unicode.h"
#include "core/teaching/look_ahead.h"
#include "core/teaching/solutions/sld_tree.h"
#include "core/teaching/worksheets/kinds.h"

#include <absl/strings/ascii.h>
#include <fmt/format.h>

namespace konnex {
namespace {

WorksheetKind kindOf(const RecordedSearch& search) {
    switch (search.task().exercise.kind) {
    case Exercise::Kind::Countermodel: return countermodelWorksheet();
    case Exercise::Kind::Translate: return translationWorksheet();
    case Exercise::Kind::Unify: return unifierWorksheet();
    case Exercise::Kind::Levels:
    case Exercise::Kind::Rounds: return stagedWorksheet();
    default: assert(search.task().exercise.isInWriting()); return conversionWorksheet();
    }
}

void pose(RecordedSearch& search) {
    search.worksheet() = {std::move(search.worksheet().entries)};
    kindOf(search).pose(search);
}

std::optional<std::string> whyImpossible(RecordedSearch& search) {
    const Exercise& exercise = search.task().exercise;
    if (exercise.isInWriting())
        return kindOf(search).whyImpossible(search);
    if (exercise.kind == Exercise::Kind::Tree) {
        const std::string obstacle = growthOfTree(search).obstacle;
        return obstacle.empty() ? std::nullopt : std::optional(obstacle);
    }
    if (search.task().impurity || search.graph().isOrdered() || !search.answers().all().empty())
        return std::nullopt;
    const ProofAhead ahead = lookAhead(search);
    if (ahead.proof == ProofAhead::Proof::Impossible)
        return "no refutation can be reached under its rules";
    if (ahead.proof == ProofAhead::Proof::Found && ahead.isShortest && exercise.within &&
        ahead.steps > *exercise.within)
        return fmt::format("the shortest refutation takes {}, and it allows {}", counted(ahead.steps, "step"),
                           *exercise.within);
    return std::nullopt;
}

} // namespace

void startWorksheet(RecordedSearch& search) {
    try {
        if (search.task().exercise.isInWriting())
            pose(search);
    } catch (const SyntaxError& error) {
        throw BadInput(search.task().name, "a sentence cannot be set as an exercise: " + error.cause);
    }
}

std::optional<Refusal> enterLine(RecordedSearch& search, const std::string& typed,
                                 const std::atomic<bool>* stop) {
    if (search.worksheet().question.empty())
        return Refusal{search.worksheet().entries.empty() ? "this problem asks for nothing in writing"
                                                          : "the exercise is solved already"};
    std::string line = composed(typed);
    absl::StripAsciiWhitespace(&line);
    std::optional<AnswerFault> fault;
    try {
        fault = line.empty() && search.task().exercise.kind == Exercise::Kind::Unify
                    ? AnswerFault{"the line is empty. Write {} if nothing is bound", false}
                    : kindOf(search).faultIn(search, line, stop);
    } catch (const SyntaxError& error) {
        fault = {"that cannot be read: " + error.cause, false};
    } catch (const BadInput& bad) {
        fault = {"that cannot be read: " + bad.diagnostics().front().cause, false};
    } catch (const LimitReached& reached) {
        fault = {std::string("that could not be checked: ") + reached.what(), false};
    }
    if (fault) {
        search.help().wrongPredictions += fault->isWrong ? 1 : 0;
        return Refusal{std::move(fault->why)};
    }
    search.worksheet().entries.push_back(std::move(line));
    pose(search);
    return std::nullopt;
}

std::optional<Diagnostic> warningAboutExercise(RecordedSearch& search) {
    const std::optional<std::string> why =
        search.task().exercise.isSet && search.task().origin ? whyImpossible(search) : std::nullopt;
    if (!why)
        return std::nullopt;
    return search.task().origin->source.diagnose(Severity::Warning, search.task().exercise.offset,
                                                 "this exercise cannot be solved: " + *why,
                                                 "Change its rules, or its clauses.");
}

} // namespace konnex
