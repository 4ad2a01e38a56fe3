#include "views/graph/scene/graph_scene.h"

#include "core/logic/wide_hash.h"
#include "views/canvas/drawing.h"

namespace konnex::views {
namespace {

bool isRouted(const LinkLine& line) {
    return !line.onDemand && line.from != line.to;
}

/// For a link that leads from an atom to no other.
layout::Curve stalkOf(const ClauseBox& box, AtomPosition atom) {
    const QRectF cell = box.atomRect(atom);
    const QPointF root = box.isStacked() ? QPointF(cell.right(), cell.center().y())
                                         : QPointF(cell.center().x(), cell.bottom());
    return layout::Curve::through({root, root + (box.isStacked() ? QPointF(16, 0) : QPointF(0, 20))});
}

template <class Thing>
const Thing* thingAt(const std::vector<Thing>& things, QPointF point) {
    const auto found =
        std::ranges::find_if(things, [&](const Thing& thing) { return thing.rect().contains(point); });
    return found == things.end() ? nullptr : &*found;
}

} // namespace

QString Stub::text() const {
    return count < 10'000 ? QString("+%1").arg(count) : QString("+%1k").arg(count / 1000);
}

QRectF Stub::labelRect() const {
    constexpr double length = 9;
    QRectF rect({}, labelSize(text()));
    rect.moveCenter(root + QPointF(direction.x() * (length + rect.width() / 2),
                                   direction.y() * (length + rect.height() / 2)));
    return rect;
}

std::size_t GraphScene::nodeOf(Terminal terminal) const {
    return terminal.index + (terminal.kind == Terminal::Kind::Atom   ? 0
                             : terminal.kind == Terminal::Kind::Card ? boxes.size()
                                                                     : boxes.size() + cards.size());
}

std::uint64_t GraphScene::keyOf(Terminal terminal) const {
    if (terminal.kind == Terminal::Kind::Atom)
        return wideHashOf(boxes[terminal.index].clause->key, terminal.atom);
    return terminal.kind == Terminal::Kind::Card ? wideHashOf(cards[terminal.index].name)
                                                 : junctions[terminal.index].key;
}

layout::End GraphScene::endOf(Terminal terminal) const {
    if (terminal.kind == Terminal::Kind::Junction)
        return {nodeOf(terminal), {}, {}};
    if (terminal.kind == Terminal::Kind::Card)
        return {nodeOf(terminal),
                {{}, cards[terminal.index].size},
                Qt::LeftEdge | Qt::RightEdge | Qt::TopEdge | Qt::BottomEdge};
    const ClauseBox& box = boxes[terminal.index];
    return {terminal.index, box.atoms[terminal.atom].rect, box.exits[terminal.atom]};
}

layout::Sheet GraphScene::sheet() const {
    layout::Sheet sheet;
    if (shape == Shape::Row)
        sheet.margin = {22, 40};
    for (const ClauseBox& box : boxes) {
        sheet.nodes.push_back(box.node());
        if (!box.tag.isEmpty())
            sheet.obstacles.push_back(layout::grown(box.tagRect(), -2, -2));
    }
    for (const Card& card : cards)
        sheet.nodes.push_back(card.node());
    for (const Junction& junction : junctions) {
        QRectF rect({}, layout::Node::dotSize);
        rect.moveCenter(junction.centre.value_or(QPointF()));
        sheet.nodes.push_back({.rect = rect, .isDot = true});
    }
    // Between two rows, a line leaves by the edge that faces its other end.
    const auto facing = [&](Terminal own, Terminal other) {
        layout::End end = endOf(own);
        const double drop = sheet.nodes[nodeOf(other)].rect.top() - sheet.nodes[end.node].rect.top();
        if (end.edges == (Qt::TopEdge | Qt::BottomEdge) && std::abs(drop) > 2 * ClauseBox::rowHeight)
            end.edges = drop > 0 ? Qt::BottomEdge : Qt::TopEdge;
        return end;
    };
    for (const LinkLine& line : lines)
        if (isRouted(line))
            sheet.wires.push_back({facing(line.from, line.to), facing(line.to, line.from), line.curve,
                                   line.isFleeting(), line.provisional});
    return sheet;
}

void GraphScene::adopt(const layout::Sheet& sheet) {
    auto node = sheet.nodes.begin();
    for (ClauseBox& box : boxes)
        box.corner = node++->rect.topLeft();
    for (Card& card : cards)
        card.corner = node++->rect.topLeft();
    for (Junction& junction : junctions)
        junction.centre = node++->rect.center();
}

void GraphScene::route(layout::Care care, const std::stop_token& stop) {
    layout::Sheet wired = sheet();
    if (level == Level::Neighbourhood) {
        placeStubs();
        for (const Stub& stub : stubs)
            wired.obstacles.push_back(stub.labelRect());
    }
    layout::route(wired, care, stop);
    bounds_ = layout::grown(wired.boundsOfNodes(), 8, 8);
    auto wire = wired.wires.begin();
    for (LinkLine& line : lines) {
        if (isRouted(line)) {
            line.provisional = wire->provisional;
            line.curve = wire++->curve;
        } else if (line.from == line.to) {
            line.curve = stalkOf(boxes[line.from.index], line.from.atom);
        } else {
            line.curve = layout::plainCurve(wired, endOf(line.from), endOf(line.to));
        }
        line.points = line.curve.flattened();
        line.bounds = layout::grown(line.points.boundingRect(), line.from == line.to ? 7 : 2,
                                    line.from == line.to ? 7 : 2);
        line.labelRect = {};
        if (!line.isFleeting() && !line.onDemand && !line.provisional)
            bounds_ |= line.bounds;
    }
    if (level != Level::Neighbourhood)
        placeStubs();
    for (const ClauseBox& box : boxes)
        bounds_ |= box.tagRect();
    for (const Stub& stub : stubs)
        bounds_ |= level == Level::Neighbourhood ? stub.labelRect() : QRectF();
    if (care != layout::Care::None)
        placeLabels();
}

// A stub takes a side of its atom that no line has, if there is one.
void GraphScene::placeStubs() {
    for (Stub& stub : stubs) {
        const ClauseBox& box = *boxOf(stub.at.clause);
        const QRectF cell = box.atomRect(stub.at.atom);
        const QPointF right(cell.right(), cell.center().y());
        const QPointF left(cell.left(), cell.center().y());
        const auto isFree = [&](QPointF port, Qt::Edge edge) {
            if (level == Level::Neighbourhood)
                return !box.exits[stub.at.atom].testFlag(edge);
            return std::ranges::none_of(lines, [&](const LinkLine& line) {
                return !line.onDemand && (line.points.front() == port || line.points.back() == port);
            });
        };
        if (!box.isStacked())
            std::tie(stub.root, stub.direction) =
                std::pair(QPointF(cell.right() - 3, box.rect().bottom()), QPointF(0, 1));
        else if (isFree(right, Qt::RightEdge))
            std::tie(stub.root, stub.direction) = std::pair(right, QPointF(1, 0));
        else
            std::tie(stub.root, stub.direction) =
                std::pair(left + QPointF(0, isFree(left, Qt::LeftEdge) ? 0 : 7), QPointF(-1, 0));
    }
}

// A label sits on its own line, and must cover no box, label or other line. In a busy picture there are none.
void GraphScene::placeLabels() {
    const std::size_t mostLines = level == Level::Map || shape == Shape::Row ? 80 : 24;
    if (lines.size() > mostLines)
        return;
    const layout::Sheet wired = sheet();
    const QRectF frame = layout::grown(wired.boundsOfNodes(), wired.margin.width(), wired.margin.height());
    std::vector<QRectF> taken = wired.obstacles;
    for (const layout::Node& node : wired.nodes)
        taken.push_back(layout::grown(node.rect, 4, 0));
    for (const Stub& stub : stubs)
        taken.push_back(stub.labelRect());
    for (LinkLine& line : lines) {
        if (line.label.isEmpty() || line.onDemand || line.provisional)
            continue;
        const auto isClear = [&](const QRectF& area) {
            return frame.contains(area) &&
                   std::ranges::none_of(
                       taken,
                       [&](const QRectF& rect) { return rect.intersects(layout::grown(area, 2, 3)); }) &&
                   std::ranges::none_of(lines, [&](const LinkLine& other) {
                       return &other != &line && !other.isFleeting() && other.bounds.intersects(area) &&
                              layout::crosses(other.points, area);
                   });
        };
        QRectF area({}, labelSize(line.label));
        const double aside = area.width() / 2 - 5;
        for (const double shift : {0.0, aside, -aside}) {
            for (const double share : {0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2, 0.88, 0.12}) {
                area.moveCenter(layout::pointAlong(line.points, share) + QPointF(shift, 0));
                if (line.labelRect.isEmpty() && isClear(area))
                    line.labelRect = area;
            }
        }
        taken.push_back(line.labelRect);
        bounds_ |= line.labelRect;
    }
}

const ClauseBox* GraphScene::boxOf(ClauseId id) const {
    const auto found =
        std::ranges::lower_bound(boxes, id, {}, [](const ClauseBox& box) { return box.clause->id; });
    return found != boxes.end() && found->clause->id == id ? &*found : nullptr;
}

const Card* GraphScene::cardOf(ClauseId id) const {
    const auto found = std::ranges::find_if(
        cards, [&](const Card& card) { return std::ranges::binary_search(card.clauses, id); });
    return found == cards.end() ? nullptr : &*found;
}

std::vector<const LinkLine*> GraphScene::linesOf(Move move) const {
    std::vector<const LinkLine*> found;
    for (const LinkLine& line : lines)
        if (!line.hasDeparted() && std::ranges::find(line.links, move, &ShownLink::move) != line.links.end())
            found.push_back(&line);
    return found;
}

const ClauseBox* GraphScene::boxAt(QPointF point) const {
    return thingAt(boxes, point);
}

const Card* GraphScene::cardAt(QPointF point) const {
    return thingAt(cards, point);
}

const Stub* GraphScene::stubAt(QPointF point) const {
    const auto found = std::ranges::find_if(stubs, [&](const Stub& stub) {
        return level == Level::Neighbourhood ? stub.labelRect().contains(point)
                                             : layout::lengthOf(point - stub.root - 5 * stub.direction) < 6;
    });
    return found == stubs.end() ? nullptr : &*found;
}

QPolygonF GraphScene::wayBetween(Occurrence a, Occurrence b) const {
    if (boxOf(a.clause) == nullptr || boxOf(b.clause) == nullptr)
        return {};
    const auto endAt = [&](Occurrence at) {
        return endOf(
            {Terminal::Kind::Atom, static_cast<std::size_t>(boxOf(at.clause) - boxes.data()), at.atom});
    };
    return layout::plainCurve(sheet(), endAt(a), endAt(b)).flattened();
}

std::optional<Occurrence> GraphScene::atomAt(QPointF point) const {
    const std::optional<Occurrence> at = atomOrGhostAt(point);
    return at && boxOf(at->clause)->clause->hasDeparted() ? std::nullopt : at;
}

std::optional<Occurrence> GraphScene::atomOrGhostAt(QPointF point) const {
    const ClauseBox* box = boxAt(point);
    if (box == nullptr || point.x() < box->corner.x() + box->indent - 3)
        return std::nullopt;
    for (AtomPosition i = 0; i < box->atoms.size(); ++i)
        if (box->atomRect(i).contains(point))
            return Occurrence{box->clause->id, i};
    return std::nullopt;
}

const LinkLine* GraphScene::lineAt(QPointF point, double reach,
                                   const std::function<bool(const LinkLine&)>& wanted) const {
    if (boxAt(point) != nullptr || cardAt(point) != nullptr)
        return nullptr;
    const LinkLine* nearest = nullptr;
    for (const LinkLine& line : lines) {
        if (line.hasDeparted() || !(wanted ? wanted(line) : !line.onDemand))
            continue;
        if (line.labelRect.contains(point))
            return &line;
        if (!layout::grown(line.bounds, reach, reach).contains(point))
            continue;
        if (const double distance = layout::distanceTo(line.points, point); distance < reach) {
            reach = distance;
            nearest = &line;
        }
    }
    return nearest;
}

} // namespace konnex::views
