#pragma once

#include <cstdint>
#include <vector>

namespace konnex {

/// One of the orders in which links are taken. The lightest result goes first.
struct Queue {
    enum class Preference : std::uint8_t { None, FromGoal, Denials, NonDenials, Oldest, Ground, Horn };

    /// How many links it gives in each round.
    std::uint8_t turns = 1;
    Preference preference = Preference::None;
    // What a result weighs for each of these.
    float variable = 1, symbol = 2, goalSymbol = 2, depth = 0;
    /// Multiply the weight of the conclusions, and of the heaviest atom or side of an equation.
    float conclusions = 1, heaviest = 1;
    /// Are added for each atom, and for each step that a symbol is away from the goal.
    float atom = 0, distance = 0;
    /// Multiplies what the guide makes of the link, which is added too.
    float guide = 0;
};

/// The free choices of the ordered calculus.
struct SaturationOptions {
    /// Which symbols are the greater ones.
    enum class Precedence : std::uint8_t {
        Rare,
        Frequent,
        ManyArguments,
        FewArguments,
        FarFromGoal,
        Unary,
        RareOfAnyArity
    };
    enum class Weights : std::uint8_t {
        Equal,
        ByRarity,
        ByArity,
        WeightlessTop, ///< Equal, but 0 for the greatest function if it is unary, as Knuth and Bendix had for
                       ///< the inverse.
        None,          ///< Terms are in the lexicographic path ordering.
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

    /// Which clauses are split: those with conclusions in two components, or all that have two.
    enum class Splitting : std::uint8_t { None, Conclusions, All };

    /// Which symbols are replaced by what an equation defines them as.
    enum class Unfolding : std::uint8_t { None, Functions, All };

    [[nodiscard]] bool needsAGoal() const { return needsSupport || relevanceDepth > 0; }
    [[nodiscard]] bool isGuided() const;
    /// The same, but for all that can lose a proof.
    [[nodiscard]] SaturationOptions withoutShortcuts() const;

    Precedence precedence = Precedence::Rare;
    Weights weights = Weights::Equal;
    /// Atoms are compared by their predicates before their weights.
    bool predicatesFirst = false;
    Selection selection = Selection::MaximalFirst;
    /// Every input clause is linked before any link is taken.
    bool inputsFirst = true;
    std::vector<Queue> queues;
    /// The terms of the goal that have no variable are given names.
    bool abbreviatesGoal = false;

    // Each of these can lose a proof, so that running out of links then shows nothing.

    /// Equations that hold by associativity and commutativity are dropped.
    bool dropsPermutations = false;
    /// Only the assumptions within so many steps of the goal are used. 0 for all. See relevance.h.
    std::uint32_t relevanceDepth = 0;
    float relevanceTolerance = 1.5;
    Splitting splitting = Splitting::None;
    /// A conclusion can be selected like a condition (Hoder, Reger, Suda and Voronkov 2016).
    bool selectsConclusions = false;
    /// One end of each link descends from the goal: the set of support (Wos, Robinson and Carson 1965).
    bool needsSupport = false;
    /// A result with more symbols would not be reached in the time, and is dropped (Riazanov and Voronkov
    /// 2003). 0 for no bound.
    std::uint32_t largestResult = 0;
    /// An equation gets no links if its sides meet whichever way its variables are ordered.
    bool skipsJoinable = false;

    // These lose none.

    Unfolding unfolding = Unfolding::None;
    bool dropsUnusedDefinitions = false;
    /// A link goes first if its result is one atom that contradicts another.
    bool looksAhead = false;
    bool resolvesExtensionality = false;
};

} // namespace konnex
