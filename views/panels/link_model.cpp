#include "views/panels/link_model.h"

#include "core/logic/rule_words.h"
#include "core/syntax/clause_writer.h"
#include "views/canvas/theme.h"

namespace konnex::views {

LinkModel::LinkModel(QObject* parent) : QAbstractTableModel(parent) {
    pause_.setSingleShot(true);
    pause_.setInterval(60);
    connect(&pause_, &QTimer::timeout, this, &LinkModel::askForAPage);
}

void LinkModel::display(const GraphSnapshot& snapshot) {
    // Qt measures a table's height in an int of pixels.
    constexpr std::size_t mostRows = 40'000'000;
    beginResetModel();
    ++generation_;
    pause_.stop();
    listed_.clear();
    pages_.clear();
    lastPageInView_ = -1;
    isAsking_ = false;
    const bool lacksLinks = snapshot.hiddenLinks > 0;
    for (const ShownLink& link : snapshot.links)
        if (link.canBeTaken() &&
            !(lacksLinks && (link.kind == ShownLink::Kind::Link || link.kind == ShownLink::Kind::Rule)))
            listed_.push_back(link);
    hasTurns_ = snapshot.hasTurns && !lacksLinks;
    // Those that the strategy would never take come last.
    std::ranges::stable_sort(listed_, {}, [](const ShownLink& link) { return link.turn - 1; });
    counted_ = static_cast<int>(lacksLinks ? std::min(snapshot.linkCount, mostRows) : 0);
    rows_ = counted_ + static_cast<int>(listed_.size());
    isComplete_ = !lacksLinks &&
                  std::ranges::any_of(listed_, [](const ShownLink& link) { return !link.effect.empty(); });
    endResetModel();
}

void LinkModel::lookAt(int firstRow, int lastRow) {
    firstPageInView_ = firstRow / pageSize;
    lastPageInView_ = lastRow / pageSize;
    if (!isAsking_ && pageToAskFor())
        pause_.start();
}

void LinkModel::setRunning(bool running) {
    running_ = running;
    askForAPage();
}

std::optional<int> LinkModel::pageToAskFor() const {
    std::optional<int> unfinished;
    for (int number = firstPageInView_; number <= lastPageInView_ && !isComplete_ && !running_; ++number) {
        const auto page = pages_.find(number);
        if (page == pages_.end())
            return number;
        if (!unfinished && page->second.tried < page->second.links.size())
            unfinished = number;
    }
    return unfinished;
}

void LinkModel::askForAPage() {
    const std::optional<int> number = pageToAskFor();
    if (!number || std::exchange(isAsking_, true))
        return;
    if (const auto known = pages_.find(*number); known != pages_.end()) {
        emit pageWanted(known->second);
        return;
    }
    const int first = *number * pageSize;
    LinkPage page{.first = static_cast<std::size_t>(first),
                  .count = static_cast<std::size_t>(std::clamp(counted_ - first, 0, pageSize)),
                  .ticket = {generation_, *number}};
    for (int row = std::max(first, counted_); row < std::min(first + pageSize, rows_); ++row)
        page.links.push_back(listed_[static_cast<std::size_t>(row - counted_)]);
    emit pageWanted(page);
}

void LinkModel::fill(const LinkPage& page) {
    const auto [generation, number] = page.ticket;
    if (generation != generation_)
        return;
    isAsking_ = false;
    pages_[number] = page;
    emit dataChanged(index(number * pageSize, 0),
                     index(std::min(rows_, (number + 1) * pageSize) - 1, Columns - 1));
    askForAPage();
}

const ShownLink* LinkModel::linkAt(int row) const {
    if (const auto page = pages_.find(row / pageSize);
        page != pages_.end() && row % pageSize < std::ssize(page->second.links))
        return &page->second.links[static_cast<std::size_t>(row % pageSize)];
    return row >= counted_ && row < rows_ ? &listed_[static_cast<std::size_t>(row - counted_)] : nullptr;
}

std::vector<int> LinkModel::knownRows() const {
    std::vector<int> rows;
    for (const auto& [number, page] : pages_)
        for (int i = 0; i < std::ssize(page.links) && number * pageSize + i < counted_; ++i)
            rows.push_back(number * pageSize + i);
    for (int row = counted_; row < rows_; ++row)
        rows.push_back(row);
    return rows;
}

QString LinkModel::textAt(int row, int column) const {
    const ShownLink* link = linkAt(row);
    if (link == nullptr)
        return column == Ends ? "…" : "";
    if (column == Weight)
        return link->weight ? QString::number(*link->weight) : QString();
    if (column != Ends)
        return toQt(column == Unifier ? link->unifier : column == Resolvent ? link->resolvent : link->effect);
    std::string ends = nameOf(std::min(link->from, link->to));
    if (!link->isStub())
        ends += " – " + nameOf(std::max(link->from, link->to));
    if (link->kind == ShownLink::Kind::Factor || link->kind == ShownLink::Kind::Rule)
        ends += " (" +
                std::string(
                    wordsFor(link->kind == ShownLink::Kind::Rule ? link->derivation.rule : Rule::Factoring)
                        .verb) +
                ")";
    if (hasTurns_)
        ends = (link->turn == 0 ? "later" : "#" + std::to_string(link->turn)) + "   " + ends;
    return toQt(ends);
}

QVariant LinkModel::headerData(int column, Qt::Orientation orientation, int role) const {
    if (role == Qt::ToolTipRole && column == Ends)
        return tr("Click to sort the links in the strategy's order, or by their numbers again");
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{hasTurns_ ? tr("Link, in turn") : tr("Link"), tr("Unifier"), tr("Resolvent"),
                       tr("Effect"), tr("Weight")}
        .at(column);
}

QVariant LinkModel::data(const QModelIndex& index, int role) const {
    if (role == Qt::ToolTipRole)
        return "<p>" + textAt(index.row(), index.column()).toHtmlEscaped() + "</p>";
    return role == Qt::DisplayRole ? textAt(index.row(), index.column()) : QVariant();
}

} // namespace konnex::views
