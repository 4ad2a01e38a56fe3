#pragma once

// A computation that builds its output piece by piece would copy the whole partial answer at every step.
// So a long answer is folded: it becomes fold(pattern, x1, ..., xn), where the pattern is hidden from
// substitutions and only the variables stay open.

#include "core/logic/term.h"

namespace konnex {

bool isWorthFolding(const TermBank& terms, Term answer);
Term fold(TermBank& terms, Term answer);
/// Undoes the last fold, if there is one.
Term unfoldOnce(TermBank& terms, Term answer);
/// The plain tuple of values.
Term unfold(TermBank& terms, Term answer);

/// Stands for alternatives that were too many to carry along. A refutation with it gives no answer.
Term lostAnswer(TermBank& terms);
inline bool isLost(const TermBank& terms, std::span<const Term> answers) {
    return answers.size() == 1 && terms.arity(answers.front()) == 0;
}

} // namespace konnex
