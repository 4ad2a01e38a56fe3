#include "core/engines/graph/strategies.h"

#include <stdexcept>

namespace konnex {

std::unique_ptr<Strategy> makeStrategy(StrategyId id, SearchContext context) {
    switch (id) {
    case StrategyId::TopDown: return makeTopDown(context);
    case StrategyId::BottomUp: return makeBottomUp(context);
    case StrategyId::Simplest:
        return context.options->deletion.isPlain ? makePlainChoice(context) : makeSimplest(context);
    case StrategyId::Bidirectional: return makeBidirectional(context);
    case StrategyId::MiddleOut: return makeMiddleOut(context);
    case StrategyId::Arrows: return makeArrows(context);
    case StrategyId::Levels: return makeLevels(context);
    case StrategyId::Weighted: return makeWeighted(context);
    default: throw std::logic_error("makeStrategy has no case for " + std::string(traitsOf(id).name));
    }
}

absl::InlinedVector<StrategyId, 4> graphStrategiesFor(const Options& options, const Problem& problem) {
    using enum StrategyId;
    if (options.usesItsWeight())
        return {Weighted};
    if (const StrategyTraits& strategy = options.traits(); strategy.id != Auto)
        return {strategy.compiles() ? TopDown : strategy.id};
    if (options.deletion.isPlain || options.restriction != Restriction::None)
        return {Simplest};
    absl::InlinedVector<StrategyId, 4> ids{Simplest, TopDown, BottomUp};
    if (problem.isHorn())
        ids = {TopDown, BottomUp, Simplest};
    if (problem.hasArrows)
        ids.insert(ids.begin(), Arrows);
    return ids;
}

} // namespace konnex
