#pragma once

#include "core/logic/clause.h"
#include "core/logic/input_clause.h"
#include "core/logic/primitive.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

namespace konnex {

/// A set of clauses, numbered from 1, and the question that is asked of them.
struct Problem {
    [[nodiscard]] const InputClause* input(ClauseId id) const {
        return numberOf(id) >= 1 && numberOf(id) <= clauses.size() ? &clauses[numberOf(id) - 1] : nullptr;
    }
    [[nodiscard]] bool isHorn() const {
        return std::ranges::all_of(clauses, [](const InputClause& input) { return input.clause->isHorn(); });
    }
    [[nodiscard]] bool hasGoal() const {
        return std::ranges::any_of(clauses, [](const InputClause& input) { return input.clause->fromGoal; });
    }

    /// Whether the goal has a clause with a conclusion, as that of `P -> Q` has.
    [[nodiscard]] bool goalAssumes() const {
        return std::ranges::any_of(clauses, [](const InputClause& input) {
            return input.clause->fromGoal && !input.clause->isDenial();
        });
    }

    /// Whether a condition with this atom is evaluated.
    [[nodiscard]] bool isPrimitive(Term atom) const {
        return hasPrimitives && primitiveOf(terms, atom) && !redefined.contains(terms.symbol(atom));
    }

    /// Whether a subgoal is to be reported as a condition of an answer.
    [[nodiscard]] bool isUnsolved(Term atom) const {
        atom = withoutNegations(terms, atom);
        return atom.isApplication() && unsolved.contains(terms.symbol(atom));
    }

    TermBank terms;
    std::vector<InputClause> clauses;
    /// Taken on trust, to transform and reject goals. They are numbered from 1 by themselves.
    std::vector<InputClause> properties;
    /// What a finite model of the procedures must also satisfy, to serve as a diagram.
    std::vector<InputClause> diagram;
    /// The predicates whose atoms are reported as the conditions of an answer.
    absl::flat_hash_set<Symbol> unsolved;
    /// The variables that an answer binds.
    std::vector<Symbol> goalVariables;
    /// Whether the goal is a sentence to prove, which makes a refutation a "theorem".
    bool hasConjecture = false;
    absl::flat_hash_map<Symbol, Witness> witnesses;
    /// Whether any atom is marked with an arrow.
    bool hasArrows = false;
    /// Whether the notation has primitives.
    bool hasPrimitives = false;
    /// Prolog computes more than integers, so what those cannot express is left undecided.
    bool hasPrologArithmetic = false;
    /// The primitives that the file defines itself.
    absl::flat_hash_set<Symbol> redefined;
    /// Equations are asserted and primitives used, and no axiom can put equals for equals inside those.
    bool mixesEqualityWithPrimitives = false;
    /// The heads of the sides of the asserted equations, which `Diff` cannot tell from anything.
    absl::flat_hash_set<std::uint32_t> equatedHeads;
    /// One of those sides is a variable.
    bool equatesAnything = false;
    /// For each predicate with a `@mode`, which arguments are inputs.
    absl::flat_hash_map<Symbol, std::vector<bool>> modes;
    /// The unsound rules that an old session was saved with are allowed, and so no verdict is given.
    /// docs/sessions.md lists them.
    bool usesWithdrawnRules = false;
};

} // namespace konnex
