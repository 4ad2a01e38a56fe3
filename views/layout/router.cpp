#include "views/layout/router.h"

#include <QLineF>

#include <numeric>
#include <set>

namespace konnex::layout {
namespace {

constexpr double margin = 5;

double distance(QPointF a, QPointF b) {
    return std::hypot(a.x() - b.x(), a.y() - b.y());
}

void appendCubic(QPolygonF& line, QPointF a, QPointF b, QPointF c, QPointF d, int pieces) {
    for (int i = 0; i <= pieces; ++i) {
        const double t = static_cast<double>(i) / pieces;
        const double u = 1 - t;
        line << u * u * u * a + 3 * u * u * t * b + 3 * u * t * t * c + t * t * t * d;
    }
}

/// The boxes that a line comes too near. It may touch those that it starts and ends on.
std::set<std::size_t> boxesHit(const QPolygonF& line, const RectGrid& boxes) {
    std::set<std::size_t> hit;
    for (qsizetype i = 1; i < line.size(); ++i) {
        boxes.anyNear(grown(QRectF(line[i - 1], line[i]).normalized(), margin, margin), [&](std::size_t box) {
            const QRectF edge = grown(boxes[box], 1, 1);
            const double keep = edge.contains(line.front()) || edge.contains(line.back()) ? -0.5 : margin;
            if (crosses(line[i - 1], line[i], grown(boxes[box], keep, keep)))
                hit.insert(box);
            return false;
        });
    }
    return hit;
}

/// Dijkstra's search among the corners of `walls`. Empty if there is no way.
QPolygonF shortestPath(QPointF from, QPointF to, const std::vector<QRectF>& walls, double clearance) {
    std::vector<QPointF> points{from, to};
    for (const QRectF& wall : walls) {
        const QRectF round = grown(wall, std::min(clearance, 12.0), clearance);
        points.insert(points.end(),
                      {round.topLeft(), round.topRight(), round.bottomLeft(), round.bottomRight()});
    }
    const auto clear = [&](QPointF a, QPointF b) {
        return std::ranges::none_of(
            walls, [&](const QRectF& wall) { return crosses(a, b, grown(wall, margin + 1, margin + 1)); });
    };
    constexpr double costOfABend = 12;
    const double infinity = std::numeric_limits<double>::infinity();
    std::vector<double> cost(points.size(), infinity);
    std::vector<std::size_t> previous(points.size());
    std::vector<std::size_t> open(points.size());
    std::iota(open.begin(), open.end(), 0);
    for (cost[0] = 0;;) {
        const auto nearest = std::ranges::min_element(
            open, {}, [&](std::size_t i) { return cost[i] + distance(points[i], to); });
        const std::size_t at = *nearest;
        if (cost[at] == infinity)
            return {};
        if (at == 1)
            break;
        open.erase(nearest);
        for (const std::size_t next : open) {
            const double through = cost[at] + distance(points[at], points[next]) + costOfABend;
            if (through < cost[next] && clear(points[at], points[next])) {
                cost[next] = through;
                previous[next] = at;
            }
        }
    }
    QPolygonF path{to};
    for (std::size_t at = 1; at != 0; at = previous[at])
        path.prepend(points[previous[at]]);
    return path;
}

QPolygonF rounded(const QPolygonF& corners, double radius) {
    QPolygonF line{corners.front()};
    for (qsizetype i = 1; i + 1 < corners.size(); ++i) {
        const QPointF corner = corners[i];
        const auto towards = [&](qsizetype other) {
            const double length = std::max(distance(corner, corners[other]), 1e-6);
            const bool end = other == 0 || other == corners.size() - 1;
            return corner + (corners[other] - corner) * std::min(end ? 1.0 : 0.5, radius / length);
        };
        const QPointF before = towards(i - 1);
        const QPointF after = towards(i + 1);
        appendCubic(line, before, (before + 2 * corner) / 3, (after + 2 * corner) / 3, after, 8);
    }
    return line << corners.back();
}

} // namespace

QPolygonF curve(Port from, Port to) {
    const QPointF span = to.at - from.at;
    const double reach = from.direction == to.direction ? std::clamp(16 + std::abs(span.x()) / 10, 22.0, 46.0)
                                                        : std::clamp(std::abs(span.y()) / 2, 14.0, 60.0);
    QPolygonF line;
    appendCubic(line, from.at, from.at + QPointF(0, from.direction * reach),
                to.at + QPointF(0, to.direction * reach), to.at, 24);
    return line;
}

QPolygonF route(Port from, Port to, const RectGrid& boxes, int lane) {
    constexpr std::size_t mostWalls = 24;
    QPolygonF direct = curve(from, to);
    const double clearance = 11 + 4 * (lane % 4);
    const QPointF start = from.at + QPointF(0, from.direction * (clearance + 3));
    const QPointF end = to.at + QPointF(0, to.direction * (clearance + 3));
    // Only the boxes that have been in the way count as walls, so the search stays small.
    std::set<std::size_t> known = boxesHit(direct, boxes);
    while (!known.empty() && known.size() <= mostWalls) {
        std::vector<QRectF> walls;
        walls.reserve(known.size());
        for (const std::size_t box : known)
            walls.push_back(boxes[box]);
        QPolygonF corners = shortestPath(start, end, walls, clearance);
        if (corners.empty())
            break;
        corners.prepend(from.at);
        corners.append(to.at);
        const std::size_t before = known.size();
        known.merge(boxesHit(corners, boxes));
        if (known.size() > before)
            continue;
        for (const double radius : {70.0, 36.0, 18.0})
            if (QPolygonF line = rounded(corners, radius); boxesHit(line, boxes).empty())
                return line;
        return rounded(corners, 8);
    }
    return direct;
}

QPolygonF leadingPart(const QPolygonF& line, double share) {
    double left = 0;
    for (qsizetype i = 1; i < line.size(); ++i)
        left += share * distance(line[i - 1], line[i]);
    QPolygonF part{line.front()};
    for (qsizetype i = 1; i < line.size(); ++i) {
        const double length = distance(line[i - 1], line[i]);
        if (length > left)
            return part << line[i - 1] + (line[i] - line[i - 1]) * (left / length);
        part << line[i];
        left -= length;
    }
    return part;
}

QPointF pointAlong(const QPolygonF& line, double share) {
    return leadingPart(line, share).back();
}

double distanceTo(const QPolygonF& line, QPointF point) {
    double least = std::numeric_limits<double>::infinity();
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QPointF step = line[i] - line[i - 1];
        const double along =
            QPointF::dotProduct(point - line[i - 1], step) / std::max(QPointF::dotProduct(step, step), 1e-9);
        least = std::min(least, distance(point, line[i - 1] + step * std::clamp(along, 0.0, 1.0)));
    }
    return least;
}

} // namespace konnex::layout
