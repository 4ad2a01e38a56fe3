#include "core/snapshot/graph_data.h"

#include "core/syntax/clause_writer.h"
#include "core/syntax/diagnostic.h"

#include <absl/strings/str_join.h>
#include <fmt/format.h>

namespace konnex {
namespace {

GraphData::Cell numberCell(std::size_t number) {
    return number == ChoiceMap::none ? GraphData::Cell() : static_cast<std::int64_t>(number);
}

GraphData::Cell textCell(std::string text) {
    return text.empty() ? GraphData::Cell() : std::move(text);
}

GraphData::Cell kindCell(ClauseKind kind) {
    return std::string(std::array{"denial", "rule", "assertion", "empty"}.at(static_cast<std::size_t>(kind)));
}

} // namespace

GraphData dataOf(const GraphSnapshot& graph) {
    constexpr std::array kinds{"link", "pseudo-link", "factor link", "evaluation", "rule link"};
    GraphData data{{{"id", "text", "kind", "from_goal", "parents"}},
                   {{"source", "target", "source_atom", "target_atom", "kind"}}};
    for (const ShownClause& clause : graph.clauses) {
        std::vector<std::uint32_t> parents(clause.parents.size());
        std::ranges::transform(clause.parents, parents.begin(), numberOf);
        if (!clause.hasDeparted())
            data.nodes.rows.push_back({numberCell(numberOf(clause.id)), clause.text, kindCell(clause.kind),
                                       clause.fromGoal, textCell(absl::StrJoin(parents, " "))});
    }
    for (const ShownLink& link : graph.links)
        if (!link.departure)
            data.edges.rows.push_back({numberCell(numberOf(link.from.clause)),
                                       numberCell(numberOf(link.to.clause)), nameOf(link.from),
                                       nameOf(link.to),
                                       std::string(kinds.at(static_cast<std::size_t>(link.kind)))});
    if (graph.hiddenClauses + graph.hiddenLinks > 0)
        data.omission = counted(graph.hiddenClauses, "clause") + " and " +
                        counted(graph.hiddenLinks, "link") + " are left out";
    return data;
}

GraphData dataOf(const Space& space) {
    constexpr std::array states{"given", "open", "done", "failed", "repeat", "success", "bundle"};
    GraphData data{{{"id", "clause", "text", "note", "state", "in_proof"}},
                   {{"source", "target", "rule", "substitution", "in_proof"}}};
    for (const SpaceNode& node : space.nodes)
        data.nodes.rows.push_back({numberCell(data.nodes.rows.size()),
                                   numberCell(node.numbered ? numberOf(node.clause) : ChoiceMap::none),
                                   node.before + node.selected + node.after, textCell(node.note),
                                   std::string(states.at(static_cast<std::size_t>(node.state))),
                                   node.onProof});
    for (const SpaceArc& arc : space.arcs)
        data.edges.rows.push_back({numberCell(arc.from), numberCell(arc.to), textCell(arc.rule),
                                   textCell(arc.substitution), arc.onProof});
    if (space.hiddenSteps + space.hiddenArcs > 0)
        data.omission =
            counted(space.hiddenSteps, "step") + " and " + counted(space.hiddenArcs, "arc") + " are left out";
    return data;
}

GraphData dataOf(const LevelSpace& space) {
    GraphData data{{{"id", "text", "kind", "level"}}, {{"source", "target", "calculus", "derivation"}}};
    for (const LevelSpace::Entry& clause : space.clauses)
        data.nodes.rows.push_back({numberCell(data.nodes.rows.size()), clause.text, kindCell(clause.kind),
                                   numberCell(clause.level)});
    for (const LevelSpace::Calculus& calculus : space.calculi) {
        for (std::size_t i = 0; i < calculus.steps.size(); ++i) {
            const auto& [result, parents] = calculus.steps[i];
            for (const std::uint32_t parent : std::span(parents).first(parents[0] == parents[1] ? 1 : 2))
                data.edges.rows.push_back(
                    {numberCell(parent), numberCell(result), calculus.name, numberCell(i + 1)});
        }
        if (!calculus.obstacle.empty())
            data.omission += (data.omission.empty() ? "" : "; ") + calculus.name + ": " + calculus.obstacle;
    }
    return data;
}

GraphData dataOf(const ChoiceMap& map) {
    GraphData data{{{"id", "depth", "to_proof", "refuted", "open", "lost", "on_cycle", "via", "clause_count",
                     "link_count", "clauses", "links"}},
                   {{"source", "target", "move", "predicate", "shortest", "loses_proof", "on_cycle"}},
                   map.obstacle};
    for (std::size_t i = 0; i < map.states.size(); ++i) {
        const ChoiceMap::State& state = map.states[i];
        const ChoiceMap::Text text = map.texts.empty() ? ChoiceMap::Text() : map.texts[i];
        data.nodes.rows.push_back({numberCell(i), numberCell(state.depth), numberCell(state.toProof),
                                   i == map.refuted, state.isOpen, state.isLost, state.isOnACycle,
                                   numberCell(state.via), numberCell(state.clauses), numberCell(state.links),
                                   textCell(absl::StrJoin(text.clauses, "\n")),
                                   textCell(absl::StrJoin(text.links, " "))});
    }
    for (const ChoiceMap::Choice& choice : map.choices)
        data.edges.rows.push_back({numberCell(choice.from), numberCell(choice.to), typed(choice.move),
                                   choice.predicate, map.isOnAShortestProof(choice),
                                   map.losesTheProof(choice), choice.isOnACycle});
    return data;
}

} // namespace konnex
