#pragma once

// Strokes that the pictures share.

#include "views/canvas/surface.h"
#include "views/canvas/theme.h"

namespace konnex::views {

/// The size of a label with its padding.
QSizeF labelSize(const QString& text);
/// Small text on a patch that hides the lines behind it.
void drawLabel(Surface& surface, const QRectF& area, const QString& text, const QColor& ink,
               const QColor& paper, std::string_view classes);
/// A filled head whose tip is at the end of a line that is so wide.
void drawArrowHead(Surface& surface, const QPolygonF& line, double width, const QColor& colour);
/// The empty clause. It is drawn, because few fonts have a good one.
void drawEmptyClause(Surface& surface, QPointF centre, const QColor& colour);

/// What stands before atom `atom` of a clause: "or" between conclusions, an arrow before the first condition,
/// and "and" between conditions.
QString connectiveBefore(AtomPosition atom, AtomPosition conclusions);
/// A sign is in the type of the atoms, and the words in that of labels.
const QFont& fontOfConnective(const QString& connective);
/// A text in the type of labels, broken into lines of that width.
QStringList wrapped(const QString& text, double width);

/// `22,507`
QString numeral(std::size_t count);
/// `1 link`, `22,507 links`
QString countOf(std::size_t count, const QString& noun);

/// How far `time` has come between `start` and `end`, from 0 to 1, easing in and out.
double progressOf(double time, double start, double end);

} // namespace konnex::views
