#pragma once

#include "core/syntax/document.h"

namespace konnex {

/// The constants in some atoms that the notation takes to be unequal: TPTP's distinct objects and integers.
std::set<Term> distinctObjectsIn(const TermBank& terms, std::span<const Term> atoms, Format format);

/// The clauses that give `=` its meaning for a procedure that knows only resolution (Kowalski, chapter 2).
/// Where `=` occurs only in conditions, `x = x` is enough.
std::vector<Statement> equalityAxioms(TermBank& terms, const std::vector<Statement>& statements,
                                      Format format, Budget& budget, const std::set<Term>& otherObjects = {});

} // namespace konnex
