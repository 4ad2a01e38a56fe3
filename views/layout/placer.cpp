#include "views/layout/placer.h"

#include "views/layout/energy.h"

#include <algorithm>
#include <limits>

namespace konnex::layout {
namespace {

/// Even steps from `low` to `high`, and those of `snug` that lie between.
std::vector<double> stopsBetween(double low, double high, std::vector<double> snug) {
    constexpr int steps = 36;
    for (int i = 0; i <= steps; ++i)
        snug.push_back(
            std::round(std::lerp(std::ceil(low), std::floor(high), static_cast<double>(i) / steps)));
    std::erase_if(snug, [&](double stop) { return stop < low || stop > high; });
    std::ranges::sort(snug);
    snug.erase(std::unique(snug.begin(), snug.end()), snug.end());
    return snug;
}

/// A grid alone would miss a hole that the node only just fits, so places against its neighbours are tried
/// too.
std::vector<QPointF> cornersToTry(const Sheet& sheet, QSizeF size, const Room& room) {
    std::vector<double> lefts;
    std::vector<double> tops;
    for (const Node& other : sheet.nodes) {
        lefts.push_back(std::ceil(other.rect.right() + leastGap.width()));
        tops.push_back(std::ceil(other.rect.bottom() + leastGap.height()));
    }
    lefts = stopsBetween(room.limit.left(), room.limit.right() - size.width(), std::move(lefts));
    tops = stopsBetween(room.limit.top(), room.limit.bottom() - size.height(), std::move(tops));
    if (room.rowPitch > 0) {
        tops.clear();
        for (auto row = static_cast<int>(std::ceil(room.limit.top() / room.rowPitch));
             row * room.rowPitch + size.height() <= room.limit.bottom(); ++row)
            tops.push_back(row * room.rowPitch);
    }
    std::vector<QPointF> corners;
    corners.reserve(lefts.size() * tops.size());
    for (const double top : tops)
        for (const double left : lefts)
            corners.emplace_back(left, top);
    return corners;
}

double costOfStraying(const QRectF& rect, const Room& room) {
    double cost = room.near ? 0.4 * lengthOf(rect.center() - *room.near) : 0;
    if (!room.preferred.isEmpty() && !room.preferred.contains(rect)) {
        const QSizeF excess = (room.preferred | rect).size() - room.preferred.size();
        cost += 150 + 1.5 * (excess.width() + excess.height());
    }
    return cost;
}

} // namespace

bool place(Sheet& sheet, std::size_t node, const Room& room) {
    const QRectF before = sheet.nodes[node].rect;
    Energy energy(sheet, leastGap + QSizeF(24, 20));
    std::optional<QPointF> best;
    double least = std::numeric_limits<double>::infinity();
    for (const QPointF corner : cornersToTry(sheet, before.size(), room)) {
        if (energy.overlap(node, corner) > 0)
            continue;
        energy.move(node, corner);
        double cost = energy.strain(node) + costOfStraying({corner, before.size()}, room);
        if (cost < least && (cost += energy.tangle(node)) < least) {
            least = cost;
            best = corner;
        }
    }
    energy.move(node, best.value_or(before.topLeft()));
    return best.has_value();
}

} // namespace konnex::layout
