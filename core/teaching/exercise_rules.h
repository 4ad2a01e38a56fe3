#pragma once

#include "core/control/move.h"
#include "core/syntax/exercise.h"

namespace konnex {

class RecordedSearch;

/// Whether a link goes in the direction that an exercise asks for.
bool goesAsAsked(const Exercise& exercise, const Clause& caller, const Clause& procedure);
/// Why the exercise does not allow a move.
std::optional<std::string> ruleBrokenBy(const RecordedSearch& session, Move move);
bool needsPrediction(const Exercise& exercise, Move move);

/// While the clauses are what the student has to find.
bool hidesItsClauses(const RecordedSearch& session);
/// Counts a look at what a strategy would do as a hint, unless the exercise has been solved.
void countPeek(RecordedSearch& session);

/// How a student stands with an exercise, on the steps that stand.
struct ExerciseReport {
    /// The rules, as a sentence.
    std::string task;
    bool solved = false;
    /// Why it is solved or not, as a sentence.
    std::string standing;
    std::uint64_t steps = 0;
    std::uint32_t hints = 0, wrongPredictions = 0;
    Exercise::Prediction prediction = Exercise::Prediction::None;
    /// What the student is to type now, in an exercise that is not done on the graph.
    std::string question = {};
    /// How to write what is typed.
    std::string example = {};
};

/// Nothing if the problem sets no exercise. Every step is judged anew, so a saved session cannot vouch for
/// itself.
std::optional<ExerciseReport> reportOnExercise(RecordedSearch& session);

} // namespace konnex
