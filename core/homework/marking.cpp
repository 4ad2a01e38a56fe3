#include "core/homework/marking.h"

#include "core/logic/wide_hash.h"
#include "core/prover/load.h"
#include "core/session/sheet.h"
#include "core/syntax/clause_writer.h"
#include "core/syntax/unicode.h"

#include <absl/strings/ascii.h>
#include <absl/strings/match.h>
#include <absl/strings/str_join.h>
#include <fmt/format.h>

#include <cmath>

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

void award(PartMark& mark, const Credit& credit) {
    // Rounded down, so that only a solution has all the points.
    mark.points = mark.isSolved ? mark.outOf : std::floor(100 * mark.outOf * credit.share + 1e-6) / 100;
    const bool isUnfinished = mark.remark.starts_with("Not solved yet");
    mark.feedback = !isUnfinished    ? mark.remark
                    : mark.steps > 0 ? "Not finished."
                    : mark.wrongPredictions > 0
                        ? "Not solved, after " + counted(mark.wrongPredictions, "wrong answer") + "."
                        : "Not answered.";
    if (!credit.reason.empty())
        mark.feedback += " " + credit.reason;
}

void markSteps(const Task& set, Session& session, Nearness& nearness, PartMark& mark) {
    Exercise rules = set.exercise;
    rules.isSet = true;
    static_cast<RecordedSearch&>(session).setExercise(std::move(rules));
    mark.proof = set.exercise.kind == Exercise::Kind::Tree ? goToFullestTree(session) : goToOwnProof(session);
    if (!mark.proof)
        goToLongestAttempt(session);
    const ExerciseReport report = reportOnExercise(session).value();
    mark.isSolved = report.solved;
    mark.steps = report.steps;
    mark.remark = report.standing.substr(0, report.standing.find(" Go back"));
    mark.hints =
        std::max(mark.hints, looksBefore(session.history(), report.solved ? mark.proof : std::nullopt));
    award(mark, mark.isSolved ? Credit() : creditForSteps(session, nearness));
}

void markLines(const Task& set, const Session& session, PartMark& mark, const std::atomic<bool>* stop) {
    std::span<const std::string> entries = session.worksheet().entries;
    // On a copy with no formula, a student may have had second thoughts.
    if (set.exercise.kind == Exercise::Kind::Translate && !entries.empty())
        entries = entries.last(1);
    Session again(set, stop);
    std::optional<Refusal> refusal;
    for (const std::string& entry : entries)
        refusal = again.enter(entry);
    const ExerciseReport report = reportOnExercise(again).value();
    mark.isSolved = report.solved;
    mark.steps = report.steps;
    mark.remark = report.standing;
    if (refusal && !report.solved && set.exercise.kind == Exercise::Kind::Translate)
        mark.remark = fmt::format("Not solved. For {}, {}.", entries.back(), refusal->why);
    if (again.worksheet().isUnjudged)
        mark.remark = "Not marked, since this copy of the sheet has no formula to compare with.";
    award(mark, mark.isSolved ? Credit() : creditForLines(again.worksheet()));
}

bool asksTheSame(const Task& set, const Task& task, const Problem& problem) {
    return set.exercise.kind == Exercise::Kind::Translate ? task.exercise.sentence == set.exercise.sentence
                                                          : contentOf(problem) == contentOf(set.problem);
}

/// So that no time goes into the steps of another problem. One that cannot be read is left to the replay,
/// which says why.
bool isAnotherProblem(const Task& set, const Source& file, const std::atomic<bool>* stop) {
    const Origin origin = problemIn(file);
    if (set.origin && origin.source.text() == set.origin->source.text())
        return false;
    try {
        Budget budget({}, stop);
        const Task task = load(origin.source, origin.settings, budget);
        return !asksTheSame(set, task, task.problem);
    } catch (const BadInput&) {
        return false;
    }
}

PartMark markOfAnotherProblem(const Task& set) {
    const std::string remark = "Not solved. The problem is not the one that was set.";
    return {.part = set.sheet.part(),
            .outOf = set.exercise.worth(),
            .isProblemChanged = true,
            .remark = remark,
            .feedback = remark};
}

void addUp(Mark& mark) {
    std::size_t solved = 0;
    for (const PartMark& own : mark.parts) {
        solved += own.isSolved ? 1 : 0;
        mark.points += own.points;
        mark.outOf += own.outOf;
        mark.steps += own.steps;
        mark.hints += own.hints;
        mark.wrongPredictions += own.wrongPredictions;
        mark.isProblemChanged = mark.isProblemChanged || own.isProblemChanged;
    }
    mark.points = std::round(1e6 * mark.points) / 1e6;
    mark.isSolved = solved == mark.parts.size();
    const PartMark& first = mark.parts.front();
    mark.remark = first.part.empty()
                      ? first.remark
                      : fmt::format("Solved {} of {}.", solved, counted(mark.parts.size(), "part"));
    mark.proof = first.part.empty() ? first.proof : std::nullopt;
}

