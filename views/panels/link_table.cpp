#include "views/panels/link_table.h"

#include "views/canvas/finding.h"
#include "views/canvas/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace konnex::views {

LinkTable::LinkTable(QWidget* parent) : QTableView(parent), links_(new LinkModel(this)) {
    setAccessibleName(tr("Links"));
    setModel(links_);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    setFrameShape(NoFrame);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(12);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->moveSection(LinkModel::Weight, 1);
    setHorizontalScrollMode(ScrollPerPixel);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (const ShownLink* link =
                        selected.isEmpty() ? nullptr : links_->linkAt(selected.front().top());
                    !updating_ && link != nullptr)
                    emit linkSelected(link->move());
            });
    connect(this, &QTableView::doubleClicked, this, &LinkTable::choose);
    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, [this](int column) {
        if (column == LinkModel::Ends)
            emit otherOrderWanted();
    });
    connect(links_, &LinkModel::dataChanged, this, &LinkTable::fitColumns);
}

void LinkTable::display(const GraphSnapshot& snapshot) {
    const QScopedValueRollback guard(updating_, true);
    links_->display(snapshot);
    setColumnHidden(LinkModel::Weight, !snapshot.hasWeights);
    fitColumns();
}

void LinkTable::fitColumns() {
    for (int column = 0; column < LinkModel::Columns; ++column)
        setColumnWidth(
            column,
            std::clamp(std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column)) + 12,
                       60, std::max(column == LinkModel::Unifier ? 110 : 260, width() / 3)));
}

void LinkTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    const int last = rowAt(viewport()->height() - 1);
    if (rowAt(0) >= 0)
        links_->lookAt(rowAt(0), last >= 0 ? last : links_->rowCount({}) - 1);
}

void LinkTable::choose(const QModelIndex& index) {
    if (const ShownLink* link = links_->linkAt(index.row()))
        emit linkChosen(link->move());
}

void LinkTable::selectLink(std::optional<Move> move) {
    const QScopedValueRollback guard(updating_, true);
    const std::vector<int> rows = move ? links_->knownRows() : std::vector<int>();
    const auto found = std::ranges::find(rows, move, [&](int row) { return links_->linkAt(row)->move(); });
    found != rows.end() ? selectRow(*found) : clearSelection();
}

bool LinkTable::findText(const QString& text, bool backwards) {
    const std::vector<int> rows = links_->knownRows();
    const auto current =
        selectionModel()->hasSelection() ? std::ranges::find(rows, currentIndex().row()) : rows.end();
    const auto found =
        nextMatch(rows.size(),
                  current != rows.end() ? std::optional<std::size_t>(current - rows.begin()) : std::nullopt,
                  backwards, [&](std::size_t i) {
                      return std::ranges::any_of(std::array{0, 1, 2, 3}, [&](int column) {
                          return links_->textAt(rows[i], column).contains(text, Qt::CaseInsensitive);
                      });
                  });
    if (found)
        selectRow(rows[*found]);
    return found.has_value();
}

void LinkTable::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentIndex().isValid())
        choose(currentIndex());
    else
        QTableView::keyPressEvent(event);
}

} // namespace konnex::views
