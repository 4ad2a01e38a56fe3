#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace konnex {

/// Whatever can choose a step.
enum class StrategyId : std::uint8_t {
    Auto,
    TopDown,
    BottomUp,
    Simplest,
    Bidirectional,
    MiddleOut,
    Arrows,
    Levels,
    Weighted,
    Ordered,
    Rounds,
    Operators,
    Prolog,
    // No option asks for these.
    FiniteModels,
    Sat,
    WholeProver, ///< Its proof is played as steps.
    ByHand,
};

/// The engine that a strategy runs on.
enum class EngineKind : std::uint8_t {
    None,
    Graph,
    Saturation,
    Rounds,
    Operators,
    Prolog,
    FiniteModels,
    Sat
};

/// All that the rest of the program may ask of a strategy.
struct StrategyTraits {
    /// Its steps are those of compiled clauses, and leave a graph as it is.
    [[nodiscard]] bool compiles() const {
        return engine == EngineKind::Rounds || engine == EngineKind::Operators ||
               engine == EngineKind::Prolog;
    }
    /// A session can take its steps on the graph.
    [[nodiscard]] bool stepsOnTheGraph() const {
        return engine == EngineKind::Graph || engine == EngineKind::Saturation;
    }

    StrategyId id;
    /// As `--strategy` and saved sessions have it.
    std::string_view name;
    EngineKind engine;
    /// It honours `--select` and `--search`.
    bool obeysOrders = false;
    /// What the window calls it, and what it does, in a line. Empty if no option asks for it.
    std::string_view title = {}, effect = {};
};

const StrategyTraits& traitsOf(StrategyId id);
/// Null if there is none. The empty name stands for a person.
const StrategyTraits* findStrategy(std::string_view name);
/// Throws std::invalid_argument if there is none.
const StrategyTraits& strategyNamed(std::string_view name);
/// Those that an option can ask for.
std::span<const StrategyTraits> selectableStrategies();

} // namespace konnex
