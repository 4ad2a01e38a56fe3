#pragma once

#include "core/syntax/document.h"

namespace konnex {

bool looksLikeProlog(std::string_view text);

/// Reads the document's first source as pure Prolog: Horn clauses, `?-` goals, `\+`, `=`, `dif` and integer
/// arithmetic. Errors go to the document's diagnostics.
void readProlog(Document& document, Budget& budget);

/// Reads the document's last source as a goal. Throws SyntaxError.
Statement readPrologGoal(Document& document);

/// Reports each call of a predicate that has no clauses and is not declared dynamic. It may be one of
/// Prolog's built-ins, and to let it fail quietly would give a wrong verdict.
void reportUnknownPredicates(Document& document);

} // namespace konnex
