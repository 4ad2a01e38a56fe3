#pragma once

#include <array>
#include <cstdint>

namespace konnex {

/// What the guide is told about a link. None of it depends on the names of symbols. A part is an atom, or a
/// side of an equation. A share is in 64ths, and what is true counts 3. To change this list is to need a new
/// guide.
// clang-format off
enum class LinkTrait : std::uint8_t {
    // The shape of its result.
    Size, Variables, DistinctVariables, RepeatedVariables, UnboundVariables, Nesting, Conclusions, Conditions,
    ConcludedEquations, AskedEquations, GroundAtoms, FlatAtoms, Guards, SizeOfConclusions, HeaviestPart,
    LighterSides, VariableSides, LightestAtom, Components, HeaviestComponent, GroundSymbols, RepeatedSubterms,
    // The symbols of its result.
    GoalFunctions, GoalConstants, GoalPredicates, OtherConstants, Witnesses, Distance, Farthest, Rarity, Rarest,
    DistinctSymbols,
    // Where else they are found: a symbol directly under another, a whole subterm, or an instance of one.
    GoalPairs, InputPairs, NewPairs, SelfPairs, GoalTerms, InputTerms, ActiveTerms, NewGroundTerms, ActiveAtoms,
    FittingTerms, LargestFit, LargestMatch, FittingAtoms, Repeats,
    // How it is derived. The first two runs of five are of its parents.
    FirstSize, FirstAtoms, FirstDepth, FirstLinks, FirstFromGoal,
    SecondSize, SecondAtoms, SecondDepth, SecondLinks, SecondFromGoal,
    FromGoal, Depth, Leaves, GoalShare, Cases, IsSuperposition, IsInput, HasOneParent, IsAtTop, ReplacedSize,
    Shrinkage, Growth, Siblings, Elder, Time,
    // The problem.
    Clauses, EquationShare, NonHornShare, NonUnitShare, GroundShare, MeanSize, GoalSize, Symbols, Splits,
    Count
};
// clang-format on

constexpr std::size_t linkTraitCount = static_cast<std::size_t>(LinkTrait::Count);

/// The logarithm of each trait, from 0 to 240.
using LinkDescription = std::array<std::int16_t, linkTraitCount>;

} // namespace konnex
