#include "core/explain/whole/trail.h"

#include "core/engines/graph/graph_negation.h"
#include "core/history/recorded_search.h"

namespace konnex {
namespace {

constexpr std::size_t mostLegs = 100;

Trail trailOfStrategy(const Task& task, StrategyId strategy, const std::atomic<bool>* stop) {
    constexpr double mostSeconds = 0.3;
    Options options = task.options;
    options.choose(strategy);
    options.deletion.byHand = false;
    options.answers = 1;
    options.limits.seconds = std::min(options.limits.seconds, mostSeconds);
    Trail trail{.name = std::string(traitsOf(strategy).title), .goesOn = true};
    limitReachedBy([&] {
        Budget budget(options.limits, stop);
        Evidence evidence(task.problem, options, budget, makeGraphNegation);
        GraphSearch search(evidence, false);
        search.start();
        const Graph& graph = search.search().graph();
        for (std::optional<Move> move;
             trail.legs.size() < mostLegs && !evidence.hasEnded() && (move = search.nextMove());) {
            search.take(*move);
            trail.legs.push_back({*move, 0, graph.clauseCount() + graph.linkCount()});
        }
        trail.goesOn = !evidence.hasEnded();
    });
    return trail;
}

Trail trailOfBranch(const History& history, std::size_t branch) {
    const History::Branch& own = history.branches()[branch];
    Trail trail{.name = own.name.empty() ? "Branch " + std::to_string(branch + 1) : own.name,
                .isUsers = true,
                .goesOn = own.run && own.size() > 1};
    for (std::size_t position = 1; position < own.size() && !trail.goesOn; ++position) {
        const History::Branch* owner = &own;
        while (position < owner->shared)
            owner = &history.branches()[owner->parent];
        const Step& step = owner->steps[position - owner->shared];
        trail.goesOn = step.ordered || trail.legs.size() == mostLegs;
        if (step.infers() && !trail.goesOn)
            trail.legs.push_back({step.move.value(), position,
                                  step.options->deletion.byHand
                                      ? std::nullopt
                                      : std::optional<std::size_t>(step.clauses + step.links)});
    }
    return trail;
}

} // namespace

std::vector<Trail> trailsOfStrategies(const Task& task, const std::atomic<bool>* stop) {
    std::vector strategies{StrategyId::TopDown, StrategyId::BottomUp, StrategyId::Simplest};
    const StrategyTraits& own =
        task.options.usesItsWeight() ? traitsOf(StrategyId::Weighted) : task.options.traits();
    if (own.engine == EngineKind::Graph && std::ranges::count(strategies, own.id) == 0)
        strategies.push_back(own.id);
    std::vector<Trail> trails(strategies.size());
    std::ranges::transform(strategies, trails.begin(),
                           [&](StrategyId id) { return trailOfStrategy(task, id, stop); });
    return trails;
}

std::vector<Trail> trailsOfBranches(const RecordedSearch& search) {
    constexpr std::size_t mostBranches = 6;
    const History& history = search.history();
    std::vector<Trail> trails;
    for (std::size_t branch = history.branches().size(); branch-- > 0 && trails.size() + 1 < mostBranches;)
        if (branch != history.branch())
            trails.push_back(trailOfBranch(history, branch));
    trails.push_back(trailOfBranch(history, history.branch()));
    return trails;
}

} // namespace konnex
