#include "core/control/strategy_traits.h"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <string>

namespace konnex {

namespace {

// clang-format off
constexpr auto allStrategies = std::to_array<StrategyTraits>({
    {StrategyId::Auto, "auto", EngineKind::None, true, "Automatic choice", "Picks a strategy that suits the problem."},
    {StrategyId::TopDown, "top-down", EngineKind::Graph, true, "Top-down", "Works back from the goal, one atom at a time."},
    {StrategyId::BottomUp, "bottom-up", EngineKind::Graph, true, "Bottom-up", "Works forward from the assertions."},
    {StrategyId::Simplest, "simplest", EngineKind::Graph, false, "Simplest graph", "Takes the link that leaves the simplest graph."},
    {StrategyId::Bidirectional, "bidirectional", EngineKind::Graph, true, "Both directions", "Goes the way that has fewer alternatives."},
    {StrategyId::MiddleOut, "middle-out", EngineKind::Graph, true, "Middle-out", "Joins rules to rules first, then goes top-down."},
    {StrategyId::Arrows, "arrows", EngineKind::Graph, true, "Arrows", "Goes from atoms that send to atoms that wait."},
    {StrategyId::Levels, "levels", EngineKind::Graph, false, "Level by level", "Finishes each level before it starts the next."},
    {StrategyId::Weighted, "weighted", EngineKind::Graph, false, "Your own weight", "Takes the link of least weight."},
    {StrategyId::Ordered, "ordered", EngineKind::Saturation, false, "Ordered resolution", "Links only the greatest atoms. Equality is built in."},
    {StrategyId::Rounds, "rounds", EngineKind::Rounds, false, "Bottom-up in rounds", "Fires whole rules, until nothing new follows."},
    {StrategyId::Operators, "operators", EngineKind::Operators, false, "Operators", "Compiles the rules, and runs them from a queue."},
    {StrategyId::Prolog, "prolog", EngineKind::Prolog, false, "Prolog", "Depth first, left to right, in the order of the text."},
    {StrategyId::FiniteModels, "finite-models", EngineKind::FiniteModels},
    {StrategyId::Sat, "sat", EngineKind::Sat},
    {StrategyId::WholeProver, "prover", EngineKind::None},
    {StrategyId::ByHand, "", EngineKind::None},
});
// clang-format on

static_assert(allStrategies.size() == static_cast<std::size_t>(StrategyId::ByHand) + 1 &&
                  std::ranges::is_sorted(allStrategies, {}, &StrategyTraits::id),
              "Each StrategyId needs a row, in the same order.");

} // namespace

const StrategyTraits& traitsOf(StrategyId id) {
    return allStrategies.at(static_cast<std::size_t>(id));
}

const StrategyTraits* findStrategy(std::string_view name) {
    const auto* found = std::ranges::find(allStrategies, name, &StrategyTraits::name);
    return found == allStrategies.end() ? nullptr : found;
}

const StrategyTraits& strategyNamed(std::string_view name) {
    if (const StrategyTraits* found = findStrategy(name))
        return *found;
    throw std::invalid_argument("there is no strategy " + std::string(name));
}

std::span<const StrategyTraits> selectableStrategies() {
    return std::span(allStrategies).first(static_cast<std::size_t>(StrategyId::FiniteModels));
}

} // namespace konnex
