#include "core/teaching/exercise_rules.h"

#include "core/history/recorded_search.h"
#include "core/prover/writing/substitution_writer.h"
#include "core/teaching/prediction.h"
#include "core/teaching/solutions/sld_tree.h"

#include <fmt/format.h>

namespace konnex {
namespace {

std::string taskOf(const Exercise& exercise) {
    constexpr std::array directions{"", ", top-down only", ", bottom-up only"};
    constexpr std::array predictions{"", " Predict each unifier.", " Predict each resolvent."};
    if (exercise.kind == Exercise::Kind::Tree)
        return fmt::format("Grow the whole SLD tree{}, always on the leftmost subgoal.{}",
                           exercise.depth ? fmt::format(" to depth {}", *exercise.depth) : "",
                           predictions.at(static_cast<std::size_t>(exercise.prediction)));
    const RestrictionWords& words = wordsFor(exercise.restriction);
    return fmt::format(
        "Refute by hand{}{}{}.{}",
        exercise.restriction == Restriction::None ? "" : fmt::format(", with {} resolution", words.adjective),
        directions.at(static_cast<std::size_t>(exercise.direction)),
        exercise.within ? ", in at most " + counted(*exercise.within, "step") : "",
        predictions.at(static_cast<std::size_t>(exercise.prediction)));
}

std::string exampleFor(const Task& task) {
    if (task.exercise.prediction == Exercise::Prediction::Resolvent)
        return task.notation.isClassical() ? "As in: ~P(x) | Q(x). Just [] for the empty clause"
                                           : "As in: P(x) <- Q(x), R. Just <- for the empty clause";
    return "As in: " +
           writeSubstitution(task.notation, std::array<Binding, 2>{{{"x", "Bob"}, {"y", "f(z)"}}}) +
           ". Empty if nothing is bound";
}

ExerciseReport reportOnWorksheet(const RecordedSearch& session) {
    const Worksheet& sheet = session.worksheet();
    return {sheet.task,
            sheet.isSolved,
            sheet.isUnjudged ? std::string(sheet.entries.empty() ? "Not answered yet." : "Answered.") +
                                   " It is judged when the sheet is marked."
                             : (sheet.isSolved ? "Solved in " : "Not solved yet, after ") +
                                   counted(sheet.entries.size(), "line") + ".",
            sheet.entries.size(),
            session.help().hints,
            session.help().wrongPredictions,
            Exercise::Prediction::None,
            sheet.question,
            sheet.example,
            sheet.hidesTheGraph ? sheet.lines : std::vector<std::string>()};
}

std::optional<std::string> faultInStep(RecordedSearch& session, std::size_t position) {
    const Step& step = session.history()[position];
    const Exercise& exercise = session.task().exercise;
    if (!step.isByHand())
        return "was not taken by hand";
    if (!step.infers())
        return std::nullopt;
    const Move move = step.move.value();
    if (restrictionBrokenBy(session, exercise.restriction, move, position - 1))
        return fmt::format("is no step of {} resolution", wordsFor(exercise.restriction).adjective);
    if (ruleBrokenBy(session, move, position - 1))
        return exercise.kind == Exercise::Kind::Tree ? "is no arc of the tree"
                                                     : "goes in the wrong direction";
    if (needsPrediction(exercise, move) &&
        (!step.prediction ||
         faultInPrediction(session, move, session.terms().symbols().name(*step.prediction))))
        return "was not predicted";
    return std::nullopt;
}

std::optional<std::string> faultInSteps(RecordedSearch& session) {
    const std::size_t position = lastPositionWithinTheRules(session) + 1;
    if (position > session.position())
        return std::nullopt;
    return fmt::format("Step {} {}.", session.history()[position].progress.steps,
                       faultInStep(session, position).value());
}

bool hasGrownItsTree(RecordedSearch& session) {
    const TreeGrowth growth = growthOfTree(session);
    return growth.obstacle.empty() && growth.found == growth.wanted;
}

} // namespace

Restriction restrictionOf(Exercise::Direction direction) {
    constexpr std::array all{Restriction::None, Restriction::Negative, Restriction::Positive};
    return all.at(static_cast<std::size_t>(direction));
}

std::optional<std::string> restrictionBrokenBy(const RecordedSearch& session, Restriction restriction,
                                               Move move, std::size_t position) {
    if (restriction == Restriction::None || !move.hasTwoParents())
        return std::nullopt;
    const Clause* newest = session.newestResolvent(position);
    if (allows(restriction, *session.clause(move.first.clause), *session.clause(move.second.clause), newest))
        return std::nullopt;
    const auto [one, other] = std::minmax(move.first.clause, move.second.clause);
    std::string fault =
        one == other ? fmt::format("clause {} is not", numberOf(one))
                     : fmt::format("neither clause {} nor clause {} is", numberOf(one), numberOf(other));
    if (restriction == Restriction::Linear)
        fault = fmt::format("that is clause {}", numberOf(newest->id));
    if (restriction == Restriction::Support && !session.problem().hasGoal())
        fault = "this problem has no goal";
    return fmt::format("in {} resolution one parent must be {}, and {}", wordsFor(restriction).adjective,
                       wordsFor(restriction).demand, fault);
}

std::optional<std::string> ruleBrokenBy(const RecordedSearch& session, Move move, std::size_t position) {
    const Exercise& exercise = session.task().exercise;
    if (exercise.kind == Exercise::Kind::Tree)
        return whyNoArc(session, move, position);
    if (std::optional<std::string> broken =
            restrictionBrokenBy(session, exercise.restriction, move, position))
        return broken;
    if (move.kind != Move::Kind::Resolve ||
        !restrictionBrokenBy(session, restrictionOf(exercise.direction), move, position))
        return std::nullopt;
    if (session.task().notation.isClassical())
        return exercise.direction == Exercise::Direction::TopDown
                   ? fmt::format(
                         "the exercise is top-down, so a step takes a clause with only negative literals, "
                         "and clause {} has a positive one",
                         numberOf(move.first.clause))
                   : fmt::format(
                         "the exercise is bottom-up, so a step takes a clause with only positive literals, "
                         "and clause {} has a negative one",
                         numberOf(move.second.clause));
    return exercise.direction == Exercise::Direction::TopDown
               ? fmt::format("the exercise is top-down, so a step takes a condition of a goal, and clause {} "
                             "is no goal",
                             numberOf(move.first.clause))
               : fmt::format("the exercise is bottom-up, so a step takes a conclusion of an assertion, and "
                             "clause {} has conditions",
                             numberOf(move.second.clause));
}

std::size_t lastPositionWithinTheRules(RecordedSearch& session) {
    std::size_t position = 0;
    while (position < session.position() && !faultInStep(session, position + 1))
        ++position;
    return position;
}

bool needsPrediction(const Exercise& exercise, Move move) {
    return exercise.prediction != Exercise::Prediction::None &&
           (move.kind == Move::Kind::Resolve || move.kind == Move::Kind::Factor ||
            move.kind == Move::Kind::Predict);
}

bool hidesItsClauses(const RecordedSearch& session) {
    return session.worksheet().hidesTheGraph;
}

void countPeek(RecordedSearch& session) {
    const Exercise& exercise = session.task().exercise;
    if (exercise.isSet && !session.worksheet().isSolved)
        ++session.help().hints;
}

std::optional<ExerciseReport> reportOnExercise(RecordedSearch& session) {
    const Exercise& exercise = session.task().exercise;
    if (!exercise.isSet)
        return std::nullopt;
    if (exercise.isInWriting())
        return reportOnWorksheet(session);
    const std::uint64_t steps = session.history()[session.position()].progress.steps;
    ExerciseReport report{taskOf(exercise),
                          false,
                          {},
                          steps,
                          session.help().hints,
                          session.help().wrongPredictions,
                          exercise.prediction,
                          {},
                          exampleFor(session.task())};
    report.growsATree = exercise.kind == Exercise::Kind::Tree;
    const bool isDone =
        session.problem().question->disclaimer.empty() &&
        (exercise.kind == Exercise::Kind::Tree ? hasGrownItsTree(session) : !session.answers().all().empty());
    const std::shared_ptr<const Origin>& origin = session.task().origin;
    if (origin && std::ranges::count(origin->settings, "goal", &Setting::name) > 0) {
        report.standing = "Not solved. The goal is not the one that was set.";
    } else if (const std::optional<std::string> fault = faultInSteps(session)) {
        report.standing = "Not solved. " + *fault + " Go back to before it.";
    } else if (exercise.within && steps + (isDone ? 0 : 1) > *exercise.within) {
        report.standing = fmt::format("Not solved: {} {}. Go back and try another way.",
                                      counted(steps, "step"), isDone ? "are too many" : "and no refutation");
    } else {
        report.solved = isDone;
        session.worksheet().isSolved = session.worksheet().isSolved || isDone;
        report.standing = (isDone ? "Solved in " : "Not solved yet, after ") + counted(steps, "step") + ".";
    }
    return report;
}

} // namespace konnex
