#pragma once

#include "core/logic/term.h"

namespace konnex::plain {

/// Whether an atom is a row of the table of Diff or of arithmetic, worked out without the search's evaluator.
bool isFact(TermBank& terms, Term atom);
/// The one row that such an atom could match, if its arguments leave no choice. Otherwise null.
Term candidateRow(TermBank& terms, Term atom);

} // namespace konnex::plain
