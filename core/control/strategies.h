#pragma once

#include "core/control/strategy.h"

namespace konnex {

struct StrategySpec {
    std::string_view name;
    std::string_view summary;
    std::unique_ptr<Strategy> (*make)(Workplace);
};

/// Every strategy but `auto`. A new one is added to this list and nowhere else.
std::span<const StrategySpec> strategySpecs();

/// The strategies that a name stands for, the most promising first. Only `auto` stands for several.
/// On a graph, those that compile clauses stand for `top-down`.
std::vector<const StrategySpec*> strategiesFor(std::string_view name, const Problem& problem);

std::unique_ptr<Strategy> makeSimplest(Workplace place);
std::unique_ptr<Strategy> makeTopDown(Workplace place);
std::unique_ptr<Strategy> makeBottomUp(Workplace place);
std::unique_ptr<Strategy> makeTopDownWithLemmas(Workplace place);
std::unique_ptr<Strategy> makeBidirectional(Workplace place);
std::unique_ptr<Strategy> makeMiddleOut(Workplace place);
std::unique_ptr<Strategy> makeArrows(Workplace place);

std::unique_ptr<Strategy> makeOrdered(Workplace place);

} // namespace konnex
