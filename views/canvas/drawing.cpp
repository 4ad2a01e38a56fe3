#include "views/canvas/drawing.h"

#include <QLocale>

namespace konnex::views {

QSizeF labelSize(const QString& text) {
    return {std::ceil(widthOf(text, labelFont())) + 8, 16};
}

void drawLabel(Surface& surface, const QRectF& area, const QString& text, const QColor& ink,
               const QColor& paper, std::string_view classes) {
    const Surface::Group group(surface, {classes});
    surface.box(area, 4, {.fill = paper}, {"patch"});
    surface.text(area, text, {labelFont(), ink}, {"words"});
}

void drawArrowHead(Surface& surface, const QPolygonF& line, double width, const QColor& colour) {
    const double length = 8 + width;
    const QPointF tip = line.back();
    const QPointF span = tip - layout::pointAlong(line, std::max(0.0, 1 - length / layout::lengthOf(line)));
    const QPointF along = span / std::max(layout::lengthOf(span), 1e-6);
    const QPointF across = QPointF(-along.y(), along.x()) * (3 + 0.75 * width);
    QPainterPath head;
    head.addPolygon({tip, tip - length * along + across, tip - length * along - across, tip});
    surface.path(head, {.fill = colour}, {"head"});
}

void drawEmptyClause(Surface& surface, QPointF centre, const QColor& colour) {
    surface.box({centre - QPointF(6, 6), QSizeF(12, 12)}, 0,
                {QPen(colour, 1.8, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin)}, {"empty-clause"});
}

QString connectiveBefore(AtomPosition atom, AtomPosition conclusions) {
    if (atom == conclusions)
        return "←";
    return atom == 0 ? QString() : atom < conclusions ? QObject::tr("or") : QObject::tr("and");
}

const QFont& fontOfConnective(const QString& connective) {
    return connective.size() == 1 ? clauseFont() : labelFont();
}

QStringList wrapped(const QString& text, double width) {
    QStringList lines;
    for (const QString& word : text.split(' ', Qt::SkipEmptyParts)) {
        if (lines.isEmpty() || widthOf(lines.back() + " " + word, labelFont()) > width)
            lines.append(cutToWidth(word, labelFont(), width));
        else
            lines.back() += " " + word;
    }
    return lines;
}

QString numeral(std::size_t count) {
    static const QLocale english(QLocale::English);
    return english.toString(static_cast<qulonglong>(count));
}

QString countOf(std::size_t count, const QString& noun) {
    return numeral(count) + " " + noun + (count == 1 ? "" : "s");
}

double progressOf(double time, double start, double end) {
    const double share = std::clamp((time - start) / (end - start), 0.0, 1.0);
    return share * share * (3 - 2 * share);
}

} // namespace konnex::views
