#pragma once

#include <QRectF>
#include <absl/container/flat_hash_map.h>

#include <cmath>

namespace konnex::layout {

/// Rectangles, found by place.
class RectGrid {
public:
    void insert(const QRectF& rect) {
        forEachCell(rect, [&](Cell cell) {
            cells_[cell].push_back(rects_.size());
            return false;
        });
        rects_.push_back(rect);
    }

    /// Whether `test(index)` holds for a rectangle near `area`. One rectangle may be tested twice.
    template <class Test>
    bool anyNear(const QRectF& area, Test test) const {
        return forEachCell(area, [&](Cell cell) {
            const auto found = cells_.find(cell);
            return found != cells_.end() && std::any_of(found->second.begin(), found->second.end(), test);
        });
    }
    [[nodiscard]] bool overlaps(const QRectF& area) const {
        return anyNear(area, [&](std::size_t i) { return rects_[i].intersects(area); });
    }
    [[nodiscard]] const QRectF& operator[](std::size_t index) const { return rects_[index]; }
    [[nodiscard]] std::size_t size() const { return rects_.size(); }

private:
    using Cell = std::pair<int, int>;

    template <class Visit>
    static bool forEachCell(const QRectF& area, Visit visit) {
        const auto cellOf = [](double at) { return static_cast<int>(std::floor(at / 200)); };
        for (int row = cellOf(area.top()); row <= cellOf(area.bottom()); ++row)
            for (int column = cellOf(area.left()); column <= cellOf(area.right()); ++column)
                if (visit(Cell{row, column}))
                    return true;
        return false;
    }

    std::vector<QRectF> rects_;
    absl::flat_hash_map<Cell, std::vector<std::size_t>> cells_;
};

inline QRectF grown(const QRectF& rect, double x, double y) {
    return rect.adjusted(-x, -y, x, y);
}

bool crosses(QPointF a, QPointF b, const QRectF& rect);

} // namespace konnex::layout
