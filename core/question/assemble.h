#pragma once

#include "core/question/clausal_form.h"
#include "core/question/problem.h"

namespace konnex {

/// If nothing else is the goal, the last denial becomes it.
void chooseGoal(Document& document);

/// Puts conclusions first, merges identical atoms and numbers the variables. `question` may be null.
Clause clauseOf(TermBank& terms, const Statement& statement, Term question,
                std::vector<Arrow>* arrows = nullptr);

/// Gives each atom of each clause the form that Meaning::literalFor says.
void putInSearchForm(Document& document, const Meaning& meaning);

/// Turns a document with no formulas left into numbered clauses, with the axioms of equality.
/// The document's terms move to the problem.
Problem assemble(Document& document, Budget& budget);

/// The tuple of a goal's named variables, if it has any. They become the problem's goal variables.
Term questionOf(std::span<const Symbol> names, Problem& problem);

/// Withdraws `@unsolved`. It stays for a predicate that is negated, where failure is not what was written.
void solveTheUnsolved(Problem& problem);

} // namespace konnex
