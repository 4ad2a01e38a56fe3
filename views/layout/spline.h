#pragma once

#include "views/layout/terrain.h"

namespace konnex::layout {

/// A cubic B-spline that leaves each of two ports squarely. With few control points it cannot wiggle.
class Spline {
public:
    struct Cost {
        /// Its length, its bends, its ports' tolls and the terrain, in pixels of wire.
        double total = 0;
        double ofTerrain = 0;
        /// It keeps the least clearance from every node.
        bool isClear = true;
    };

    /// One piece, straight from port to port.
    Spline(const Port& from, const Port& to);
    /// With `inner` control points spread along a path.
    Spline(const Port& from, const Port& to, const QPolygonF& path, int inner);

    /// Gives up, with a total that is too high, once it is past `toBeat`.
    [[nodiscard]] Cost costOn(const Terrain& terrain, double toBeat = HUGE_VAL) const;
    /// Moves the control points, by smaller and smaller steps, as long as that lowers the cost.
    Cost relax(const Terrain& terrain);
    [[nodiscard]] Curve curve() const;

private:
    /// Calls `visit(four control points)` for each Bézier piece, until it returns false.
    template <class Visit>
    void forEachPiece(Visit visit) const;
    bool improve(std::size_t control, double step, const Terrain& terrain, Cost& cost);

    Port from_, to_;
    std::vector<QPointF> controls_;
};

} // namespace konnex::layout
