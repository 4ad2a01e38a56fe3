#pragma once

#include "core/question/problem.h"

namespace konnex {

/// What is still true of the whole problem, when it is true of what a transformation or a search has made of
/// it.
struct Preserves {
    /// Its refutations refute the whole problem.
    bool refutations = true;
    /// If it is consistent, so is the whole problem.
    bool consistency = true;
};

/// A problem for a search to work on in the place of the whole one. Its clauses keep their numbers.
struct Transformation {
    Preserves preserves;
    /// Whether it would change the problem, and may be applied to it.
    bool (*applies)(const Problem&);
    void (*apply)(Problem&);
};

/// Leaves out the axioms of `@closed`, if nothing asks that a closed predicate be false or two names be
/// unequal.
extern const Transformation withoutUnusedCompletion;
/// Reads the primitives as ordinary predicates, so that what a formula asserts of one can be resolved with.
extern const Transformation withFreePrimitives;
/// Takes every evaluated condition for true.
extern const Transformation withPrimitivesGranted;

/// A pure clause, which holds the place of one that is left out.
InputClause placeholder(TermBank& terms, ClauseId id);
ClausePtr withoutEvaluatedConditions(Clause clause);
/// The clauses apart from the goal's that can take part in a proof of an atom with this predicate, numbered
/// afresh. `isEquated` says whether an equation may change the atom. The axioms of equality stay marked as
/// built in.
std::vector<InputClause> programFor(const Problem& problem, Symbol predicate, bool isEquated);

} // namespace konnex
