#pragma once

#include "core/syntax/document.h"

namespace konnex {

/// Turns a document's statements into numbered clauses: finds the goal, puts conclusions first, merges
/// identical atoms and adds the axioms of equality. The document's terms move to the problem.
Problem assemble(Document& document, Budget& budget);

} // namespace konnex
