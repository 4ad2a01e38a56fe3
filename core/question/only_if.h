#pragma once

#include "core/logic/budget.h"
#include "core/syntax/document.h"

namespace konnex {

/// For each `@closed` predicate, adds the only-if half of its definition, and the axioms that make its names
/// unique (Clark 1978).  Errors go to the document's
/// diagnostics.
void addOnlyIfHalves(Document& document, Budget& budget);

} // namespace konnex
