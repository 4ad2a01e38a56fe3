#include "views/profile/work_table.h"

#include "views/canvas/drawing.h"
#include "views/profile/overview_picture.h"

#include <QHeaderView>
#include <QScrollBar>

namespace konnex::views {
namespace {

/// Sorts by the number behind each cell, and not by its text.
class WorkRow : public QTreeWidgetItem {
public:
    using QTreeWidgetItem::QTreeWidgetItem;
    bool operator<(const QTreeWidgetItem& other) const override {
        const int column = treeWidget()->sortColumn();
        return data(column, Qt::UserRole).toULongLong() < other.data(column, Qt::UserRole).toULongLong();
    }
};

constexpr int rankRole = Qt::UserRole + 1;

} // namespace

WorkTable::WorkTable(By by, QWidget* parent) : QTreeWidget(parent), by_(by) {
    const QString subject = QStringList{tr("Clause"), tr("Predicate"), tr("Depth")}.at(static_cast<int>(by));
    setAccessibleName(tr("Work by %1").arg(subject.toLower()));
    setHeaderLabels({subject, tr("Steps"), tr("Share"), tr("In a proof")});
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setFrameShape(NoFrame);
    setSortingEnabled(true);
    by == By::Depth ? sortByColumn(0, Qt::AscendingOrder) : sortByColumn(1, Qt::DescendingOrder);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    connect(this, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* row) {
        if (row != nullptr && row->data(0, rankRole).isValid())
            emit clauseChosen(clauses_.at(row->data(0, rankRole).toULongLong()));
    });
}

QTreeWidgetItem* WorkTable::addRow(const QString& name, std::size_t order, Work work, Work total) {
    auto* row = new WorkRow(
        this, {name, numeral(work.steps), toQt(percentOf(work.steps, total.steps)), numeral(work.useful)});
    int column = 0;
    for (const qulonglong key : {std::uint64_t{order}, work.steps, work.steps, work.useful}) {
        row->setData(column, Qt::UserRole, key);
        row->setTextAlignment(column, (column == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
        ++column;
    }
    row->setToolTip(0, "<p>" + name.toHtmlEscaped() + "</p>");
    row->setBackground(2,
                       Theme::current().heat(static_cast<double>(work.steps) /
                                             static_cast<double>(std::max<std::uint64_t>(total.steps, 1))));
    return row;
}

void WorkTable::display(const WorkProfile& profile) {
    constexpr std::size_t mostRows = 300;
    const QSignalBlocker quiet(this);
    const int scrolled = verticalScrollBar()->value();
    setSortingEnabled(false);
    clear();
    clauses_.clear();
    const std::size_t count =
        std::array{profile.clauses.size(), profile.predicates.size(), profile.depths.size()}.at(
            static_cast<std::size_t>(by_));
    Work rest = profile.total;
    for (std::size_t i = 0; i < std::min(count, mostRows); ++i) {
        const Work work = by_ == By::Clause      ? profile.clauses[i].work
                          : by_ == By::Predicate ? profile.predicates[i].work
                                                 : profile.depths[i].work;
        rest = {rest.steps - work.steps, rest.useful - work.useful};
        if (by_ == By::Clause) {
            const ListedClause& clause = clauses_.emplace_back(profile.clauses[i].clause);
            QTreeWidgetItem* row =
                addRow(toQt(clause.label + ": " + clause.text), numberOf(clause.id), work, profile.total);
            row->setData(0, Qt::DecorationRole, colourOfClause(profile, i, Theme::current()));
            row->setData(0, rankRole, qulonglong{i});
        } else if (by_ == By::Predicate) {
            const auto before = std::ranges::count_if(profile.predicates, [&](const PredicateWork& other) {
                return other.name < profile.predicates[i].name;
            });
            addRow(toQt(profile.predicates[i].name), static_cast<std::size_t>(before), work, profile.total);
        } else {
            const DepthWork& band = profile.depths[i];
            addRow(band.from == band.to ? numeral(band.from)
                                        : tr("%1 to %2").arg(numeral(band.from), numeral(band.to)),
                   i, work, profile.total);
        }
    }
    if (count > mostRows)
        addRow(tr("%1 others").arg(numeral(count - mostRows)), ~std::size_t{0}, rest, profile.total);
    setSortingEnabled(true);
    verticalScrollBar()->setValue(scrolled);
}

} // namespace konnex::views
