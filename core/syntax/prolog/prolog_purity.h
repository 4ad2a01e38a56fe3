#pragma once

#include "core/syntax/document.h"

namespace konnex {

/// The first part of a comparison or `is` that is no variable, integer or integer operation. Null if there is
/// none.
Term firstNonArithmeticIn(const TermBank& terms, Term atom, std::string_view division = "//");

/// Notes the first clause that is more than logic, and then drops the statements. A predicate with no clauses
/// counts as such: it may be a built-in, and to let it fail quietly would give a wrong verdict. Of the
/// queries of a pure program only the goal stays.
void judgePurity(Document& document);

} // namespace konnex
