#pragma once

#include "core/control/strategy.h"

namespace konnex {

struct StrategySpec {
    std::string_view name;
    std::string_view summary;
    std::unique_ptr<Strategy> (*make)(SearchContext);
};

/// Every strategy but `auto`. A new one is added to this list and nowhere else.
std::span<const StrategySpec> strategySpecs();

/// The strategies that a name stands for, the most promising first. Only `auto` stands for several.
/// On a graph, those that compile clauses stand for `top-down`.
std::vector<const StrategySpec*> strategiesFor(std::string_view name, const Problem& problem);

std::unique_ptr<Strategy> makeSimplest(SearchContext context);
std::unique_ptr<Strategy> makeTopDown(SearchContext context);
std::unique_ptr<Strategy> makeBottomUp(SearchContext context);
std::unique_ptr<Strategy> makeTopDownWithLemmas(SearchContext context);
std::unique_ptr<Strategy> withGlobalStrategies(SearchContext context,
                                               std::unique_ptr<Strategy> (*makePlain)(SearchContext));
std::unique_ptr<Strategy> makeBidirectional(SearchContext context);
std::unique_ptr<Strategy> makeMiddleOut(SearchContext context);
std::unique_ptr<Strategy> makeArrows(SearchContext context);

std::unique_ptr<Strategy> makeOrdered(SearchContext context);

} // namespace konnex
