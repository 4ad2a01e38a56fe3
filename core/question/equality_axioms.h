#pragma once

#include "core/syntax/document.h"

namespace konnex {

/// Notes the constants that the notation takes to be unequal: TPTP's distinct objects and integers.
void noteDistinctObjects(Document& document);

/// The clauses that give `=` its meaning for a procedure that knows only resolution (Kowalski, chapter 2).
/// Where `=` occurs only in conditions, `x = x` is enough.
std::vector<Statement> equalityAxioms(TermBank& terms, const std::vector<Statement>& statements,
                                      Format format, Budget& budget, const std::set<Term>& distinctObjects);

} // namespace konnex
