#include "views/panels/clause_rows.h"

#include "views/canvas/drawing.h"
#include "views/canvas/theme.h"

#include <QAbstractItemView>
#include <QPainter>
#include <QTextLayout>

#include <cmath>

namespace konnex::views {
namespace {

constexpr double rowPadding = 3;
constexpr double roomForTheRule = 7;

ClauseRows::Row rowOf(const ClauseLine& line, const Snapshot& snapshot) {
    // The arcs of a program's tree call a clause by its line.
    const bool isByLine = line.label.starts_with("line ");
    const bool hasProof = snapshot.finding && isRefuted(snapshot.verdict.status);
    return {.id = line.id,
            .position = line.position,
            .number = isByLine ? toQt(line.label) : QString::number(numberOf(line.id)),
            .text = toQt(line.text),
            .note = isByLine       ? QString()
                    : line.isInput ? toQt(line.label)
                                   : (toQt(line.unifier) + "   " + toQt(line.parents)).trimmed(),
            .origin = toQt(line.origin),
            .fate = hasProof && line.isOnProof ? QString() : toQt(line.fate),
            .isGoal = line.isInput && line.fromGoal,
            .isNewest = !line.isInput && line.position == snapshot.position,
            .isWasted = hasProof && !line.isInput && !line.isOnProof};
}

/// Wraps text into lines, and returns the box of the last.
QRectF wrap(QTextLayout& layout, double width, Qt::Alignment alignment = Qt::AlignLeft) {
    QTextOption option(alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    QRectF last;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        line.setPosition({0, last.bottom()});
        last = line.naturalTextRect();
    }
    layout.endLayout();
    return last;
}

} // namespace

void ClauseRows::fill(const Snapshot* snapshot, bool inputOnly) {
    beginResetModel();
    rows_.clear();
    widestNumber_ = "00";
    bool hasDerived = false;
    for (const ClauseLine& line : snapshot != nullptr ? snapshot->clauses : std::span<const ClauseLine>()) {
        if (inputOnly && !line.isInput)
            break;
        Row& row = rows_.emplace_back(rowOf(line, *snapshot));
        row.isFirstDerived = !line.isInput && !std::exchange(hasDerived, true);
        if (inputOnly)
            row.fate.clear();
        if (row.number.size() > widestNumber_.size())
            widestNumber_ = row.number;
    }
    if (snapshot != nullptr && snapshot->unlistedClauses > 0 && !(inputOnly && hasDerived))
        rows_.push_back(
            {.number = {},
             .text = tr("Not listed: %1.").arg(countOf(snapshot->unlistedClauses, "other clause")),
             .isWasted = true});
    endResetModel();
}

QModelIndex ClauseRows::indexOf(ClauseId id) const {
    const auto found = std::ranges::find(rows_, id, &Row::id);
    return found == rows_.end() ? QModelIndex() : index(static_cast<int>(found - rows_.begin()));
}

int ClauseRows::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

QVariant ClauseRows::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || role != Qt::DisplayRole)
        return {};
    const Row& row = at(index);
    QStringList parts{row.number, row.text, row.origin.isEmpty() ? row.note : row.origin, row.fate};
    parts.removeAll(QString());
    return parts.join(". ");
}

ClauseRowPainter::ClauseRowPainter(const ClauseRows& rows, QAbstractItemView& view)
    : QStyledItemDelegate(&view), rows_(&rows), view_(&view) {}

