// A wire first tries a single arc. If that is dear, a search over the terrain finds its rough way, and the
// simplest spline that can follow it is relaxed into place. The two stages are those of Dobkin, Gansner,
// Koutsofios and North, "Implementing a general-purpose edge router" (1997), but here wires also avoid wires.

#include "views/layout/router.h"

#include "views/layout/path_finder.h"
#include "views/layout/spline.h"

#include <limits>

namespace konnex::layout {
namespace {

struct Candidate {
    Spline spline;
    Spline::Cost cost;

    [[nodiscard]] bool isBetterThan(const Candidate& other) const {
        return cost.isClear != other.cost.isClear ? cost.isClear : cost.total < other.cost.total;
    }
};

class Router {
public:
    explicit Router(Sheet& sheet) : sheet_(&sheet), terrain_(sheet), finder_(terrain_) {}

    void lay(const Wire& wire, float weight) {
        const auto isShared = [](const End& end) {
            return !end.edges.testAnyFlags(Qt::TopEdge | Qt::BottomEdge);
        };
        if (!wire.fleeting)
            terrain_.lay(wire.curve.flattened(), weight, isShared(wire.from), isShared(wire.to));
    }

    void findWay(Wire& wire) {
        constexpr double negligible = 45;
        const std::vector<Port> from = sheet_->portsOf(wire.from);
        const std::vector<Port> to = sheet_->portsOf(wire.to);
        Candidate best = bestArc(from, to);
        if (!best.cost.isClear || best.cost.ofTerrain > negligible) {
            // A path pays nothing for its bends, so it has to win clearly.
            const double toBeat = best.cost.isClear ? 0.9 * best.cost.total - negligible : HUGE_VAL;
            if (const std::optional<Path> path = finder_.find(from, to, toBeat))
                follow(*path, best);
        }
        wire.curve = best.spline.curve();
    }

private:
    [[nodiscard]] Candidate bestArc(const std::vector<Port>& from, const std::vector<Port>& to) const {
        Candidate best{{from.front(), to.front()}, {HUGE_VAL}};
        for (const Port& first : from) {
            for (const Port& second : to) {
                if (first.toll + second.toll + lengthOf(second.tip() - first.tip()) >= best.cost.total)
                    continue;
                const Spline arc(first, second);
                if (const Spline::Cost cost = arc.costOn(terrain_, best.cost.total);
                    cost.total < best.cost.total)
                    best = {arc, cost};
            }
        }
        best.cost = best.spline.relax(terrain_);
        return best;
    }

    void follow(const Path& path, Candidate& best) const {
        constexpr double costOfAControl = 8;
        const auto consider = [&](int inner, bool relaxing) {
            Candidate trial{{path.from, path.to, path.points, inner}, {}};
            trial.cost = relaxing ? trial.spline.relax(terrain_) : trial.spline.costOn(terrain_);
            trial.cost.total += costOfAControl * inner;
            if (trial.isBetterThan(best))
                best = trial;
        };
        const auto cells = static_cast<int>(path.points.size());
        for (const int inner : {1, 3, 6, 12}) {
            consider(inner, true);
            if (best.cost.isClear &&
                (best.cost.total < 1.25 * path.cost + 120 || 5 * inner > cells || inner >= 6))
                return;
        }
        if (!best.cost.isClear)
            consider(cells / 2, true);
        if (!best.cost.isClear)
            consider(2 * cells, false);
    }

    Sheet* sheet_;
    Terrain terrain_;
    PathFinder finder_;
};

bool reachesItsEnds(const Sheet& sheet, const Wire& wire) {
    const auto endsAt = [&](const End& end, QPointF point) {
        return std::ranges::any_of(sheet.portsOf(end), [&](const Port& port) { return port.at == point; });
    };
    return !wire.curve.isEmpty() && endsAt(wire.from, wire.curve.points.front()) &&
           endsAt(wire.to, wire.curve.points.back());
}

bool isClearOfNodes(const Sheet& sheet, const Wire& wire) {
    // Without its stems, which do touch a node.
    const qsizetype first = wire.from.edges ? 3 : 0;
    const qsizetype last = wire.curve.points.size() - (wire.to.edges ? 3 : 0);
    const QPolygonF line = Curve{wire.curve.points.mid(first, last - first)}.flattened();
    const QRectF bounds = grown(line.boundingRect(), 8, 8);
    const auto isInTheWay = [&](const QRectF& rect) {
        return bounds.intersects(rect) && crosses(line, grown(rect, 2, 2));
    };
    for (std::size_t i = 0; i < sheet.nodes.size(); ++i) {
        const Node& node = sheet.nodes[i];
        if (node.isDot ? i != wire.from.node && i != wire.to.node &&
                             isInTheWay(grown({node.rect.center(), node.rect.center()}, 2, 2))
                       : isInTheWay(node.rect))
            return false;
    }
    return std::ranges::none_of(sheet.obstacles, isInTheWay);
}

} // namespace

Curve plainCurve(const Sheet& sheet, const End& from, const End& to) {
    std::optional<Spline> best;
    double least = std::numeric_limits<double>::infinity();
    for (const Port& first : sheet.portsOf(from)) {
        for (const Port& second : sheet.portsOf(to)) {
            const double cost = first.toll + second.toll + lengthOf(second.tip() - first.tip());
            if (cost < least) {
                least = cost;
                best.emplace(first, second);
            }
        }
    }
    return best.value().curve();
}

void route(Sheet& sheet, Care care, const std::stop_token& stop) {
    // Only nodes that were dragged very far apart need more. The terrain takes a byte for each pixel.
    constexpr double largestTerrain = 40e6;
    const QSizeF area = Terrain::areaFor(sheet).size();
    std::vector<Wire*> waiting;
    for (Wire& wire : sheet.wires) {
        const bool reaches = reachesItsEnds(sheet, wire);
        if (reaches && !wire.provisional && isClearOfNodes(sheet, wire))
            continue;
        if (!reaches || care != Care::Later)
            wire.curve = plainCurve(sheet, wire.from, wire.to);
        wire.provisional = care == Care::Later;
        waiting.push_back(&wire);
    }
    if (waiting.empty() || care < Care::Once || area.width() * area.height() > largestTerrain)
        return;
    Router router(sheet);
    for (Wire& wire : sheet.wires)
        if (std::ranges::find(waiting, &wire) == waiting.end())
            router.lay(wire, 1);
    // Short wires have the least choice, so they go first.
    std::ranges::stable_sort(waiting, {}, [](const Wire* wire) {
        return std::pair(wire->fleeting, lengthOf(wire->curve.points.back() - wire->curve.points.front()));
    });
    for (int pass = 0; pass < (care == Care::Thorough ? 2 : 1); ++pass) {
        for (Wire* wire : waiting) {
            if (stop.stop_requested())
                return;
            if (pass > 0)
                router.lay(*wire, -1);
            router.findWay(*wire);
            router.lay(*wire, 1);
        }
    }
}

} // namespace konnex::layout
