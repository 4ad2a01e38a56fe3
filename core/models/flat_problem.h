#pragma once

#include "core/logic/budget.h"
#include "core/question/problem.h"

namespace konnex {

/// Clauses that only define some symbols, and so can be made true in any model of the others. They are looked
/// at last, when the tables of the other symbols have been settled.
struct Deferral {
    absl::flat_hash_set<ClauseId> clauses;
    absl::flat_hash_set<Symbol> symbols;
};

/// A clause with no nested terms. Each variable and each subterm has a slot, which holds an individual.
struct FlatClause {
    static constexpr std::uint32_t none = ~0U;

    /// A table looked up at some slots. With no table, it is the individual in its one slot.
    struct Lookup {
        std::uint32_t table = none;
        absl::InlinedVector<std::uint32_t, 4> arguments;
    };

    struct Atom {
        Lookup lookup;
        /// For an equation: the slot that the lookup is said to equal.
        std::uint32_t value = none;
        Side side = Side::Condition;
    };

    /// A variable has no table. A slot comes after its arguments.
    struct Slot {
        Lookup lookup;
        /// Those in which it is the last slot.
        std::vector<Atom> atoms;
        /// How many variables its term has, and how many of its arguments are not variables.
        std::uint32_t variables = 0, openArguments = 0;
        std::uint32_t sort = 0;

        [[nodiscard]] bool isVariable() const { return lookup.table == none; }
    };

    std::vector<Atom> propositions;
    std::vector<Slot> slots;
    /// The slots that the atoms themselves look at, other than variables.
    std::vector<std::uint32_t> read;
    std::uint32_t variables = 0;
    bool isDeferred = false;
};

/// The clauses of a problem, as the search for a finite model wants them.
struct FlatProblem {
    struct Signature {
        Term example;
        bool isPredicate = false;
        std::uint32_t arity = 0;
        /// Of a function's value. Individuals can be renamed in each sort by itself.
        std::uint32_t sort = 0;
        bool isDeferred = false;
        std::vector<std::uint32_t> sortsOfArguments = {};
    };

    /// The clauses must be within `largestClause`, and have no primitives.
    FlatProblem(const Problem& problem, Budget& budget, const Deferral& deferral = {});

    std::vector<Signature> tables;
    std::vector<FlatClause> clauses;
    /// It has no atoms, and a slot for each term that has no variable. Those of the goal come first.
    FlatClause groundTerms;
    /// No clause concludes an equation, so a model can be made larger by copying an individual.
    bool isMonotone = true;
    /// By sort: how many constants it has, or 0 if it has other terms too.
    std::vector<std::uint32_t> names;
};

} // namespace konnex