/// Throws BadInput.
Source submissionAt(const std::filesystem::path& file) {
    // A pipe or a device might never end.
    if (std::error_code missing; std::filesystem::is_other(file, missing))
        throw BadInput(file.string(), "this is not an ordinary file");
    Source source = Source::fromFile(file);
    if (!isSavedSession(source))
        throw BadInput(file.string(), "this is not a saved session");
    return source;
}

std::vector<std::filesystem::path> sessionsIn(const std::filesystem::path& folder) {
    namespace fs = std::filesystem;
    std::vector<fs::path> files;
    std::error_code fault;
    for (fs::recursive_directory_iterator entry(folder, fault), end; !fault && entry != end;
         entry.increment(fault))
        if (absl::EndsWithIgnoreCase(entry->path().string(), ".kxs"))
            files.push_back(entry->path());
    if (fault || files.empty())
        throw BadInput(folder.string(), fault ? "cannot read the folder: " + fault.message()
                                              : "this folder has no saved sessions, whose names end in .kxs");
    std::ranges::sort(files);
    return files;
}

} // namespace

Marker::Marker(std::vector<Task> set, const std::atomic<bool>* stop)
    : set_(std::move(set)), stop_(stop), nearness_(set_.size()) {
    assert(!set_.empty());
}

std::vector<std::filesystem::path> Marker::collect(std::span<const std::string> paths) {
    std::vector<std::filesystem::path> files;
    for (const std::string& path : paths) {
        std::error_code missing;
        std::ranges::move(std::filesystem::is_directory(path, missing)
                              ? sessionsIn(path)
                              : std::vector<std::filesystem::path>{path},
                          std::back_inserter(files));
    }
    std::map<std::uint64_t, std::filesystem::path> firstWith;
    for (const std::filesystem::path& file : files) {
        try {
            std::string text = submissionAt(file).text();
            if (const std::size_t name = text.find("\n\"student\": "); name != std::string::npos)
                text.erase(name, text.find('\n', name + 1) - name);
            const std::filesystem::path& first = firstWith.try_emplace(wideHashOf(text), file).first->second;
            if (first != file) {
                twins_.try_emplace(file, first.string());
                twins_.try_emplace(first, file.string());
            }
        } catch (const BadInput&) {
            continue; // Its mark will say why.
        }
    }
    return files;
}

PartMark Marker::markPart(std::size_t index, const Source& saved) {
    const Task& set = set_[index];
    if (isAnotherProblem(set, saved, stop_))
        return markOfAnotherProblem(set);
    const std::unique_ptr<Session> session = openSession(saved, stop_).session;
    if (!asksTheSame(set, session->task(), session->problem()))
        return markOfAnotherProblem(set);
    PartMark mark{.part = set.sheet.part(),
                  .outOf = set.exercise.worth(),
                  .hints = session->help().hints,
                  .wrongPredictions = session->help().wrongPredictions};
    set.exercise.isInWriting() ? markLines(set, *session, mark, stop_)
                               : markSteps(set, *session, nearness_[index], mark);
    return mark;
}

Mark Marker::mark(const std::filesystem::path& file) {
    try {
        const Source source = submissionAt(file);
        const Ceiling ceiling(set_.front().options.limits);
        const SavedParts saved = savedPartsIn(source);
        Mark mark{.file = file.string(),
                  .student = visibleInALine(saved.student),
                  .twin = twins_.contains(file) ? twins_[file] : ""};
        const bool isOfASheet = !saved.parts.contains("");
        for (const Task& set : set_) {
            const auto own = saved.parts.find(set.sheet.part());
            if (own != saved.parts.end())
                mark.parts.push_back(markPart(mark.parts.size(), own->second));
            else if (isOfASheet != set.sheet.isSet())
                mark.parts.push_back(markOfAnotherProblem(set));
            else
                mark.parts.push_back({.part = set.sheet.part(),
                                      .outOf = set.exercise.worth(),
                                      .remark = "Not answered.",
                                      .feedback = "Not answered."});
        }
        Ceiling::check();
        addUp(mark);
        return mark;
    } catch (const BadInput& bad) {
        return {.file = file.string(), .error = bad.diagnostics().front().cause};
    } catch (const LimitReached& reached) {
        return {.file = file.string(), .error = reached.what()};
    } catch (const std::bad_alloc&) {
        return {.file = file.string(), .error = "the memory ran out"};
    }
}

Mark markSubmission(const Task& set, const std::filesystem::path& file, const std::atomic<bool>* stop) {
    Budget budget({}, stop);
    std::vector<Task> parts = set.sheet.isSet()
                                  ? loadEveryPart(set.origin->source, set.origin->settings, budget)
                                  : std::vector{set};
    parts.front().options.limits = set.options.limits;
    return Marker(std::move(parts), stop).mark(file);
}

} // namespace konnex
