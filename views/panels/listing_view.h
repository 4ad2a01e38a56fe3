#pragma once

#include "core/profiling/listing.h"

#include <QListWidget>

namespace konnex::views {

/// The clauses under the names that the arcs of a tree call them by.
class ListingView : public QListWidget {
    Q_OBJECT
public:
    static constexpr std::size_t mostClauses = 500;

    explicit ListingView(QWidget* parent = nullptr);
    /// It may have one more than `mostClauses`, to show that the rest is left out.
    void display(std::vector<ListedClause> clauses);
    /// Shades the clauses that the last step has used, in the colours of the left and the right side of a
    /// comparison.
    void mark(std::span<const ClauseId> left, std::span<const ClauseId> right = {});

private:
    std::vector<ListedClause> clauses_;
};

} // namespace konnex::views
