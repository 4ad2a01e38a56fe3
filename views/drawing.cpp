#include "views/drawing.h"

#include <cmath>

namespace konnex::views {

void drawCentred(QPainter& painter, const QRectF& area, const QString& text, const QFont& font,
                 const QColor& colour) {
    constexpr double baselineBelowMiddle = 0.36; // Of the font's size: half the height of a capital.
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(
        area.center() + QPointF(-widthOf(text, font) / 2, baselineBelowMiddle * font.pixelSize()), text);
}

QSizeF labelSize(const QString& text) {
    return {widthOf(text, labelFont()) + 8, 16};
}

void drawLabel(QPainter& painter, const QRectF& area, const QString& text, const QColor& ink,
               const QColor& paper) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(paper);
    painter.drawRoundedRect(area, 4, 4);
    drawCentred(painter, area, text, labelFont(), ink);
}

void drawArrowHead(QPainter& painter, QPointF tail, QPointF tip, const QColor& colour) {
    const QPointF span = tip - tail;
    const QPointF along = span / std::max(std::hypot(span.x(), span.y()), 1e-6);
    const QPointF across(-along.y(), along.x());
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF{tip, tip - 10 * along + 4.2 * across, tip - 10 * along - 4.2 * across});
}

void drawEmptyClause(QPainter& painter, QPointF centre, const QColor& colour) {
    painter.setPen(QPen(colour, 1.8, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(QRectF(centre - QPointF(6, 6), QSizeF(12, 12)));
}

double progressOf(double time, double start, double end) {
    const double share = std::clamp((time - start) / (end - start), 0.0, 1.0);
    return share * share * (3 - 2 * share);
}

} // namespace konnex::views
