#include "views/layout/sheet.h"

#include <algorithm>

namespace konnex::layout {

std::vector<Port> Sheet::portsOf(const End& end) const {
    constexpr double stem = 6;
    constexpr int mostEachSide = 4;
    const QRectF rect = nodes[end.node].rect;
    if (!end.edges)
        return {{rect.center(), {}}};
    const QRectF cell = end.cell.translated(rect.topLeft());
    const QPointF middle = cell.center();
    std::vector<Port> ports;
    if (end.edges.testFlag(Qt::LeftEdge))
        ports.push_back({{cell.left(), middle.y()}, {-1, 0}, cell.left() - rect.left() + stem});
    if (end.edges.testFlag(Qt::RightEdge))
        ports.push_back({{cell.right(), middle.y()}, {1, 0}, rect.right() - cell.right() + stem});
    const double reach = std::max(0.0, cell.width() / 2 - 7);
    const int eachSide = std::min(mostEachSide, static_cast<int>(reach / 9));
    const double pitch = std::min(18.0, reach / std::max(1, eachSide));
    for (int i = -eachSide; i <= eachSide; ++i) {
        const double x = middle.x() + i * pitch;
        const double toll = 1.1 * std::abs(i) * pitch;
        if (end.edges.testFlag(Qt::TopEdge))
            ports.push_back({{x, cell.top()}, {0, -1}, cell.top() - rect.top() + stem, toll});
        if (end.edges.testFlag(Qt::BottomEdge))
            ports.push_back({{x, cell.bottom()}, {0, 1}, rect.bottom() - cell.bottom() + stem, toll});
    }
    return ports;
}

QRectF Sheet::boundsOfNodes() const {
    QRectF bounds;
    for (const Node& node : nodes)
        bounds |= node.rect;
    return bounds;
}

} // namespace konnex::layout
