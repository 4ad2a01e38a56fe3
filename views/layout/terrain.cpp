#include "views/layout/terrain.h"

namespace konnex::layout {
namespace {

/// How far a wire's cost reaches to either side.
constexpr float wireReach = 13;
constexpr double nodeReach = 24;

} // namespace

QRectF Terrain::areaFor(const Sheet& sheet) {
    return grown(sheet.boundsOfNodes(), sheet.margin.width() + 24, sheet.margin.height() + 24);
}

Terrain::Terrain(const Sheet& sheet) {
    const QRectF area = areaFor(sheet);
    origin_ = area.topLeft();
    columns_ = static_cast<int>(area.width() / pitch) + 2;
    rows_ = static_cast<int>(area.height() / pitch) + 2;
    cells_.resize(indexOf(0, rows_));
    for (const Node& node : sheet.nodes)
        node.isDot ? heap(node.rect.center(), {}, 6) : raise(node.rect);
    for (const QRectF& obstacle : sheet.obstacles)
        raise(obstacle);
    const QRectF inside = grown(sheet.boundsOfNodes(), sheet.margin.width(), sheet.margin.height());
    forEachCell(area, [&](Sample& sample, float x, float y) {
        const double toTheEdge =
            std::min({x - inside.left(), inside.right() - x, y - inside.top(), inside.bottom() - y});
        sample.clearance = std::min(sample.clearance, leastClearance + 2 * static_cast<float>(toTheEdge));
    });
}

template <class Visit>
void Terrain::forEachCell(const QRectF& area, Visit visit) {
    const QRectF cells((area.topLeft() - origin_) / pitch, area.size() / pitch);
    const int right = std::min(columns_ - 1, static_cast<int>(cells.right()) + 1);
    const int bottom = std::min(rows_ - 1, static_cast<int>(cells.bottom()) + 1);
    for (int row = std::max(0, static_cast<int>(cells.top())); row <= bottom; ++row)
        for (int column = std::max(0, static_cast<int>(cells.left())); column <= right; ++column)
            visit(cells_[indexOf(column, row)], static_cast<float>(origin_.x() + column * pitch),
                  static_cast<float>(origin_.y() + row * pitch));
}

void Terrain::raise(const QRectF& rect) {
    forEachCell(grown(rect, nodeReach, nodeReach), [&](Sample& sample, float x, float y) {
        const auto across = static_cast<float>(std::max(rect.left() - x, x - rect.right()));
        const auto down = static_cast<float>(std::max(rect.top() - y, y - rect.bottom()));
        const float distance =
            across > 0 && down > 0 ? std::sqrt(across * across + down * down) : std::max(across, down);
        sample.clearance = std::min(sample.clearance, distance);
    });
}

void Terrain::heap(QPointF centre, QPointF direction, float weight) {
    const auto cosine = static_cast<float>(direction.x() * direction.x() - direction.y() * direction.y());
    const auto sine = static_cast<float>(2 * direction.x() * direction.y());
    forEachCell(grown({centre, centre}, wireReach, wireReach), [&](Sample& sample, float x, float y) {
        const float dx = x - static_cast<float>(centre.x());
        const float dy = y - static_cast<float>(centre.y());
        const float nearness = std::max(0.0F, 1 - (dx * dx + dy * dy) / (wireReach * wireReach));
        const float height = weight * nearness * nearness;
        sample.wire += height;
        sample.cosine += height * cosine;
        sample.sine += height * sine;
    });
}

void Terrain::lay(const QPolygonF& line, float weight, bool sharesStart, bool sharesEnd) {
    constexpr double stride = 6;
    constexpr double gathering = 44;
    const double length = lengthOf(line);
    double passed = 0;
    double next = 0;
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QPointF span = line[i] - line[i - 1];
        const double piece = lengthOf(span);
        while (next < passed + piece) {
            const double fromSharedEnd =
                std::min({gathering, sharesStart ? next : gathering, sharesEnd ? length - next : gathering});
            heap(line[i - 1] + span * ((next - passed) / piece), span / piece,
                 weight * static_cast<float>(stride / wireReach * fromSharedEnd / gathering));
            next += stride;
        }
        passed += piece;
    }
}

Terrain::Sample Terrain::at(QPointF point) const {
    const QPointF place = (point - origin_) / pitch;
    const double x = std::clamp(place.x(), 0.0, columns_ - 1.001);
    const double y = std::clamp(place.y(), 0.0, rows_ - 1.001);
    const auto column = static_cast<int>(x);
    const auto row = static_cast<int>(y);
    const auto between = [](const Sample& a, const Sample& b, float share) {
        return Sample{a.clearance + (b.clearance - a.clearance) * share, a.wire + (b.wire - a.wire) * share,
                      a.cosine + (b.cosine - a.cosine) * share, a.sine + (b.sine - a.sine) * share};
    };
    const auto right = static_cast<float>(x - column);
    return between(between(cell(column, row), cell(column + 1, row), right),
                   between(cell(column, row + 1), cell(column + 1, row + 1), right),
                   static_cast<float>(y - row));
}

} // namespace konnex::layout
