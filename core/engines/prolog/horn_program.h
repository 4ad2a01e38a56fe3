#pragma once

#include "core/logic/program.h"
#include "core/question/problem.h"

namespace konnex::machine {

/// Horn clauses of any notation as a program. Their predicates get symbols of their own, so that none is
/// taken for one of Prolog's. The denials are its queries, the goal first.
Program programOf(Problem& problem);

} // namespace konnex::machine
