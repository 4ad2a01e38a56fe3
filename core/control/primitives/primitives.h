#pragma once

#include "core/control/incompleteness.h"
#include "core/control/move.h"
#include "core/graph/procedure.h"
#include "core/question/problem.h"

namespace konnex {

class Negation;

/// Evaluates the primitive conditions of one problem.
class Primitives {
public:
    Primitives(Problem& problem, Budget& budget, Negation& negation)
        : problem_(&problem), terms_(&problem.terms), budget_(&budget), negation_(&negation),
          unifier_(problem.terms) {}

    /// About how many solutions an atom has, or nothing if it is not ready.
    std::optional<double> estimate(Term atom);
    bool isReady(const Literal& literal) { return literal.primitive && estimate(literal.atom); }

    /// The instance of a ready atom that is its row number `index`, or null. Sets `incompleteness` if a
    /// negation cannot be decided.
    Term row(Term atom, std::uint32_t index, Incompleteness& incompleteness);
    /// Resolves a ready condition with its next solution, and deletes its clause when there is none after
    /// that. Returns the new clause, if any. Sets `incompleteness` if a negation cannot be decided.
    ClausePtr evaluate(Procedure& procedure, Occurrence condition, Incompleteness& incompleteness);

private:
    /// Whether Prolog would give a comparison or `is` another value than the table does, or an error.
    bool differsInProlog(Primitive primitive, Term atom);

    /// A Skolem term may stand for any individual, so that it fails to match a name shows nothing.
    [[nodiscard]] bool isWitness(Term term) const;
    [[nodiscard]] bool holdsAWitness(Term term) const;
    /// At a place where neither has a variable, a Skolem term or a side of an equation.
    [[nodiscard]] bool clashForCertain(Term left, Term right) const;

    const Problem* problem_;
    TermBank* terms_;
    Budget* budget_;
    Negation* negation_;
    Unifier unifier_;
};

/// Takes any open move of a graph that inherits its links, and leaves the deletion rules to the caller.
ClausePtr apply(Move move, Procedure& procedure, Primitives& primitives, Incompleteness& incompleteness);

} // namespace konnex
