#pragma once

#include "core/control/move.h"

#include <string>

namespace konnex {

class RecordedSearch;

/// What the exercise asks about a move, with the names that the answer has to use.
std::string predictionWanted(RecordedSearch& session, Move move);
/// What is wrong with a student's unifier or resolvent. It never gives the right one away.
std::optional<std::string> faultInPrediction(RecordedSearch& session, Move move,
                                             const std::string& prediction);

} // namespace konnex
