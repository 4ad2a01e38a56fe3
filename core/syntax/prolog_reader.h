#pragma once

#include "core/syntax/document.h"

namespace konnex {

bool looksLikeProlog(std::string_view text);
/// The first part of a comparison or `is` that is no variable, integer or integer operation. Null if there is
/// none.
Term firstNonArithmeticIn(const TermBank& terms, Term atom, std::string_view division = "//");

/// Reads the document's first source as pure Prolog: Horn clauses, `?-` goals, `\+`, `=`, `dif` and integer
/// arithmetic. Errors go to the document's diagnostics.
void readProlog(Document& document, Budget& budget);

/// Reads the document's last source as a goal. Throws SyntaxError.
Statement readPrologGoal(Document& document);

/// Reports each call of a predicate that has no clauses and is not declared dynamic. It may be one of
/// Prolog's built-ins, and to let it fail quietly would give a wrong verdict.
void reportUnknownPredicates(Document& document);

} // namespace konnex
