#include "views/legend.h"

#include "views/graph_painter.h"
#include "views/space_painter.h"

#include <QPainter>

namespace konnex::views {
namespace {

constexpr int legendRows = 9;
constexpr QSize legendCell(440, 62);

ShownClause exampleClause(std::uint32_t number, AtomPosition conclusions,
                          const std::vector<std::string>& atoms) {
    ShownClause clause;
    clause.id = ClauseId{number};
    clause.conclusions = conclusions;
    clause.kind = conclusions == 0              ? ClauseKind::Goal
                  : conclusions == atoms.size() ? ClauseKind::Assertion
                                                : ClauseKind::Rule;
    for (const std::string& atom : atoms)
        clause.atoms.push_back({atom, atom, false, {}});
    return clause;
}

SpaceNode exampleNode(SpaceNode::State state) {
    SpaceNode node;
    node.clause = ClauseId{7};
    node.before = "← ";
    node.selected = "P";
    node.after = ", Q";
    node.state = state;
    return node;
}

template <class Example, class Change>
Example changed(Example example, Change change) {
    change(example);
    return example;
}

} // namespace

Legend::Legend(QWidget* parent) : QWidget(parent) {
    using State = SpaceNode::State;
    addClause(tr("A goal: no conclusions"), exampleClause(1, 0, {"P"}));
    addClause(tr("A rule"), exampleClause(2, 1, {"P", "Q"}));
    addClause(tr("An assertion: no conditions"), exampleClause(3, 1, {"Q"}));
    addClause(tr("Added by the last step"),
              changed(exampleClause(4, 0, {"Q"}), [](auto& c) { c.fresh = true; }));
    addClause(tr("Deleted by the last step, and why"), changed(exampleClause(1, 0, {"P"}), [](auto& c) {
                  c.departure = "pure";
                  c.departureOrder = 1;
                  c.culprit = 0;
              }));
    addClause(tr("A breakpoint: a run pauses here"),
              changed(exampleClause(2, 1, {"P", "Q"}), [](auto& c) { c.breakpoint = true; }));
    addClause(tr("A pseudo-link, which is never selected"), exampleClause(5, 1, {"P(x)", "P(y)"}),
              ShownLink::Kind::Pseudo);
    addClause(tr("A factor link"), exampleClause(6, 2, {"P(x)", "P(A)"}), ShownLink::Kind::Factor);
    addLink(tr("A link"), std::nullopt);
    addLink(tr("The link that was just resolved"), UnlinkCause::Resolved);
    addLink(tr("A link just deleted as a tautology"), UnlinkCause::Tautology);
    addClause(tr("Ordered: only an eligible atom gets links"),
              changed(exampleClause(7, 1, {"P", "Q"}), [](auto& c) { c.atoms[1].eligible = true; }));
    addClause(tr("Ordered: a link for another rule, such as superposition"),
              exampleClause(8, 2, {"x = A", "y = B"}), ShownLink::Kind::Rule);
    addNode(tr("A goal, with its selected atom underlined"), exampleNode(State::Open));
    addNode(tr("Part of a proof"), changed(exampleNode(State::Done), [](auto& n) { n.onProof = true; }));
    addNode(tr("A failure"), exampleNode(State::Failed));
    addNode(tr("Dropped, because it repeats an earlier one"), exampleNode(State::Repeat));
    addNode(tr("More lies below: double-click to go there"),
            changed(exampleNode(State::Done), [](auto& n) { n.folded = 12; }));

    QStringList meanings;
    for (const Entry& entry : entries_)
        meanings << entry.meaning;
    setAccessibleName(tr("Legend"));
    setAccessibleDescription(meanings.join(". "));
    setFixedSize(2 * legendCell.width() + 16, legendRows * legendCell.height() + 16);
}

void Legend::addClause(const QString& meaning, ShownClause clause, std::optional<ShownLink::Kind> link) {
    GraphSnapshot graph;
    if (link)
        graph.links.push_back({*link, {clause.id, 0}, {clause.id, 1}, {}, {}, {}, {}});
    graph.clauses.push_back(std::move(clause));
    addGraph(meaning, std::move(graph));
}

void Legend::addLink(const QString& meaning, std::optional<UnlinkCause> departure) {
    GraphSnapshot graph;
    graph.clauses = {exampleClause(1, 0, {"P"}), exampleClause(2, 1, {"P"})};
    graph.links.push_back({ShownLink::Kind::Link, {ClauseId{1}, 0}, {ClauseId{2}, 0}, departure, {}, {}, {}});
    addGraph(meaning, std::move(graph));
}

void Legend::addGraph(const QString& meaning, GraphSnapshot graph) {
    GraphScene scene(std::make_shared<const GraphSnapshot>(std::move(graph)));
    if (scene.boxes().size() > 1)
        scene.boxes().back().corner.setX(scene.boxes().front().width + 10);
    scene.join();
    entries_.push_back({meaning, std::move(scene)});
}

void Legend::addNode(const QString& meaning, SpaceNode node) {
    Space space;
    space.nodes.push_back(std::move(node));
    entries_.push_back({meaning, SpaceScene(std::make_shared<const Space>(std::move(space)))});
}

void Legend::paintEvent(QPaintEvent* /*event*/) {
    constexpr int exampleWidth = 185;
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.fillRect(rect(), theme.paper);
    for (int i = 0; i < std::ssize(entries_); ++i) {
        const Entry& entry = entries_[static_cast<std::size_t>(i)];
        const QRect cell(
            QPoint(8 + i / legendRows * legendCell.width(), 8 + i % legendRows * legendCell.height()),
            legendCell);
        painter.setPen(theme.ink);
        painter.drawText(cell.adjusted(exampleWidth, 0, 0, 0), Qt::AlignVCenter | Qt::TextWordWrap,
                         entry.meaning);
        const QRectF bounds = std::visit([](const auto& scene) { return scene.bounds(); }, entry.example);
        painter.save();
        painter.translate(cell.left() + exampleWidth / 2.0, cell.center().y());
        painter.scale(0.85, 0.85);
        painter.translate(-bounds.center());
        if (const auto* graph = std::get_if<GraphScene>(&entry.example))
            paintGraph(painter, *graph, theme, {}, bounds, 1);
        else
            paintSpace(painter, std::get<SpaceScene>(entry.example), theme, {}, bounds, 1);
        painter.restore();
    }
}

} // namespace konnex::views
