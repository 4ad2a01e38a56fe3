#pragma once

#include "core/control/move.h"

#include <string>

namespace konnex {

class Session;

/// What the exercise asks about a move, with the names that the answer has to use.
std::string predictionWanted(Session& session, Move move);
/// What is wrong with a student's unifier or resolvent. It never gives the right one away.
std::optional<std::string> faultInPrediction(Session& session, Move move, const std::string& prediction);

} // namespace konnex
