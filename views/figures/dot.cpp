#include "views/canvas/theme.h"
#include "views/figures/figure.h"
#include "views/profile/overview_picture.h"
#include "views/space/space_painter.h"

#include <fmt/format.h>

#include <map>
#include <set>

namespace konnex::views {
namespace {

/// For a quoted label. In a record, the signs that divide fields need a backslash too.
std::string dotText(std::string_view text, bool inRecord) {
    std::string escaped;
    for (const char c : text) {
        if (c == '"' || c == '\\' ||
            (inRecord && std::string_view("{}|<>").find(c) != std::string_view::npos))
            escaped += '\\';
        escaped +=
            c == '&' ? std::string("&amp;") : std::string(1, static_cast<unsigned char>(c) < ' ' ? ' ' : c);
    }
    return escaped;
}

std::string dotColours(const Theme::Tint& tint) {
    return fmt::format(R"(color="{}", fillcolor="{}")", tint.line.name().toStdString(),
                       tint.fill.name().toStdString());
}

constexpr std::string_view dotDefaults = R"(    node [fontname="Helvetica", fontsize=12, height=0.35];
    edge [fontname="Helvetica", fontsize=10];
)";

} // namespace

std::string dotOf(const GraphData& data) {
    const auto labelOf = [](const GraphData::Table& table, const std::vector<GraphData::Cell>& row) {
        const auto text = std::ranges::find_if(
            row, [](const GraphData::Cell& cell) { return std::holds_alternative<std::string>(cell); });
        return text != row.end()          ? dotText(std::get<std::string>(*text), false)
               : table.columns[0] == "id" ? "\\N"
                                          : "";
    };
    std::string dot = fmt::format("digraph space {{\n{}    node [shape=box];\n    label=\"{}\";\n",
                                  dotDefaults, dotText(data.omission, false));
    for (const std::vector<GraphData::Cell>& node : data.nodes.rows)
        dot += fmt::format("    {} [label=\"{}\"];\n", std::get<std::int64_t>(node[0]),
                           labelOf(data.nodes, node));
    for (const std::vector<GraphData::Cell>& edge : data.edges.rows)
        dot += fmt::format("    {} -> {} [label=\"{}\"];\n", std::get<std::int64_t>(edge[0]),
                           std::get<std::int64_t>(edge[1]), labelOf(data.edges, edge));
    return dot + "}\n";
}

std::string dotOf(const GraphSnapshot& graph) {
    std::string dot = fmt::format("digraph connections {{\n{}", dotDefaults);
    if (graph.hiddenClauses + graph.hiddenLinks > 0)
        dot += fmt::format(
            "    label=\"Left out: {} and {}. The command konnex draw writes all of a saved session.\";\n",
            counted(graph.hiddenClauses, "clause"), counted(graph.hiddenLinks, "link"));
    for (const ShownClause& clause : graph.clauses) {
        if (clause.hasDeparted())
            continue;
        std::string fields = std::to_string(numberOf(clause.id));
        for (AtomPosition i = 0; i <= clause.atoms.size(); ++i) {
            if (!clause.joints.empty())
                fields += clause.joints[i].empty() ? "" : "|" + dotText(clause.joints[i], true);
            else if (i == clause.conclusions && (!graph.withSigns || clause.atoms.empty()))
                fields += clause.atoms.empty() ? "|□" : "|←";
            else if (i > 0 && i < clause.atoms.size() && !graph.withSigns)
                fields += i < clause.conclusions ? "|or" : "|and";
            if (i < clause.atoms.size())
                fields += fmt::format("|<a{}>{}", clause.atomDisplayedAt(i) + 1,
                                      dotText(clause.atoms[clause.atomDisplayedAt(i)].text, true));
        }
        dot += fmt::format("    c{} [shape={}, style=filled, {}, label=\"{}\"];\n", numberOf(clause.id),
                           clause.kind == ClauseKind::Assertion ? "record" : "Mrecord",
                           dotColours(Theme::light().tintOf(lookOf(clause.kind, clause.fromGoal))), fields);
    }
    constexpr std::array styles{"solid", "dashed", "dotted", "solid", "dashed"};
    constexpr std::array heads{"none", "back", "forward"};
    for (const ShownLink& link : graph.links)
        if (!link.departure && link.kind != ShownLink::Kind::Evaluation)
            dot += fmt::format("    c{}:a{} -> c{}:a{} [style={}, dir={}, label=\"{}\"];\n",
                               numberOf(link.from.clause), link.from.atom + 1, numberOf(link.to.clause),
                               link.to.atom + 1, styles.at(static_cast<std::size_t>(link.kind)),
                               heads.at(static_cast<std::size_t>(link.head)), dotText(link.unifier, false));
    return dot + "}\n";
}

std::string dotOf(const PredicateMap& map) {
    std::string dot = fmt::format("digraph map {{\n{}", dotDefaults);
    for (std::size_t i = 0; i < map.groups.size(); ++i) {
        const ClauseGroup& group = map.groups[i];
        dot += fmt::format("    g{} [shape=box, label=\"{}\\n{} given, {} derived\"];\n", i,
                           group.kind == ClauseGroup::Kind::Goals     ? "Goals"
                           : group.kind == ClauseGroup::Kind::Denials ? "Denials"
                                                                      : dotText(group.name, false),
                           group.given, group.derived);
    }
    for (const GroupLinks& links : map.links)
        dot += fmt::format("    g{} -> g{} [label=\"{}\"];\n", links.from, links.to, links.count);
    return dot + "}\n";
}

