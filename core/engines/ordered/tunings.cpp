#include "core/engines/ordered/tunings.h"

namespace konnex {

// The tunings were drawn at random and tried on public problems. Those here each add most to the ones before
// them. docs/benchmarks.md has the method.

namespace {

using Prefers = Queue::Preference;
using Precedence = Tuning::Precedence;
using Weights = Tuning::Weights;
using Selects = Tuning::Selection;
using Queues = std::vector<Queue>;

constexpr Queue byAge{1, Prefers::Oldest};

// clang-format off
// The columns: turns, preference, variable, symbol, goal symbol, depth, conclusions, heaviest.
Queues halfFromTheGoal() {
    return {{5, Prefers::None,     1, 2, 2,   0,   2, 1},
            {5, Prefers::FromGoal, 1, 3, 3,   1,   2, 2},
            {1, Prefers::FromGoal, 1, 1, 0.1, 0.5, 1, 2}, byAge};
}

Queues denialsFirst() {
    return {{2, Prefers::None,    3, 2, 2,   0,   1, 2},
            {5, Prefers::Denials, 1, 2, 0.4, 0.5, 2, 2}, byAge};
}

Queues fewVariables() {
    return {{2, Prefers::None,     2, 1, 1,   0, 2, 1},
            {3, Prefers::Denials,  3, 2, 1,   0, 2, 1},
            {1, Prefers::FromGoal, 1, 2, 0.2, 0, 2, 1}, byAge};
}

Queues goalSymbols() {
    return {{3, Prefers::None, 3, 2, 0.4, 0, 1,   1},
            {3, Prefers::None, 1, 3, 0.6, 1, 0.7, 2}, byAge};
}

Queues shallowDenials() {
    return {{1, Prefers::None,    1, 1, 1,   0.1, 1, 1},
            {5, Prefers::Denials, 1, 2, 0.2, 1,   1, 1},
            {5, Prefers::Denials, 1, 2, 1,   0,   2, 2}, byAge};
}

Queues lightest() {
    return {{5, Prefers::None, 3, 2, 2, 0, 2,   1.5},
            {5, Prefers::None, 1, 2, 2, 0, 0.7, 1.5}, byAge};
}

Queues halfByAge() {
    return {{1, Prefers::None, 3, 2, 0.2, 0, 1, 1}, byAge};
}

// The columns: precedence, weights, predicates first, selection, inputs first, queues.
std::vector<Tuning> withoutEquality() {
    return {{Precedence::ManyArguments, Weights::Equal,    false, Selects::Maximal,              true,  halfFromTheGoal()},
            {Precedence::Rare,          Weights::ByRarity, false, Selects::FewestLinks,          true,  halfFromTheGoal()},
            {Precedence::ManyArguments, Weights::ByArity,  true,  Selects::Maximal,              true,  denialsFirst()},
            {Precedence::Rare,          Weights::Equal,    false, Selects::LargestOrHornMaximal, true,  lightest()},
            {Precedence::Frequent,      Weights::Equal,    true,  Selects::GroundOrMaximal,      false, halfByAge()},
            {Precedence::Unary,         Weights::Equal,    false, Selects::Maximal,              false, shallowDenials()},
            {Precedence::FarFromGoal,   Weights::Equal,    true,  Selects::FewestLinksOrMaximal, true,  goalSymbols()}};
}

std::vector<Tuning> withEquality() {
    return {{Precedence::ManyArguments, Weights::Equal,    false, Selects::Largest,              true,  fewVariables()},
            {Precedence::Frequent,      Weights::ByArity,  true,  Selects::FewestLinks,          true,  denialsFirst()},
            {Precedence::Rare,          Weights::ByRarity, true,  Selects::Maximal,              false, goalSymbols()},
            {Precedence::ManyArguments, Weights::Equal,    false, Selects::Maximal,              true,  halfFromTheGoal()},
            {Precedence::Rare,          Weights::ByRarity, false, Selects::LargestOrHornMaximal, false, lightest()},
            {Precedence::Unary,         Weights::Equal,    false, Selects::GroundOrMaximal,      true,  goalSymbols()}};
}
// clang-format on

} // namespace

Tuning defaultTuning(const Profile& profile) {
    if (profile.isUnitEquality)
        return {Precedence::Unary, Weights::WeightlessTop, false, Selects::Largest, true, fewVariables()};
    return (profile.concludesEquations ? withEquality() : withoutEquality()).front();
}

std::vector<Tuning> tuningsFor(const Profile& profile) {
    constexpr std::size_t worthFiltering = 60;
    constexpr std::size_t large = 1500;
    std::vector<Tuning> tunings = profile.concludesEquations ? withEquality() : withoutEquality();
    for (const std::size_t i : {0U, 1U, 2U})
        tunings[i].dropsPermutations = profile.concludesEquations;
    if (profile.isUnitEquality)
        tunings.insert(tunings.begin() + 1, defaultTuning(profile));
    if (!profile.hasGoal)
        return tunings;
    const auto filter = [&](std::size_t place, Tuning tuning, std::uint32_t depth, float tolerance) {
        tuning.relevanceDepth = depth;
        tuning.relevanceTolerance = tolerance;
        tunings.insert(tunings.begin() + static_cast<std::ptrdiff_t>(place), std::move(tuning));
    };
    if (profile.clauses > worthFiltering)
        filter(
            3,
            {Precedence::Frequent, Weights::ByArity, false, Selects::LargestOrHornMaximal, true, lightest()},
            2, 1);
    if (profile.clauses > large) {
        filter(0, tunings.front(), 4, 1.5);
        filter(1, tunings.back(), 2, 3);
    }
    return tunings;
}

} // namespace konnex
