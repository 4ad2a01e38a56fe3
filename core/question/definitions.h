#pragma once

#include "core/logic/formula.h"
#include "core/logic/sentence.h"
#include "core/question/fresh_symbols.h"

namespace konnex {

/// Where distributing ∨ over ∧ would multiply clauses, a part is replaced by a new atom. Returns the formula
/// in conjunction with the definitions of those atoms, which is satisfiable exactly when it was.
/// The formula must hold no truth values.
Formula withDefinitions(TermBank& terms, FreshSymbols& fresh, Formula formula, ClausalForm& record);

} // namespace konnex
