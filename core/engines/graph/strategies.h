#pragma once

#include "core/engines/graph/strategy.h"

namespace konnex {

/// `id` runs on the graph's engine.
std::unique_ptr<Strategy> makeStrategy(StrategyId id, SearchContext context);

/// Those that step on a graph for a strategy, the most promising first. Only `auto` stands for several. Those
/// that compile clauses stand for `top-down`.
absl::InlinedVector<StrategyId, 4> graphStrategiesFor(const Options& options, const Problem& problem);

std::unique_ptr<Strategy> makeSimplest(SearchContext context);
std::unique_ptr<Strategy> makePlainChoice(SearchContext context);
std::unique_ptr<Strategy> makeTopDown(SearchContext context);
std::unique_ptr<Strategy> makeBottomUp(SearchContext context);
std::unique_ptr<Strategy> makeTopDownWithLemmas(SearchContext context);
std::unique_ptr<Strategy> withGlobalStrategies(SearchContext context,
                                               std::unique_ptr<Strategy> (*makePlain)(SearchContext));
std::unique_ptr<Strategy> makeBidirectional(SearchContext context);
std::unique_ptr<Strategy> makeMiddleOut(SearchContext context);
std::unique_ptr<Strategy> makeArrows(SearchContext context);
std::unique_ptr<Strategy> makeLevels(SearchContext context);
std::unique_ptr<Strategy> makeWeighted(SearchContext context);

} // namespace konnex
