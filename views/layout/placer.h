#pragma once

#include "views/layout/rect_grid.h"

#include <QLineF>

#include <optional>

namespace konnex::layout {

/// Finds room for new boxes among those that stay where they are.
class Placer {
public:
    /// A link that the new box will have.
    struct Tie {
        /// From the left of the new box.
        double offset = 0;
        /// The middle of the atom at the other end.
        QPointF other;
        bool otherBelongsBelow = false;
    };
    struct Wish {
        QSizeF size;
        /// The middle of its parents.
        std::optional<QPointF> near;
        std::vector<Tie> ties;
        /// Goals like to be high (-1), and assertions low (1).
        int gravity = 0;
    };

    /// Boxes are put inside `frame` if that costs little.
    Placer(double rowPitch, QRectF frame) : rowPitch_(rowPitch), frame_(frame) {}

    [[nodiscard]] bool isFree(const QRectF& box) const;
    void occupy(const QRectF& box);
    /// A link that new boxes should keep off.
    void avoid(const QLineF& link) { links_.push_back(link); }

    /// The top left corner of the best free place, which is then occupied.
    QPointF place(const Wish& wish);
    /// Puts many boxes in rows under the others, with no search.
    std::vector<QPointF> shelve(const std::vector<QSizeF>& sizes);

private:
    [[nodiscard]] double costOf(const QRectF& box, const Wish& wish, QPointF target, double toBeat) const;

    double rowPitch_;
    QRectF frame_, occupied_;
    RectGrid boxes_;
    std::vector<QLineF> links_;
};

} // namespace konnex::layout
