#pragma once

#include "core/logic/model.h"
#include "core/search/answer_writer.h"
#include "core/search/answers.h"
#include "core/search/report.h"
#include "core/snapshot/verdict.h"
#include "core/syntax/term_writer.h"

#include <functional>

namespace konnex {

/// Whether the question is a goal to solve, and neither a conjecture nor whether the clauses are consistent.
bool asksForASolution(const Problem& problem, const Notation& notation);

/// The only maker of a verdict. At most `mostAnswers` answers are written out, and none after the first once
/// `isLate` says so. The verdict then says how many were left out.
Verdict judge(const Report& report, const Notation& notation, std::size_t mostAnswers = ~std::size_t{0},
              const std::function<bool()>& isLate = {});
/// The verdict when a limit was reached before there was a search.
Verdict judge(Limit limit);

} // namespace konnex
