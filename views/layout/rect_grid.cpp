#include "views/layout/rect_grid.h"

namespace konnex::layout {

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

} // namespace konnex::layout
