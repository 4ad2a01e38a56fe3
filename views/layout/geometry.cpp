#include "views/layout/geometry.h"

#include <algorithm>
#include <limits>

namespace konnex::layout {

Curve Curve::through(const QPolygonF& corners) {
    Curve curve{{corners.front()}};
    for (qsizetype i = 1; i < corners.size(); ++i)
        curve.points << (2 * corners[i - 1] + corners[i]) / 3 << (corners[i - 1] + 2 * corners[i]) / 3
                     << corners[i];
    return curve;
}

// A piece gets more corners the further its control points are from lying evenly on a line.
QPolygonF Curve::flattened() const {
    QPolygonF line = points.mid(0, 1);
    for (qsizetype i = 0; i + 3 < points.size(); i += 3) {
        const QPointF* piece = &points[i];
        const double bend = std::max(lengthOf(piece[0] - 2 * piece[1] + piece[2]),
                                     lengthOf(piece[1] - 2 * piece[2] + piece[3]));
        const int corners = std::clamp(static_cast<int>(std::ceil(std::sqrt(5 * bend))), 1, 48);
        for (int corner = 1; corner <= corners; ++corner)
            line << pointOnCubic(piece, static_cast<double>(corner) / corners);
    }
    return line;
}

// Clips the segment against each pair of sides in turn.
bool crosses(QPointF a, QPointF b, const QRectF& rect) {
    double enter = 0;
    double leave = 1;
    const auto clip = [&](double start, double step, double low, double high) {
        if (step == 0)
            return start > low && start < high;
        const double first = (low - start) / step;
        const double second = (high - start) / step;
        enter = std::max(enter, std::min(first, second));
        leave = std::min(leave, std::max(first, second));
        return enter < leave;
    };
    return clip(a.x(), b.x() - a.x(), rect.left(), rect.right()) &&
           clip(a.y(), b.y() - a.y(), rect.top(), rect.bottom());
}

bool crosses(const QPolygonF& line, const QRectF& rect) {
    return std::adjacent_find(line.begin(), line.end(),
                              [&](QPointF a, QPointF b) { return crosses(a, b, rect); }) != line.end();
}

double lengthOf(const QPolygonF& line) {
    double length = 0;
    for (qsizetype i = 1; i < line.size(); ++i)
        length += lengthOf(line[i] - line[i - 1]);
    return length;
}

QPolygonF leadingPart(const QPolygonF& line, double share) {
    double left = share * lengthOf(line);
    QPolygonF part{line.front()};
    for (qsizetype i = 1; i < line.size(); ++i) {
        const double length = lengthOf(line[i] - line[i - 1]);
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
        least = std::min(least, lengthOf(point - line[i - 1] - step * std::clamp(along, 0.0, 1.0)));
    }
    return least;
}

} // namespace konnex::layout
