#pragma once

#include <QPolygonF>
#include <QRectF>

#include <cmath>

namespace konnex::layout {

/// A chain of cubic Bézier pieces: the start, and then two control points and an end for each piece.
struct Curve {
    static Curve through(const QPolygonF& corners);
    [[nodiscard]] bool isEmpty() const { return points.isEmpty(); }
    /// As a polyline that the eye cannot tell from it.
    [[nodiscard]] QPolygonF flattened() const;

    QPolygonF points;
};

inline QRectF grown(const QRectF& rect, double x, double y) {
    return rect.adjusted(-x, -y, x, y);
}

inline double lengthOf(QPointF span) {
    return std::sqrt(QPointF::dotProduct(span, span));
}

inline QPointF pointOnCubic(const QPointF* controls, double t) {
    const double u = 1 - t;
    return u * u * u * controls[0] + 3 * u * u * t * controls[1] + 3 * u * t * t * controls[2] +
           t * t * t * controls[3];
}

/// Whether the segment from `a` to `b` enters `rect`.
bool crosses(QPointF a, QPointF b, const QRectF& rect);
bool crosses(const QPolygonF& line, const QRectF& rect);

double lengthOf(const QPolygonF& line);
/// The first share of a line.
QPolygonF leadingPart(const QPolygonF& line, double share);
/// The point at a share of a line's length.
QPointF pointAlong(const QPolygonF& line, double share);
double distanceTo(const QPolygonF& line, QPointF point);

} // namespace konnex::layout
