#pragma once

#include "core/snapshot/shown_graph.h"

#include <QAbstractTableModel>
#include <QTimer>

#include <map>

namespace konnex::views {

/// The rows of the link table. What the snapshot does not say of them is asked for when they come into view.
class LinkModel : public QAbstractTableModel {
    Q_OBJECT
public:
    enum Column : std::uint8_t { Ends, Unifier, Resolvent, Effect, Weight, Columns };

    explicit LinkModel(QObject* parent);

    void display(const GraphSnapshot& snapshot);
    /// Takes the answer to `pageWanted`, unless another snapshot has come since.
    void fill(const LinkPage& page);
    /// The rows that are in view. What they lack is asked for a page at a time, unless a strategy is running.
    void lookAt(int firstRow, int lastRow);
    void setRunning(bool running);
    [[nodiscard]] bool isWaiting() const { return pause_.isActive() || isAsking_; }

    /// Null until its page has come.
    [[nodiscard]] const ShownLink* linkAt(int row) const;
    /// Those that have a link, in order.
    [[nodiscard]] std::vector<int> knownRows() const;
    /// As far as it is known.
    [[nodiscard]] QString textAt(int row, int column) const;

    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override { return rows_; }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return Columns; }
    [[nodiscard]] QVariant headerData(int column, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

signals:
    void pageWanted(const konnex::LinkPage& page);

private:
    static constexpr int pageSize = 16;

    void askForAPage();
    [[nodiscard]] std::optional<int> pageToAskFor() const;

    /// If the snapshot lacks links, the first rows are all those that the graph counts.
    int counted_ = 0;
    /// The other rows, which the snapshot has.
    std::vector<ShownLink> listed_;
    int rows_ = 0;
    bool isComplete_ = true, hasTurns_ = false;
    std::map<int, LinkPage> pages_;
    int firstPageInView_ = 0, lastPageInView_ = -1;
    bool isAsking_ = false;
    bool running_ = false;
    std::uint64_t generation_ = 0;
    /// While steps or scrolling come quickly, nothing is asked.
    QTimer pause_;
};

} // namespace konnex::views
