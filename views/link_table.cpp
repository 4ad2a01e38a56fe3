#include "views/link_table.h"

#include "core/session/rule_words.h"
#include "core/syntax/clause_writer.h"
#include "views/finding.h"
#include "views/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace konnex::views {

class LinkModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void display(std::shared_ptr<const GraphSnapshot> snapshot) {
        beginResetModel();
        snapshot_ = std::move(snapshot);
        rows_.clear();
        for (const ShownLink& link : snapshot_->links)
            if (link.canBeTaken())
                rows_.push_back(&link);
        endResetModel();
    }

    [[nodiscard]] Move moveAt(int row) const { return rows_[static_cast<std::size_t>(row)]->move(); }
    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(rows_.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return 4; }

    [[nodiscard]] QVariant headerData(int column, Qt::Orientation orientation, int role) const override {
        if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
            return {};
        return QStringList{LinkTable::tr("Link"), LinkTable::tr("Unifier"), LinkTable::tr("Resolvent"),
                           LinkTable::tr("Effect")}
            .at(column);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (role != Qt::DisplayRole)
            return {};
        const ShownLink& link = *rows_[static_cast<std::size_t>(index.row())];
        std::string ends = nameOf(std::min(link.from, link.to));
        if (!link.isStub())
            ends += " – " + nameOf(std::max(link.from, link.to));
        if (link.kind == ShownLink::Kind::Factor || link.kind == ShownLink::Kind::Rule)
            ends += " (" +
                    std::string(
                        wordsFor(link.kind == ShownLink::Kind::Rule ? link.derivation.rule : Rule::Factoring)
                            .verb) +
                    ")";
        return toQt(
            *std::array<const std::string*, 4>{&ends, &link.unifier, &link.resolvent, &link.effect}.at(
                static_cast<std::size_t>(index.column())));
    }

private:
    std::shared_ptr<const GraphSnapshot> snapshot_;
    std::vector<const ShownLink*> rows_;
};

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
    horizontalHeader()->setResizeContentsPrecision(20);
    horizontalHeader()->setSectionResizeMode(2, QHeaderView::Stretch);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!updating_ && !selected.isEmpty())
                    emit linkSelected(links_->moveAt(selected.front().top()));
            });
    connect(this, &QTableView::doubleClicked, this,
            [this](const QModelIndex& index) { emit linkChosen(links_->moveAt(index.row())); });
}

void LinkTable::display(std::shared_ptr<const GraphSnapshot> snapshot) {
    const QScopedValueRollback guard(updating_, true);
    links_->display(std::move(snapshot));
    for (const int column : {0, 1, 3})
        setColumnWidth(column, std::clamp(sizeHintForColumn(column) + 16, 80, std::max(80, width() / 3)));
}

void LinkTable::selectLink(std::optional<Move> move) {
    const QScopedValueRollback guard(updating_, true);
    for (int row = 0; row < links_->rowCount({}); ++row) {
        if (links_->moveAt(row) == move) {
            selectRow(row);
            return;
        }
    }
    clearSelection();
}

bool LinkTable::findText(const QString& text, bool backwards) {
    const auto found = nextMatch(
        static_cast<std::size_t>(links_->rowCount({})),
        selectionModel()->hasSelection() ? std::optional<std::size_t>(currentIndex().row()) : std::nullopt,
        backwards, [&](std::size_t row) {
            return std::ranges::any_of(std::array{0, 1, 2, 3}, [&](int column) {
                return links_->index(static_cast<int>(row), column)
                    .data()
                    .toString()
                    .contains(text, Qt::CaseInsensitive);
            });
        });
    if (found)
        selectRow(static_cast<int>(*found));
    return found.has_value();
}

void LinkTable::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentIndex().isValid())
        emit linkChosen(links_->moveAt(currentIndex().row()));
    else
        QTableView::keyPressEvent(event);
}

} // namespace konnex::views
