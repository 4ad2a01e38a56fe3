#pragma once

#include "core/logic/clause.h"
#include "core/logic/primitive.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

namespace konnex {

/// Which way the links of an atom point, for the `arrows` strategy.
struct Arrow {
    enum class Direction : std::uint8_t { Unmarked, Sends, Waits };
    Direction direction = Direction::Unmarked;
    /// Orders the atoms of a clause. 0 means no number.
    std::uint16_t number = 0;

    /// Unmarked atoms work top-down.
    [[nodiscard]] bool sends(Side side) const {
        return direction == Direction::Unmarked ? side == Side::Condition : direction == Direction::Sends;
    }
    bool operator==(const Arrow&) const = default;
};

/// A formula that clauses were made from.
struct Sentence {
    std::string label, text;
    bool isConjecture = false;
};

/// What a Skolem symbol stands for.
struct Witness {
    /// `sk1(x) stands for the y`
    std::string role;
    std::shared_ptr<const Sentence> sentence;
};

struct InputClause {
    ClausePtr clause;
    /// The user's name for it, if any.
    std::string label;
    /// Its line in the main file, or 0 if it comes from elsewhere.
    std::uint32_t line = 0;
    /// One for each atom, or none.
    std::vector<Arrow> arrows;
    /// Where it came from, in words, if the user did not write it as a clause.
    std::string origin;
    std::shared_ptr<const Sentence> sentence = {};
    /// An axiom of equality that the ordered rules and finite models have no need of.
    bool isBuiltIn = false;
};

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
