#pragma once

#include "views/layout/sheet.h"

#include <algorithm>

namespace konnex::layout {

/// What it costs a wire to pass through each part of a sheet, on top of its length. Nodes are all but
/// impassable, and their surroundings dear. So are the wires that have been laid, and the more so the more
/// nearly parallel they run: wires then keep apart, and cross squarely where they must.
class Terrain {
public:
    static constexpr double pitch = 4;
    /// No wire may come nearer to a node.
    static constexpr float leastClearance = 4;

    /// The part of the plane that a sheet's wires may use.
    static QRectF areaFor(const Sheet& sheet);
    /// No wire is laid yet.
    explicit Terrain(const Sheet& sheet);

    struct Sample {
        /// The distance to the nearest node, and negative inside one.
        float clearance = 100;
        /// How much wire is near, and that weighted by the cosine and the sine of twice its angle. A line has
        /// no direction, and doubling its angle makes that so.
        float wire = 0, cosine = 0, sine = 0;

        /// For a pixel of wire along the unit vector (x, y).
        [[nodiscard]] float cost(float x, float y) const {
            const float nearness = std::max(0.0F, 1 - (clearance - leastClearance) / 15);
            return 2.5F * nearness * nearness + 25 * std::clamp(leastClearance + 1 - clearance, 0.0F, 30.0F) +
                   5.0F * wire + 2.2F * (cosine * (x * x - y * y) + sine * 2 * x * y);
        }
    };

    /// With `weight` -1, it takes up a wire that was laid. Wires may gather at an end that they share.
    void lay(const QPolygonF& line, float weight, bool sharesStart, bool sharesEnd);

    [[nodiscard]] Sample at(QPointF point) const;
    [[nodiscard]] const Sample& cell(int column, int row) const { return cells_[indexOf(column, row)]; }
    [[nodiscard]] int columns() const { return columns_; }
    [[nodiscard]] int rows() const { return rows_; }
    [[nodiscard]] QPointF origin() const { return origin_; }

private:
    [[nodiscard]] std::size_t indexOf(int column, int row) const {
        return static_cast<std::size_t>(row) * static_cast<std::size_t>(columns_) +
               static_cast<std::size_t>(column);
    }
    /// Calls `visit(sample, x, y)` for the cells in an area.
    template <class Visit>
    void forEachCell(const QRectF& area, Visit visit);
    void raise(const QRectF& rect);
    void heap(QPointF centre, QPointF direction, float weight);

    QPointF origin_;
    int columns_ = 0, rows_ = 0;
    std::vector<Sample> cells_;
};

} // namespace konnex::layout
