#pragma once

#include "core/control/move.h"

#include <optional>
#include <string>

namespace konnex {

class RecordedSearch;

/// What the exercise asks about a move, with the names that the answer has to use.
std::string predictionWanted(RecordedSearch& session, Move move);
/// Why a student's answer was not taken. It never gives the right one away.
struct AnswerFault {
    std::string why;
    /// Otherwise it could not be read or judged, and is not held against the student.
    bool isWrong = true;
};

/// For two terms that share the variables with these names. Throws SyntaxError.
std::optional<AnswerFault> faultInUnifier(const RecordedSearch& session, Term first, Term second,
                                          std::vector<Symbol> names, const std::string& text);
/// Of a unifier or a resolvent.
std::optional<AnswerFault> faultInPrediction(RecordedSearch& session, Move move,
                                             const std::string& prediction);

} // namespace konnex
