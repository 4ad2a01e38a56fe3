#pragma once

#include <cstdint>
#include <vector>

namespace konnex {

/// One of the orders in which links are taken. The lightest result goes first.
struct Queue {
    enum class Preference : std::uint8_t { None, FromGoal, Denials, NonDenials, Oldest };

    /// How many links it gives in each round.
    std::uint8_t turns = 1;
    Preference preference = Preference::None;
    // What a result weighs for each of these.
    float variable = 1, symbol = 2, goalSymbol = 2, depth = 0;
    /// Multiply the weight of the conclusions, and of the heaviest atom or side of an equation.
    float conclusions = 1, heaviest = 1;
};

/// The free choices of the ordered calculus.
struct Tuning {
    /// Which symbols are the greater ones.
    enum class Precedence : std::uint8_t { Rare, Frequent, ManyArguments, FewArguments, FarFromGoal, Unary };
    enum class Weights : std::uint8_t {
        Equal,
        ByRarity,
        ByArity,
        WeightlessTop, ///< Equal, but 0 for the greatest function if it is unary, as Knuth and Bendix had for
                       ///< the inverse.
    };
    /// Which condition, if any, gets all the links of its clause.
    enum class Selection : std::uint8_t {
        Maximal, ///< Only one that is maximal.
        Largest,
        LargestOrHornMaximal, ///< A Horn clause with one maximal atom uses that.
        MaximalFirst,
        FewestVariables,
        FewestLinks,
        GroundOrMaximal,
        FewestLinksOrMaximal, ///< The maximal conclusions are used if they get fewer links still.
    };

    Precedence precedence = Precedence::Rare;
    Weights weights = Weights::Equal;
    /// Atoms are compared by their predicates before their weights.
    bool predicatesFirst = false;
    Selection selection = Selection::MaximalFirst;
    /// Every input clause is linked before any link is taken.
    bool inputsFirst = true;
    std::vector<Queue> queues;

    // Each of these can lose a proof, so that running out of links then shows nothing.

    /// Equations that hold by associativity and commutativity are dropped.
    bool dropsPermutations = false;
    /// Only the assumptions within so many steps of the goal are used. 0 for all. See relevance.h.
    std::uint32_t relevanceDepth = 0;
    float relevanceTolerance = 1.5;
};

} // namespace konnex
