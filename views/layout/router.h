#pragma once

#include "views/layout/rect_grid.h"

#include <QPolygonF>

namespace konnex::layout {

/// A point on the top or bottom edge of a box.
struct Port {
    QPointF at;
    /// 1 if a line leaves downwards, -1 if upwards.
    int direction = 1;
};

/// A smooth line between two ports that leaves each at a right angle. Between two that face the same
/// way it is an arch.
QPolygonF curve(Port from, Port to);

/// The same, but round any box that is in the way. Detours in different lanes do not run on top of each
/// other.
QPolygonF route(Port from, Port to, const RectGrid& boxes, int lane);

/// The point at a share of a line's length.
QPointF pointAlong(const QPolygonF& line, double share);
/// The first share of a line.
QPolygonF leadingPart(const QPolygonF& line, double share);
double distanceTo(const QPolygonF& line, QPointF point);

} // namespace konnex::layout
