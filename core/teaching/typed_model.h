#pragma once

#include "core/logic/budget.h"
#include "core/question/problem.h"
#include "core/syntax/term_writer.h"
#include "core/teaching/prediction.h"

namespace konnex {

/// Why a model that a student has typed does not make the premises true and the conclusion false. It is
/// tested on the sentences as they were written, so it needs no Skolem symbols. Throws LimitReached.
std::optional<AnswerFault> faultInCountermodel(const TermWriter& writer, const Question& question,
                                               const std::string& text, Budget& budget);
/// The predicates, functions and constants of those sentences, as in `P(·)`.
std::vector<std::string> vocabularyOf(const TermBank& terms, const Question& question);

/// Each sentence as a closed formula, in writing.
std::vector<std::string> closedSentencesOf(const TermWriter& writer, const Question& question);
bool hasSymbolsWithArguments(const TermBank& terms, const Question& question);

} // namespace konnex
