#pragma once

#include "core/control/move.h"
#include "core/snapshot/standing.h"
#include "core/syntax/exercise.h"

namespace konnex {

class RecordedSearch;

/// The restriction that the direction of an exercise comes to.
Restriction restrictionOf(Exercise::Direction direction);
// Why a restriction, or the exercise, does not allow a move from the graph at a position.
std::optional<std::string> restrictionBrokenBy(const RecordedSearch& session, Restriction restriction,
                                               Move move, std::size_t position);
std::optional<std::string> ruleBrokenBy(const RecordedSearch& session, Move move, std::size_t position);
/// Of those that stand. All the steps up to it were taken by hand, as the exercise asks.
std::size_t lastPositionWithinTheRules(RecordedSearch& session);
bool needsPrediction(const Exercise& exercise, Move move);

/// While the student works in writing, and the graph would be in the way or give the answer.
bool hidesItsClauses(const RecordedSearch& session);
/// Counts a look at what a strategy would do as a hint, unless the exercise has been solved.
void countPeek(RecordedSearch& session);

/// Nothing if the problem sets no exercise. Every step is judged anew, so a saved session cannot vouch for
/// itself.
std::optional<ExerciseReport> reportOnExercise(RecordedSearch& session);

} // namespace konnex
