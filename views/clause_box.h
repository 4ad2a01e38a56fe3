#pragma once

#include "core/session/graph_snapshot.h"

#include <QRectF>
#include <QString>

namespace konnex::views {

/// A clause as one row: its number, conclusions, arrow and conditions.
struct ClauseBox {
    static constexpr double height = 36;
    static constexpr double rowPitch = 92;
    /// Between the outline and an atom's cell.
    static constexpr double inset = 5;

    /// A piece of the row. Its rectangle is relative to the box's corner.
    struct Cell {
        QRectF rect;
        QString text;
    };

    ClauseBox(const ShownClause& clause, bool withSigns);

    [[nodiscard]] QRectF rect() const { return {corner, QSizeF(width, height)}; }
    [[nodiscard]] QRectF atomRect(AtomPosition atom) const { return atoms[atom].rect.translated(corner); }
    /// Where "new", "active" or the reason for its deletion, is written. Empty if there is neither.
    [[nodiscard]] QRectF tagRect() const;

    const ShownClause* clause;
    QPointF corner;
    double width = 0;
    /// The empty clause has its square in the place of the arrow, and then its answer.
    Cell number, arrow, answer;
    std::vector<Cell> atoms;
    QString tag;
};

} // namespace konnex::views
