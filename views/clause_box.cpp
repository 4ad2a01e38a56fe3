#include "views/clause_box.h"

#include "views/drawing.h"

#include <QObject>
#include <QStringList>

#include <cmath>

namespace konnex::views {

ClauseBox::ClauseBox(const ShownClause& clause, bool withSigns) : clause(&clause), width(inset) {
    const auto append = [&](QString text, const QFont& font, double padding) {
        const QRectF rect(width, inset, std::ceil(widthOf(text, font) + 2 * padding), height - 2 * inset);
        width = rect.right() + 4;
        return Cell{rect, std::move(text)};
    };
    constexpr qsizetype longestLabel = 12;
    const QString label = toQt(clause.label);
    QString name = QString::number(numberOf(clause.id));
    if (!label.isEmpty() && label != name && label.size() <= longestLabel)
        name += " · " + label;
    const bool roundEnds = clause.kind == ClauseKind::Goal || clause.kind == ClauseKind::Empty;
    width += roundEnds ? 3 : 0;
    number = append(name, labelFont(), 3);
    for (AtomPosition i = 0; i <= clause.atoms.size(); ++i) {
        if (i == clause.conclusions && (!withSigns || clause.atoms.empty()))
            arrow = append("←", clauseFont(), 2);
        if (i < clause.atoms.size())
            atoms.push_back(append(toQt(clause.atoms[i].text), clauseFont(), 6));
    }
    if (clause.atoms.empty() && !clause.answer.empty())
        answer = append(toQt(clause.answer), clauseFont(), 3);
    width += roundEnds ? 7 : 1;
    tag = clause.hasDeparted()
              ? toQt(clause.departure)
              : QStringList{"", QObject::tr("new"), QObject::tr("active"), QObject::tr("new, active")}.at(
                    int{clause.fresh} + 2 * int{clause.active});
}

QRectF ClauseBox::tagRect() const {
    return tag.isEmpty() ? QRectF() : QRectF(corner + QPointF(2, -13), labelSize(tag));
}

} // namespace konnex::views
