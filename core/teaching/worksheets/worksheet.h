#pragma once

#include "core/control/commands.h"
#include "core/syntax/diagnostic.h"

#include <atomic>

namespace konnex {

class RecordedSearch;
struct Problem;
struct Task;

// The exercises that are done in writing. kinds.h lists them.

/// Asks the first question, if the problem sets such an exercise.
void startWorksheet(RecordedSearch& search);
/// Takes a line if it is right.
std::optional<Refusal> enterLine(RecordedSearch& search, const std::string& typed,
                                 const std::atomic<bool>* stop);
/// Those that a student may use: the ones that the exercise lists, and those of the author's formula.
std::vector<std::string> symbolsOfTranslation(const Task& task, const Problem& problem);
/// Why the exercise cannot be solved, if a short search shows that.
std::optional<Diagnostic> warningAboutExercise(RecordedSearch& search);

} // namespace konnex