double ClauseRowPainter::set(const ClauseRows::Row& row, QPointF corner, QPainter* painter) const {
    const Theme& theme = Theme::current();
    QFont type = view_->font();
    type.setStyleStrategy(QFont::PreferNoShaping); // A ligature would turn a user's <- into an arrow.
    QFont small = type;
    small.setPointSizeF(type.pointSizeF() * 0.88);
    const double numbersEnd = metrics::gap + QFontMetricsF(type).horizontalAdvance(rows_->widestNumber()) + 2;
    const double left = numbersEnd + metrics::gap;
    const double width = std::max(40.0, view_->viewport()->width() - left - metrics::gap);
    const auto draw = [&](const QTextLayout& layout, QPointF place, const QColor& ink) {
        if (painter == nullptr)
            return;
        painter->setPen(ink);
        layout.draw(painter, corner + place);
    };
    const double top = rowPadding + (row.isFirstDerived ? roomForTheRule : 0);
    QTextLayout number(row.number, type);
    wrap(number, numbersEnd, Qt::AlignRight);
    draw(number, {0, top}, theme.faintInk);

    type.setStrikeOut(!row.fate.isEmpty());
    // An atom that is wider than the list breaks after a comma, and not inside a name.
    QStringList words = row.text.split(' ');
    for (QString& word : words)
        if (word.contains(',') && QFontMetricsF(type).horizontalAdvance(word) > width)
            word.replace(",", ",\u200B");
    QTextLayout text(words.join(' '), type);
    const QRectF last = wrap(text, width);
    draw(text, {left, top}, row.fate.isEmpty() && !row.isWasted ? theme.ink : theme.faintInk);
    double bottom = top + last.bottom();

    // The note goes beside the last line of the text if it can, or else beside that of the fate.
    QTextLayout note(row.note, small);
    const QRectF end = wrap(note, width, Qt::AlignRight);
    const auto fitsBeside = [&](const QRectF& line) {
        return note.lineCount() == 1 && line.right() + metrics::gap <= end.left();
    };
    double noteEnd = row.note.isEmpty() || fitsBeside(last) ? bottom : 0;
    if (!row.fate.isEmpty()) {
        QTextLayout fate(row.fate, small);
        const QRectF lastOfFate = wrap(fate, width);
        draw(fate, {left, bottom}, theme.faintInk);
        bottom += lastOfFate.bottom();
        noteEnd = noteEnd == 0 && fitsBeside(lastOfFate) ? bottom : noteEnd;
    }
    if (noteEnd == 0)
        noteEnd = bottom += end.bottom();
    draw(note, {left, noteEnd - end.bottom()}, theme.faintInk);
    return bottom + rowPadding;
}

QSize ClauseRowPainter::sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const {
    constexpr qsizetype mostRemembered = 5000;
    const ClauseRows::Row& row = rows_->at(index);
    const QString key =
        QString::asprintf("%d %g %d %d\n", view_->viewport()->width(), view_->font().pointSizeF(),
                          static_cast<int>(rows_->widestNumber().size()), int{row.isFirstDerived}) +
        row.text + '\n' + row.note + '\n' + row.fate;
    if (heights_.size() > mostRemembered)
        heights_.clear();
    int& height = heights_[key];
    if (height == 0)
        height = static_cast<int>(std::ceil(set(row, {}, nullptr)));
    return {view_->viewport()->width(), height};
}

QColor ClauseRowPainter::shadeOf(const ClauseRows::Row& row, const QStyleOptionViewItem& option) const {
    const Theme& theme = Theme::current();
    const bool isLeft = std::ranges::count(rows_->cited[0], row.id) > 0;
    const bool isRight = std::ranges::count(rows_->cited[1], row.id) > 0;
    const QColor own = rows_->selected == row.id ? mixed(theme.paper, theme.highlight, 0.14)
                       : isLeft && isRight       ? theme.rule.fill
                       : isLeft                  ? theme.goal.fill
                       : isRight                 ? theme.assertion.fill
                       : row.isNewest            ? mixed(theme.paper, theme.accent, 0.1)
                                                 : theme.paper;
    const bool isPointedAt = option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_HasFocus);
    return mixed(own, theme.ink, isPointedAt ? 0.07 : 0);
}

void ClauseRowPainter::paint(QPainter* painter, const QStyleOptionViewItem& option,
                             const QModelIndex& index) const {
    const Theme& theme = Theme::current();
    const ClauseRows::Row& row = rows_->at(index);
    const QRectF area = QRectF(option.rect).adjusted(0, row.isFirstDerived ? roomForTheRule : 0, 0, 0);
    painter->save();
    if (row.isFirstDerived)
        painter->fillRect(QRectF(metrics::padding, area.top() - 4, area.width() - 2 * metrics::padding, 1),
                          theme.edge);
    painter->fillRect(area, shadeOf(row, option));
    if (row.isGoal || row.isNewest)
        painter->fillRect(QRectF(area.topLeft(), QSizeF(3, area.height())),
                          row.isGoal ? theme.goal.line : theme.accent);
    set(row, option.rect.topLeft(), painter);
    painter->restore();
}

} // namespace konnex::views
