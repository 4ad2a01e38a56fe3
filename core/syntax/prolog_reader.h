#pragma once

#include "core/syntax/document.h"

namespace konnex {

bool looksLikeProlog(std::string_view text);
/// The first part of a comparison or `is` that is no variable, integer or integer operation. Null if there is
/// none.
Term firstNonArithmeticIn(const TermBank& terms, Term atom, std::string_view division = "//");

/// Reads the document's first source as a program, and each of its clauses as logic too, if it can be.
/// Errors go to the document's diagnostics.
void readProlog(Document& document, Budget& budget);

/// Reads the document's last source as a goal. Throws SyntaxError.
Statement readPrologGoal(Document& document);

/// Notes the first clause that is more than logic, and then drops the statements. A predicate with no clauses
/// counts as such: it may be a built-in, and to let it fail quietly would give a wrong verdict. Of the
/// queries of a pure program only the goal stays.
void judgePurity(Document& document);

} // namespace konnex
