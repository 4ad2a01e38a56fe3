#include "core/explain/whole/survey.h"

#include <absl/container/inlined_vector.h>

namespace konnex {
namespace {

using StateList = std::vector<std::uint32_t>;
using Neighbours = std::vector<absl::InlinedVector<std::uint32_t, 4>>;
constexpr std::uint32_t unreached = ChoiceMap::none;

enum class Heading : std::uint8_t { Forwards, Backwards };

Neighbours neighboursIn(const ChoiceMap& map, Heading heading) {
    Neighbours neighbours(map.states.size());
    for (const ChoiceMap::Choice& choice : map.choices)
        heading == Heading::Forwards ? neighbours[choice.from].push_back(choice.to)
                                     : neighbours[choice.to].push_back(choice.from);
    return neighbours;
}

StateList distancesFrom(StateList queue, const Neighbours& neighbours) {
    StateList distances(neighbours.size(), unreached);
    for (const std::uint32_t state : queue)
        distances[state] = 0;
    for (std::size_t next = 0; next < queue.size(); ++next)
        for (const std::uint32_t neighbour : neighbours[queue[next]])
            if (distances[neighbour] == unreached)
                distances[queue.emplace_back(neighbour)] = distances[queue[next]] + 1;
    return distances;
}

// Kosaraju's algorithm: backwards from the state that a walk forwards leaves last, one reaches just its
// component.
StateList componentsOf(const Neighbours& forwards, const Neighbours& backwards) {
    StateList left;
    std::vector<bool> isSeen(forwards.size());
    isSeen.front() = true;
    for (std::vector<std::pair<std::uint32_t, std::size_t>> walk{{0, 0}}; !walk.empty();) {
        const auto [state, taken] = walk.back();
        ++walk.back().second;
        if (taken == forwards[state].size()) {
            left.push_back(state);
            walk.pop_back();
        } else if (const std::uint32_t next = forwards[state][taken]; !isSeen[next]) {
            isSeen[next] = true;
            walk.emplace_back(next, 0);
        }
    }
    StateList components(forwards.size(), unreached);
    for (; !left.empty(); left.pop_back()) {
        for (StateList pending{left.back()}; !pending.empty();) {
            const std::uint32_t state = pending.back();
            pending.pop_back();
            if (components[state] == unreached) {
                components[state] = left.back();
                pending.insert(pending.end(), backwards[state].begin(), backwards[state].end());
            }
        }
    }
    return components;
}

} // namespace

void survey(ChoiceMap& map) {
    const Neighbours forwards = neighboursIn(map, Heading::Forwards);
    const Neighbours backwards = neighboursIn(map, Heading::Backwards);
    StateList hopes = map.refuted == ChoiceMap::none ? StateList() : StateList{map.refuted};
    const StateList toProof = distancesFrom(hopes, backwards);
    for (std::uint32_t state = 0; state < map.states.size(); ++state)
        if (map.states[state].isOpen)
            hopes.push_back(state);
    const StateList toHope = distancesFrom(hopes, backwards);
    const StateList depths = distancesFrom({0}, forwards);
    for (std::uint32_t i = 0; i < map.states.size(); ++i) {
        ChoiceMap::State& state = map.states[i];
        state.depth = depths[i];
        state.toProof = toProof[i];
        state.isLost = toHope[i] == unreached;
        state.isDeadEnd = state.isLost && forwards[i].empty();
    }
    const StateList components = componentsOf(forwards, backwards);
    for (ChoiceMap::Choice& choice : map.choices) {
        choice.isOnACycle = components[choice.from] == components[choice.to];
        map.states[choice.from].isOnACycle = map.states[choice.from].isOnACycle || choice.isOnACycle;
    }
    const auto nearest = std::ranges::min_element(map.states, {}, [](const ChoiceMap::State& state) {
        return state.isOnACycle ? state.depth : unreached;
    });
    if (const auto state = static_cast<std::uint32_t>(nearest - map.states.begin()); nearest->isOnACycle)
        map.cycle = shortestWay(map, state, state);
    if (std::ranges::none_of(map.states, &ChoiceMap::State::isOpen))
        map.obstacle.clear();
}

std::vector<std::uint32_t> shortestWay(const ChoiceMap& map, std::uint32_t from, std::uint32_t to) {
    const Neighbours forwards = neighboursIn(map, Heading::Forwards);
    const StateList distances = distancesFrom({to}, neighboursIn(map, Heading::Backwards));
    StateList way{from};
    while (way.size() == 1 || way.back() != to) {
        const auto* nearest = std::ranges::min_element(forwards[way.back()], {},
                                                       [&](std::uint32_t state) { return distances[state]; });
        if (nearest == forwards[way.back()].end() || distances[*nearest] == unreached)
            return {};
        way.push_back(*nearest);
    }
    return way;
}

} // namespace konnex
