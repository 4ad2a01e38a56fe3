#pragma once

#include "views/graph/graph_view.h"

#include <QAccessibleWidget>

#include <map>

namespace konnex::views {

/// The graph as a screen reader meets it: a tree of the clauses with their atoms, and then the links.
class AccessibleGraph : public QAccessibleWidget {
public:
    /// Lets Qt make one for each GraphView that it is asked about.
    static void install();
    /// These tell a screen reader, if there is one, of a new snapshot and of a new selection.
    static void announceSnapshot(GraphView& view);
    static void announceSelection(GraphView& view, const Subject& selected);

    explicit AccessibleGraph(GraphView& view) : QAccessibleWidget(&view, QAccessible::Tree), view_(&view) {}
    AccessibleGraph(const AccessibleGraph&) = delete;
    AccessibleGraph& operator=(const AccessibleGraph&) = delete;
    ~AccessibleGraph() override { forgetParts(); }

    [[nodiscard]] int childCount() const override;
    [[nodiscard]] QAccessibleInterface* child(int index) const override;
    [[nodiscard]] int indexOfChild(const QAccessibleInterface* child) const override;
    [[nodiscard]] QAccessibleInterface* childAt(int x, int y) const override;
    [[nodiscard]] QAccessibleInterface* focusChild() const override;
    [[nodiscard]] QString text(QAccessible::Text kind) const override;

private:
    class Part;

    /// The parts stand for one snapshot, and are made when they are first asked for.
    void catchUp() const;
    void forgetParts() const;
    [[nodiscard]] int indexOf(const Subject& subject) const;
    [[nodiscard]] QAccessibleInterface* part(int index, std::optional<AtomPosition> atom = {}) const;

    GraphView* view_;
    mutable std::shared_ptr<const GraphSnapshot> snapshot_;
    mutable std::vector<const ShownLink*> links_;
    mutable std::map<std::pair<int, std::optional<AtomPosition>>, QAccessible::Id> parts_;
};

} // namespace konnex::views
