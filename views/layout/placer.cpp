#include "views/layout/placer.h"

namespace konnex::layout {
namespace {

constexpr double gap = 26;

double outside(const QRectF& box, const QRectF& frame) {
    return std::max({0.0, frame.left() - box.left(), box.right() - frame.right()}) +
           std::max({0.0, frame.top() - box.top(), box.bottom() - frame.bottom()});
}

} // namespace

bool Placer::isFree(const QRectF& box) const {
    return !boxes_.overlaps(grown(box, 2, 2));
}

void Placer::occupy(const QRectF& box) {
    boxes_.insert(box);
    occupied_ |= box;
}

// In pixels of link length. The other terms say how long a detour each blemish is worth.
double Placer::costOf(const QRectF& box, const Wish& wish, QPointF target, double toBeat) const {
    const QPointF away = box.center() - target;
    double cost = 0.5 * std::hypot(away.x(), 1.5 * away.y()) - 0.15 * wish.gravity * away.y();
    if (const double excess = frame_.isEmpty() ? 0 : outside(box, frame_); excess > 0)
        cost += 120 + 1.5 * excess;
    const auto ties = static_cast<double>(wish.ties.size());
    for (const Tie& tie : wish.ties) {
        const double drop = (tie.other.y() - box.center().y()) * (tie.otherBelongsBelow ? 1 : -1);
        const double length = std::hypot(box.left() + tie.offset - tie.other.x(), drop);
        cost += (0.6 * length + (drop > rowPitch_ / 2 ? 0 : drop > -rowPitch_ / 2 ? 170 : 240)) / ties;
    }
    if (cost >= toBeat || boxes_.overlaps(grown(box, gap, gap)))
        return toBeat;
    for (const QLineF& link : links_)
        cost += crosses(link.p1(), link.p2(), grown(box, 8, 8)) ? 110 : 0;
    for (const Tie& tie : wish.ties) {
        const QPointF own(box.left() + tie.offset, box.center().y());
        const bool blocked = boxes_.anyNear(QRectF(own, tie.other).normalized(), [&](std::size_t i) {
            return !boxes_[i].contains(tie.other) && crosses(own, tie.other, boxes_[i]);
        });
        cost += blocked ? 90 / ties : 0;
    }
    return cost;
}

QPointF Placer::place(const Wish& wish) {
    const QPointF target =
        wish.near.value_or(wish.ties.empty() ? occupied_.center() : wish.ties.front().other);
    const double homeRow = std::round((target.y() - wish.size.height() / 2) / rowPitch_);
    const double infinity = std::numeric_limits<double>::infinity();
    constexpr int stepsEachSide = 40;
    QRectF best;
    double least = infinity;
    for (int rows = 4; least == infinity; rows *= 2) {
        for (int row = -rows; row <= rows; ++row) {
            for (int step = -stepsEachSide; step <= stepsEachSide; ++step) {
                const QRectF box({std::round(target.x() - wish.size.width() / 2) + step * 4 * rows,
                                  (homeRow + row) * rowPitch_},
                                 wish.size);
                if (const double cost = costOf(box, wish, target, least); cost < least) {
                    least = cost;
                    best = box;
                }
            }
        }
    }
    occupy(best);
    return best.topLeft();
}

std::vector<QPointF> Placer::shelve(const std::vector<QSizeF>& sizes) {
    double length = 0;
    for (const QSizeF size : sizes)
        length += size.width() + gap;
    const double width = std::max(occupied_.width(), std::sqrt(1.5 * length * rowPitch_));
    const double left = occupied_.left();
    QPointF next(left,
                 boxes_.size() == 0 ? 0 : std::ceil((occupied_.bottom() + gap) / rowPitch_) * rowPitch_);
    std::vector<QPointF> corners;
    for (const QSizeF size : sizes) {
        if (next.x() > left && next.x() + size.width() > left + width)
            next = {left, next.y() + rowPitch_};
        corners.push_back(next);
        occupy({next, size});
        next.rx() += size.width() + gap;
    }
    return corners;
}

} // namespace konnex::layout
