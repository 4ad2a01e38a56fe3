#pragma once

// The predicates that a Prolog program cannot treat as its own.

#include "core/logic/term.h"

namespace konnex {

/// A cut, a conjunction, a disjunction or a conditional.
bool isControl(const TermBank& terms, Term goal);
/// The compiler knows its meaning, so it cannot be given clauses.
bool isFixed(const TermBank& terms, Term head);
/// SWI-Prolog keeps its own definition of it, as the ISO standard says.
bool isStandard(const SymbolTable& symbols, Symbol predicate);
/// A pure program is read with its meaning, so a program that defines it is not pure.
bool isTakenByLogic(const TermBank& terms, Term head);
/// As a fact, it would be read as a rule, a query or a directive.
bool isSentenceForm(const TermBank& terms, Term head);

} // namespace konnex
