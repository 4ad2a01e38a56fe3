#include "core/homework/marking.h"

#include "core/prover/load.h"
#include "core/session/saved_session.h"
#include "core/snapshot/paper.h"
#include "core/syntax/clause_writer.h"
#include "core/syntax/unicode.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>

namespace konnex {
namespace {

/// What a problem's clauses say, whatever their order, their display and the names of their variables.
std::set<std::string> contentOf(const Problem& problem) {
    const Notation plain;
    const TermWriter writer(problem.terms, plain);
    std::set<std::string> clauses;
    for (const InputClause& input : problem.clauses) {
        std::vector<std::string> literals;
        for (const Literal& literal : input.clause->literals)
            literals.push_back((literal.primitive ? "!" : "") + writeWithSign(writer, literal, {}));
        std::ranges::sort(literals);
        clauses.insert(absl::StrJoin(literals, " "));
    }
    return clauses;
}

/// A file with no exercise has not counted them. Those after the proof was found were no help to it.
std::uint32_t looksBefore(const History& history, std::optional<Milestone> proof) {
    std::uint32_t looks = 0;
    for (std::size_t branch = 0; branch < (proof ? proof->branch + 1 : history.branches().size()); ++branch) {
        const History::Branch& own = history.branches()[branch];
        for (std::size_t i = 0;
             i < own.steps.size() && !(proof && branch == proof->branch && own.shared + i > proof->position);
             ++i)
            looks += !own.steps[i].isByHand() && (i == 0 || own.steps[i - 1].isByHand()) ? 1 : 0;
    }
    return looks;
}

void markRefutation(const Task& set, Session& session, Mark& mark) {
    Exercise rules = set.exercise;
    rules.isSet = true;
    static_cast<RecordedSearch&>(session).setExercise(std::move(rules));
    mark.proof = goToOwnProof(session);
    if (const auto& branches = session.history().branches(); !mark.proof) {
        const auto longest = std::ranges::max_element(branches, {}, [](const History::Branch& branch) {
            return branch.steps.back().isByHand() ? branch.size() : 0;
        });
        goTo(session, {static_cast<std::size_t>(longest - branches.begin()), longest->size() - 1});
    }
    const ExerciseReport report = reportOnExercise(session).value();
    mark.isSolved = report.solved;
    mark.steps = report.steps;
    mark.remark = report.standing.substr(0, report.standing.find(" Go back"));
    mark.hints =
        std::max(mark.hints, looksBefore(session.history(), report.solved ? mark.proof : std::nullopt));
}

void markWorksheet(const Task& set, const Session& session, Mark& mark, const std::atomic<bool>* stop) {
    Session again(set, stop);
    for (const std::string& entry : session.worksheet().entries)
        again.enter(entry);
    const ExerciseReport report = reportOnExercise(again).value();
    mark.isSolved = report.solved;
    mark.steps = report.steps;
    mark.remark = report.standing;
}

/// So that no time goes into the steps of another problem. One that cannot be read is left to the replay,
/// which says why.
bool isAnotherProblem(const Task& set, const Source& file, const std::atomic<bool>* stop) {
    const Origin origin = problemIn(file);
    try {
        Budget budget({}, stop);
        return contentOf(load(origin.source, origin.settings, budget).problem) != contentOf(set.problem);
    } catch (const BadInput&) {
        return false;
    }
}

} // namespace

Mark markSubmission(const Task& set, const std::filesystem::path& file, const std::atomic<bool>* stop) {
    Mark mark{file.string()};
    try {
        // A pipe or a device might never end.
        if (std::error_code missing; std::filesystem::is_other(file, missing))
            throw BadInput(mark.file, "this is not an ordinary file");
        const Source source = Source::fromFile(file);
        if (!isSavedSession(source))
            throw BadInput(mark.file, "this is not a saved session");
        const Ceiling ceiling(set.options.limits);
        Mark changed{.file = mark.file,
                     .isProblemChanged = true,
                     .remark = "Not solved. The problem is not the one that was set."};
        if (isAnotherProblem(set, source, stop))
            return changed;
        const std::unique_ptr<Session> session = openSession(source, stop).session;
        if (contentOf(session->problem()) != contentOf(set.problem))
            return changed;
        mark.hints = session->help().hints;
        mark.wrongPredictions = session->help().wrongPredictions;
        set.exercise.kind == Exercise::Kind::Refute ? markRefutation(set, *session, mark)
                                                    : markWorksheet(set, *session, mark, stop);
        Ceiling::check();
        return mark;
    } catch (const BadInput& bad) {
        return {.file = file.string(), .error = bad.diagnostics().front().cause};
    } catch (const LimitReached& reached) {
        return {.file = file.string(), .error = reached.what()};
    } catch (const std::bad_alloc&) {
        return {.file = file.string(), .error = "the memory ran out"};
    }
}

std::vector<std::string> headingsOfMarks() {
    return {"file", "solved", "steps", "hints", "wrong predictions", "problem changed", "remark"};
}

std::vector<std::string> cellsOf(const Mark& mark) {
    std::vector<std::string> cells{mark.file, "error", "", "", "", "", mark.error.value_or("")};
    if (!mark.error)
        cells = {mark.file,
                 mark.isSolved ? "yes" : "no",
                 std::to_string(mark.steps),
                 std::to_string(mark.hints),
                 std::to_string(mark.wrongPredictions),
                 mark.isProblemChanged ? "yes" : "no",
                 mark.remark};
    std::ranges::transform(cells, cells.begin(), visibleInALine);
    return cells;
}

std::vector<std::vector<std::string>> tableOf(std::span<const Mark> marks) {
    std::vector<std::vector<std::string>> rows{headingsOfMarks()};
    std::ranges::transform(marks, std::back_inserter(rows), cellsOf);
    return rows;
}

std::string csvLineOf(const Mark& mark) {
    return csvLineOf(cellsOf(mark));
}

std::string csvOf(std::span<const Mark> marks) {
    std::string text = absl::StrReplaceAll(absl::StrJoin(headingsOfMarks(), ","), {{" ", "_"}}) + "\n";
    for (const Mark& mark : marks)
        text += csvLineOf(mark);
    return text;
}

} // namespace konnex
