#include "core/session/whole_spaces.h"

#include "core/explain/whole/choice_explorer.h"
#include "core/explain/whole/survey.h"
#include "core/session/queries.h"
#include "core/snapshot/snapshot.h"

namespace konnex {
namespace {

void refuseIfImpure(const Task& task) {
    if (!task.impurity)
        return;
    Diagnostic fault = *task.impurity;
    fault.severity = Severity::Error;
    fault.cause += ", so the program has one run and no space of choices";
    throw BadInput({fault});
}

} // namespace

LevelSpace levelsOf(const Task& task, SpaceCut cut, Calculi calculi, const std::atomic<bool>* stop) {
    refuseIfImpure(task);
    return levelsIn(task, cut, calculi, stop);
}

LevelSpace levelsOf(const Session& session, std::size_t most) {
    return levelsOfRun(session, most);
}

std::vector<Trail> trailsOf(const Session& session) {
    return trailsOfBranches(session);
}

Choices::Choices(Task task, SpaceCut cut, const std::atomic<bool>* stop)
    : task_(std::move(task)), stop_(stop) {
    refuseIfImpure(task_);
    task_.exercise = {};
    strategies_ = trailsOfStrategies(task_, stop);
    const auto isWholeWithin = [&](std::size_t nodes) {
        explorer_ = std::make_unique<ChoiceExplorer>(task_, stop);
        explorer_->grow(0, {cut.depth, nodes});
        return std::ranges::none_of(explorer_->map().states, &ChoiceMap::State::isOpen);
    };
    if (cut.isLenient && isWholeWithin(10 * cut.nodes))
        return;
    isWholeWithin(cut.nodes);
    for (const Trail& trail : strategies_)
        if (constexpr std::size_t longest = 8;
            cut.isLenient && !cut.depth && !trail.goesOn && trail.legs.size() <= longest)
            explorer_->follow(trail, true);
}

Choices::~Choices() = default;

void Choices::growFrom(std::uint32_t state, SpaceCut cut) {
    explorer_->grow(state, cut);
}

ChoiceMap Choices::map(std::span<const Trail> branches) {
    if (!branches.empty() && !branches.back().legs.empty())
        explorer_->follow(branches.back(), true);
    ChoiceMap map = explorer_->map();
    for (const std::span<const Trail> trails : {std::span<const Trail>(strategies_), branches})
        for (const Trail& trail : trails)
            map.paths.push_back(explorer_->follow(trail, false));
    survey(map);
    return map;
}

ChoiceMap Choices::mapWithTexts(std::span<const Trail> branches) {
    ChoiceMap whole = map(branches);
    whole.texts = explorer_->texts();
    return whole;
}

std::vector<Command> Choices::wayTo(std::uint32_t state, const Trail& branch, std::size_t position) {
    const ChoiceMap::Path path = explorer_->follow(branch, false);
    auto legs = static_cast<std::size_t>(std::ranges::upper_bound(path.positions, position) -
                                         path.positions.begin()) -
                1;
    std::vector<std::uint32_t> way = shortestWay(explorer_->map(), path.states[legs], state);
    const auto later =
        std::find(path.states.begin() + static_cast<std::ptrdiff_t>(legs) + 1, path.states.end(), state);
    if (later != path.states.end() && path.states[legs] != state)
        return {command::GoTo{path.positions[static_cast<std::size_t>(later - path.states.begin())]}};
    // To ask for where one stands is to take the step that leads back there, if one step does.
    if (path.states[legs] == state && way.size() != 2)
        way.clear();
    while (way.empty() && path.states[legs] != state) {
        --legs; // Every state can be reached from the start.
        way = path.states[legs] == state ? way : shortestWay(explorer_->map(), path.states[legs], state);
    }
    std::vector<Command> commands{command::GoTo{path.positions[legs]}};
    if (!way.empty())
        std::ranges::transform(explorer_->movesThrough(way, branch, legs), std::back_inserter(commands),
                               commandFor);
    return commands;
}

std::vector<Move> Choices::shortestProof() {
    const ChoiceMap& known = explorer_->map();
    return known.refuted == ChoiceMap::none || known.refuted == 0
               ? std::vector<Move>()
               : explorer_->movesThrough(shortestWay(known, 0, known.refuted), {}, 0);
}

std::vector<Move> Choices::movesOfCycle(const ChoiceMap& map) {
    if (map.cycle.empty())
        return {};
    std::vector<std::uint32_t> way =
        map.cycle.front() == 0 ? std::vector{0U} : shortestWay(map, 0, map.cycle.front());
    way.insert(way.end(), map.cycle.begin() + 1, map.cycle.end());
    return explorer_->movesThrough(way, {}, 0);
}

GraphSnapshot Choices::graphAt(std::uint32_t state) {
    Task task = task_;
    task.options.choose(StrategyId::Simplest);
    task.options.deletion.byHand = false;
    Session session(std::move(task), stop_);
    for (const Move move : explorer_->map().movesTo(state))
        session.execute(commandFor(move));
    GraphSnapshot graph = snapshotOfGraph(session, Extent().graph);
    std::erase_if(graph.clauses, [](const ShownClause& clause) { return clause.hasDeparted(); });
    std::erase_if(graph.links, [](const ShownLink& link) { return link.departure.has_value(); });
    for (ShownClause& clause : graph.clauses)
        clause.fresh = false;
    return graph;
}

} // namespace konnex