std::string dotOf(const WorkProfile& profile) {
    std::string dot = fmt::format("digraph overview {{\n{}", dotDefaults);
    for (std::size_t rank = 0; rank < profile.clauses.size(); ++rank) {
        const auto& [clause, work] = profile.clauses[rank];
        dot += fmt::format(
            "    c{} [shape=box, style=filled, fillcolor=\"{}\", label=\"{}\\n{}, {} in a proof\"];\n", rank,
            colourOfClause(profile, rank, Theme::light()).name().toStdString(),
            dotText(clause.label + ": " + clause.text, false), counted(work.steps, "step"), work.useful);
    }
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::size_t> successions;
    for (const Overview::Step& step : profile.overview.steps)
        if (step.parent != 0)
            ++successions[{profile.overview.steps[step.parent].clause, step.clause}];
    for (const auto& [ends, count] : successions)
        dot += fmt::format("    c{} -> c{} [label=\"{}\"];\n", ends.first, ends.second, count);
    return dot + "}\n";
}

std::string dotOf(const LeastModel& model) {
    std::string dot = fmt::format("digraph rounds {{\n    rankdir=BT;\n{}", dotDefaults);
    std::set<std::uint32_t> shown;
    for (const LeastModel::Table& table : model.tables)
        for (const LeastModel::Row& row : table.rows)
            shown.insert(row.key);
    for (const LeastModel::Table& table : model.tables) {
        for (const LeastModel::Row& row : table.rows) {
            dot += fmt::format("    a{} [shape=box, label=\"{}: {}\"];\n", row.key, row.round,
                               dotText(row.text, false));
            for (const std::uint32_t premise : row.premises)
                dot += shown.contains(premise) ? fmt::format("    a{} -> a{};\n", premise, row.key) : "";
        }
    }
    return dot + "}\n";
}

std::string dotOf(const Meeting& meeting, std::size_t position) {
    const Theme& theme = Theme::light();
    std::string dot =
        fmt::format("digraph meeting {{\n    label=\"{}\";\n{}", dotText(meeting.caveat, false), dotDefaults);
    for (std::size_t i = 0; i < meeting.atoms.size(); ++i) {
        const MeetingAtom& atom = meeting.atoms[i];
        const bool left = atom.reached.of[0] <= position;
        const bool right = atom.reached.of[1] <= position;
        const auto markOf = [&](std::size_t side) { return meeting.sides.at(side).asks ? "▼" : "▲"; };
        if (atom.knownSince() <= position)
            dot += fmt::format("    a{} [shape=box, style=filled, {}, penwidth={}, label=\"{}{} {}\"];\n", i,
                               dotColours(left && right ? theme.rule
                                          : left        ? theme.goal
                                          : right       ? theme.assertion
                                                        : theme.fold),
                               atom.usefulSince <= position ? 2 : 1, left ? markOf(0) : "",
                               right ? markOf(1) : "", dotText(atom.textAt(position), false));
    }
    std::set<std::uint32_t> junctions;
    for (const MeetingArc& arc : meeting.arcs) {
        const bool hasAJunction = arc.junction != MeetingArc::noJunction;
        if (arc.made.first() > position)
            continue;
        if (hasAJunction && junctions.insert(arc.junction).second)
            dot += fmt::format("    j{0} [shape=circle, label=\"{1}\"];\n    a{2} -> j{0} [dir=none];\n",
                               arc.junction, numberOf(arc.clause), arc.upper);
        dot += fmt::format("    {}{} -> a{} [dir=none, penwidth={}];\n", hasAJunction ? 'j' : 'a',
                           hasAJunction ? arc.junction : arc.upper, arc.lower,
                           arc.usefulSince <= position ? 2 : 1);
    }
    return dot + "}\n";
}

std::string dotOf(const Space& space) {
    std::string dot = fmt::format("digraph space {{\n    ordering=out;\n{}", dotDefaults);
    for (std::size_t i = 0; i < space.nodes.size(); ++i) {
        const SpaceNode& node = space.nodes[i];
        const bool failed = node.state == SpaceNode::State::Failed;
        std::string label = (node.numbered ? std::to_string(numberOf(node.clause)) + ": " : "") +
                            dotText(node.before + node.selected + node.after, false);
        label += node.note.empty() ? "" : "\\n" + dotText(node.note, false);
        dot += fmt::format(
            "    n{} [shape={}, style=\"filled{}\", {}, fontcolor={}, penwidth={}, label=\"{}\"];\n", i,
            node.state == SpaceNode::State::Bundle ? "plain" : "box",
            node.kind == ClauseKind::Assertion ? "" : ",rounded", dotColours(tintOf(node, Theme::light())),
            failed ? "white" : "black", node.onProof ? 2 : 1, label);
    }
    for (const SpaceArc& arc : space.arcs)
        dot += fmt::format("    n{} -> n{} [dir={}, penwidth={}, {}label=\"{}\"];\n", arc.from, arc.to,
                           space.isForest ? "none" : "forward", arc.onProof ? 2 : 1,
                           arc.bundle == SpaceArc::noBundle ? "" : fmt::format("samehead=b{}, ", arc.bundle),
                           dotText(labelOf(arc), false));
    return dot + "}\n";
}

} // namespace konnex::views
