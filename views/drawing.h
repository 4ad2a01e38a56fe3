#pragma once

// Strokes that the pictures share.

#include "views/theme.h"

#include <QPainter>

namespace konnex::views {

/// Below this scale text cannot be read, and is left out.
constexpr double smallestReadableScale = 0.3;

/// One line of text, centred in `area`.
void drawCentred(QPainter& painter, const QRectF& area, const QString& text, const QFont& font,
                 const QColor& colour);
/// The size of a label with its padding.
QSizeF labelSize(const QString& text);
/// Small text on a patch that hides the lines behind it.
void drawLabel(QPainter& painter, const QRectF& area, const QString& text, const QColor& ink,
               const QColor& paper);
/// A filled head whose tip is at `tip`, pointing away from `tail`.
void drawArrowHead(QPainter& painter, QPointF tail, QPointF tip, const QColor& colour);
/// The empty clause. It is drawn, because few fonts have a good one.
void drawEmptyClause(QPainter& painter, QPointF centre, const QColor& colour);

/// How far `time` has come between `start` and `end`, from 0 to 1, easing in and out.
double progressOf(double time, double start, double end);

} // namespace konnex::views
