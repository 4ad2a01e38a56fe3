#pragma once

#include "core/engines/operators/operator.h"
#include "core/syntax/term_writer.h"

namespace konnex {

/// The operators that the goal can lead to, in the words of Sandewall's paper. With no goal: those for the
/// closed question and each question with one unknown, of every relation that has a rule.
std::string listOperators(const Problem& problem, const TermWriter& writer);
/// `R(known,?)` or `¬R(?,known)`
std::string textOf(const TermWriter& writer, const QuestionKind& kind);

} // namespace konnex
