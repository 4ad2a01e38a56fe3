#pragma once

#include "core/logic/budget.h"
#include "core/logic/model.h"
#include "core/question/problem.h"

namespace konnex {

/// Whether every instance of every input clause is true in a model. The clauses must be within
/// `largestClause`. No model is reported until it has passed here.
bool isModelOf(const Problem& problem, const Model& model, Budget& budget);

/// The same for one clause.
bool holdsIn(const TermBank& terms, const Model& model, const Clause& clause, Budget& budget);

} // namespace konnex
