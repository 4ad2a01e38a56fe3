#include "views/panels/listing_view.h"

#include "views/canvas/theme.h"

namespace konnex::views {

ListingView::ListingView(QWidget* parent) : QListWidget(parent) {
    setAccessibleName(tr("Program"));
    setWordWrap(true);
    setTextElideMode(Qt::ElideNone);
    setFrameShape(NoFrame);
    setSelectionMode(NoSelection);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setResizeMode(Adjust);
    setSpacing(1);
}

void ListingView::display(std::vector<ListedClause> clauses) {
    clauses_ = std::move(clauses);
    clear();
    for (std::size_t i = 0; i < clauses_.size(); ++i)
        addItem(i == mostClauses ? tr("The other clauses are in the editor.")
                                 : toQt(clauses_[i].label + ":  " + clauses_[i].text));
}

void ListingView::mark(std::span<const ClauseId> left, std::span<const ClauseId> right) {
    const Theme& theme = Theme::current();
    for (int row = 0; row < count(); ++row) {
        const ClauseId id = clauses_[static_cast<std::size_t>(row)].id;
        const bool isLeft = std::ranges::count(left, id) > 0;
        const bool isRight = std::ranges::count(right, id) > 0;
        item(row)->setBackground(isLeft && isRight ? theme.rule.fill
                                 : isLeft          ? theme.goal.fill
                                 : isRight         ? theme.assertion.fill
                                                   : QBrush());
        if (isLeft || isRight)
            scrollToItem(item(row));
    }
}

} // namespace konnex::views
