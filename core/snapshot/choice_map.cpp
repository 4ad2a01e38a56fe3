#include "core/snapshot/choice_map.h"

#include "core/syntax/clause_writer.h"
#include "core/syntax/diagnostic.h"

#include <fmt/format.h>

namespace konnex {

bool ChoiceMap::knowsTheShortest() const {
    return std::ranges::none_of(
        states, [&](const State& state) { return state.isOpen && state.depth + 1 < states.front().toProof; });
}

std::vector<Move> ChoiceMap::movesTo(std::uint32_t state) const {
    std::vector<Move> moves;
    for (; states[state].via != none; state = choices[states[state].via].from)
        moves.push_back(choices[states[state].via].move);
    std::ranges::reverse(moves);
    return moves;
}

std::vector<std::string> findingsOf(const ChoiceMap& map) {
    const auto count = [](const auto& all, const auto& holds) {
        return static_cast<std::size_t>(std::ranges::count_if(all, holds));
    };
    std::vector findings{fmt::format(
        "{} and {}{}.", counted(map.states.size(), "graph"), counted(map.choices.size(), "choice"),
        map.obstacle.empty() ? " are all there is" : " so far: " + map.obstacle)};
    if (map.states.empty())
        return findings;
    const std::size_t losing =
        count(map.choices, [&](const ChoiceMap::Choice& own) { return map.losesTheProof(own); });
    if (map.refuted == ChoiceMap::none)
        findings.emplace_back(map.obstacle.empty() ? "No order of links leads to □." : "None of them has □.");
    else
        findings.push_back(fmt::format("The shortest proof{} has {}.",
                                       map.knowsTheShortest() ? "" : " among them",
                                       counted(map.states.front().toProof, "step")));
    if (losing > 0)
        findings.push_back(
            fmt::format("{} {} the proof.", counted(losing, "choice"), losing == 1 ? "loses" : "lose"));
    else if (map.refuted != ChoiceMap::none && map.obstacle.empty())
        findings.emplace_back("No choice loses the proof.");
    if (!map.cycle.empty())
        findings.push_back(
            fmt::format("A cycle of {} can be followed for ever.", counted(map.cycle.size() - 1, "step")));
    return findings;
}

std::string wordsFor(const ChoiceMap& map, std::uint32_t state) {
    const ChoiceMap::State& own = map.states[state];
    if (state == map.refuted)
        return "Every graph that has □.";
    std::string words =
        fmt::format("{} and {}, {}.", counted(own.clauses, "clause"), counted(own.links, "link"),
                    own.depth == 0 ? "at the start" : counted(own.depth, "step") + " from the start");
    if (own.toProof != ChoiceMap::none)
        words += fmt::format(" □ is {}{} away.", map.obstacle.empty() ? "" : "at most ",
                             counted(own.toProof, "step"));
    if (own.isLost)
        words += own.isDeadEnd ? " It is a dead end." : " No order of links leads from here to □.";
    if (own.isOnACycle)
        words += " Some steps lead back to it.";
    return words + (own.isOpen ? " Its choices have not been looked at." : "");
}

std::string typed(Move move) {
    if (move.kind == Move::Kind::Evaluate)
        return "evaluate " + nameOf(move.first);
    const std::string_view verb = move.kind == Move::Kind::Factor   ? "factor"
                                  : move.kind == Move::Kind::Derive ? "take"
                                                                    : "resolve";
    return fmt::format("{} {} {}", verb, nameOf(std::min(move.first, move.second)),
                       nameOf(std::max(move.first, move.second)));
}

} // namespace konnex
