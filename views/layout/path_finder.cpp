#include "views/layout/path_finder.h"

#include <queue>

namespace konnex::layout {
namespace {

constexpr double cellPitch = 2 * Terrain::pitch;

struct Heading {
    int column, row;
    float length;
};

constexpr float diagonal = 1.41421F;
constexpr std::array<Heading, 8> headings{{{1, 0, 1},
                                           {-1, 0, 1},
                                           {0, 1, 1},
                                           {0, -1, 1},
                                           {1, 1, diagonal},
                                           {1, -1, diagonal},
                                           {-1, 1, diagonal},
                                           {-1, -1, diagonal}}};

} // namespace

PathFinder::PathFinder(const Terrain& terrain)
    : terrain_(&terrain), columns_(terrain.columns() / 2), rows_(terrain.rows() / 2),
      visits_(static_cast<std::size_t>(columns_) * static_cast<std::size_t>(rows_)) {}

int PathFinder::cellAt(const Port& port) const {
    const QPointF place = (port.tip() + port.normal * cellPitch - terrain_->origin()) / cellPitch;
    return std::clamp(qRound(place.y()), 0, rows_ - 1) * columns_ +
           std::clamp(qRound(place.x()), 0, columns_ - 1);
}

QPointF PathFinder::pointOf(int cell) const {
    return terrain_->origin() + QPointF(QPoint(cell % columns_, cell / columns_)) * cellPitch;
}

Path PathFinder::pathTo(int cell, std::span<const Port> from, const Port& to) const {
    Path path{{}, to, {}, visits_[static_cast<std::size_t>(cell)].cost + to.toll};
    for (; cell >= 0; cell = visits_[static_cast<std::size_t>(cell)].previous)
        path.points.prepend(pointOf(cell));
    const int port = ~cell;
    path.from = from[static_cast<std::size_t>(port)];
    return path;
}

std::optional<Path> PathFinder::find(std::span<const Port> from, std::span<const Port> to, double toBeat) {
    ++search_;
    std::vector<int> goals;
    QPolygonF goalPoints;
    for (const Port& port : to)
        goalPoints << pointOf(goals.emplace_back(cellAt(port)));
    const QRectF target = goalPoints.boundingRect();
    // A little too high, which costs little in the result and saves most of the search.
    const auto estimate = [&](int cell) {
        const QPointF at = pointOf(cell);
        return 1.2F * static_cast<float>(lengthOf(
                          QPointF(std::max({0.0, target.left() - at.x(), at.x() - target.right()}),
                                  std::max({0.0, target.top() - at.y(), at.y() - target.bottom()}))));
    };
    using Entry = std::tuple<float, float, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
    const auto reach = [&](int cell, float cost, int previous) {
        if (visit(cell).search != search_ || cost < visit(cell).cost - 2) {
            visit(cell) = {search_, cost, previous};
            open.emplace(cost + estimate(cell), cost, cell);
        }
    };
    for (int i = 0; i < std::ssize(from); ++i) {
        const Port& port = from[static_cast<std::size_t>(i)];
        reach(cellAt(port), static_cast<float>(port.toll), ~i);
    }
    std::optional<Path> best;
    while (!open.empty() && std::get<0>(open.top()) < toBeat) {
        const auto [bound, cost, cell] = open.top();
        open.pop();
        if (cost > visit(cell).cost)
            continue;
        for (std::size_t i = 0; i < goals.size(); ++i) {
            if (goals[i] == cell && cost + to[i].toll < toBeat) {
                best = pathTo(cell, from, to[i]);
                toBeat = best->cost;
            }
        }
        for (const Heading heading : headings) {
            const int column = cell % columns_ + heading.column;
            const int row = cell / columns_ + heading.row;
            if (column < 0 || row < 0 || column >= columns_ || row >= rows_)
                continue;
            const float x = static_cast<float>(heading.column) / heading.length;
            const float y = static_cast<float>(heading.row) / heading.length;
            const float toll = terrain_->cell(2 * column, 2 * row).cost(x, y) +
                               terrain_->cell(2 * column - heading.column, 2 * row - heading.row).cost(x, y);
            reach(row * columns_ + column,
                  cost + static_cast<float>(cellPitch) * heading.length * (1 + std::max(0.0F, toll) / 2),
                  cell);
        }
    }
    return best;
}

} // namespace konnex::layout
