#include "views/graph/accessible_graph.h"

#include "views/graph/spoken.h"

namespace konnex::views {

/// A clause, one of its atoms, or a link.
class AccessibleGraph::Part : public QAccessibleInterface, public QAccessibleActionInterface {
public:
    Part(const AccessibleGraph& graph, int index, std::optional<AtomPosition> atom)
        : graph_(&graph), view_(graph.view_), snapshot_(graph.snapshot_), index_(index), atom_(atom) {
        const auto place = static_cast<std::size_t>(index);
        if (place < snapshot_->clauses.size())
            clause_ = &snapshot_->clauses[place];
        else
            link_ = graph.links_[place - snapshot_->clauses.size()];
    }

    [[nodiscard]] int indexInGraph() const { return atom_ ? -1 : index_; }

    [[nodiscard]] bool isValid() const override {
        return graph_->isValid() && snapshot_ == view_->scene().sharedSnapshot();
    }
    [[nodiscard]] QObject* object() const override { return nullptr; }
    [[nodiscard]] QWindow* window() const override { return graph_->window(); }
    [[nodiscard]] QAccessibleInterface* parent() const override {
        return atom_ ? graph_->part(index_) : QAccessible::queryAccessibleInterface(view_);
    }
    [[nodiscard]] int childCount() const override {
        return clause_ != nullptr && !atom_ ? static_cast<int>(clause_->atoms.size()) : 0;
    }
    [[nodiscard]] QAccessibleInterface* child(int index) const override {
        return index >= 0 && index < childCount() ? graph_->part(index_, static_cast<AtomPosition>(index))
                                                  : nullptr;
    }
    [[nodiscard]] int indexOfChild(const QAccessibleInterface* child) const override {
        const auto* other = dynamic_cast<const Part*>(child);
        return !atom_ && other != nullptr && other->index_ == index_ && other->atom_
                   ? static_cast<int>(*other->atom_)
                   : -1;
    }
    [[nodiscard]] QAccessibleInterface* childAt(int x, int y) const override {
        for (int i = 0; i < childCount(); ++i)
            if (child(i)->rect().contains(x, y))
                return child(i);
        return nullptr;
    }

    [[nodiscard]] QAccessible::Role role() const override {
        if (link_ != nullptr)
            return QAccessible::Link;
        return atom_ ? QAccessible::StaticText : QAccessible::TreeItem;
    }
    [[nodiscard]] QString text(QAccessible::Text kind) const override {
        if (kind == QAccessible::Description && link_ != nullptr)
            return spokenDetails(*link_);
        if (kind != QAccessible::Name)
            return {};
        if (link_ != nullptr)
            return spokenName(*snapshot_, *link_);
        return atom_ ? spokenName(*snapshot_, Occurrence{clause_->id, *atom_})
                     : spokenName(*snapshot_, *clause_);
    }
    void setText(QAccessible::Text /*kind*/, const QString& /*text*/) override {}

    [[nodiscard]] QRect rect() const override {
        QRectF area;
        if (link_ != nullptr) {
            for (const LinkLine* line : view_->scene().linesOf(link_->move()))
                area |= line->bounds;
        } else if (const ClauseBox* box = isValid() ? view_->scene().boxOf(clause_->id) : nullptr) {
            area = atom_ ? box->atomRect(*atom_) : box->rect();
        }
        const auto onScreen = [&](QPointF point) {
            return view_->mapToGlobal(view_->fromScene(point).toPoint());
        };
        return area.isNull() ? QRect() : QRect(onScreen(area.topLeft()), onScreen(area.bottomRight()));
    }
    [[nodiscard]] QAccessible::State state() const override {
        QAccessible::State state;
        state.focusable = state.selectable = !atom_;
        state.selected = !atom_ && (link_ != nullptr ? view_->highlights().selected == link_->move()
                                                     : view_->highlights().selectedClause == clause_->id);
        state.focused =
            state.selected && view_->hasFocus() && (link_ != nullptr || !view_->highlights().selected);
        state.offscreen = rect().isEmpty();
        return state;
    }

    void* interface_cast(QAccessible::InterfaceType type) override {
        return type == QAccessible::ActionInterface ? static_cast<QAccessibleActionInterface*>(this)
                                                    : nullptr;
    }
    [[nodiscard]] QStringList actionNames() const override {
        return link_ != nullptr && link_->canBeTaken() ? QStringList{pressAction(), setFocusAction()}
                                                       : QStringList{setFocusAction()};
    }
    [[nodiscard]] QStringList keyBindingsForAction(const QString& name) const override {
        return name == pressAction() ? QStringList{"Enter"} : QStringList{};
    }
    void doAction(const QString& name) override {
        if (!isValid() || !actionNames().contains(name))
            return;
        // Either may bring another snapshot, and with it the end of this part.
        if (name == pressAction())
            return emit view_->commanded(commandFor(link_->move()));
        view_->setFocus();
        if (link_ != nullptr)
            emit view_->linkSelected(link_->move());
        else
            emit view_->clauseSelected(clause_->id);
    }

private:
    const AccessibleGraph* graph_;
    GraphView* view_;
    std::shared_ptr<const GraphSnapshot> snapshot_;
    int index_;
    std::optional<AtomPosition> atom_;
    const ShownClause* clause_ = nullptr;
    const ShownLink* link_ = nullptr;
};

void AccessibleGraph::install() {
    QAccessible::installFactory([](const QString& /*className*/, QObject* object) -> QAccessibleInterface* {
        auto* view = qobject_cast<GraphView*>(object);
        return view != nullptr ? new AccessibleGraph(*view) : nullptr;
    });
}

void AccessibleGraph::announceSnapshot(GraphView& view) {
    if (!QAccessible::isActive())
        return;
    for (const QAccessible::Event type : {QAccessible::ObjectReorder, QAccessible::DescriptionChanged}) {
        QAccessibleEvent event(&view, type);
        QAccessible::updateAccessibility(&event);
    }
    if (!view.highlights().selected)
        announceSelection(view, {});
}

void AccessibleGraph::announceSelection(GraphView& view, const Subject& selected) {
    if (!QAccessible::isActive() || !view.hasFocus())
        return;
    if (auto* graph = dynamic_cast<AccessibleGraph*>(QAccessible::queryAccessibleInterface(&view))) {
        QAccessibleInterface* own = graph->child(graph->indexOf(selected));
        QAccessibleEvent event(own != nullptr ? own : graph, QAccessible::Focus);
        QAccessible::updateAccessibility(&event);
    }
}

int AccessibleGraph::childCount() const {
    catchUp();
    return static_cast<int>(snapshot_->clauses.size() + links_.size()) + QAccessibleWidget::childCount();
}

QAccessibleInterface* AccessibleGraph::child(int index) const {
    const int own = childCount() - QAccessibleWidget::childCount();
    if (index < 0)
        return nullptr;
    return index < own ? part(index) : QAccessibleWidget::child(index - own);
}

int AccessibleGraph::indexOfChild(const QAccessibleInterface* child) const {
    if (const auto* own = dynamic_cast<const Part*>(child))
        return own->indexInGraph();
    const int widget = QAccessibleWidget::indexOfChild(child);
    return widget < 0 ? -1 : childCount() - QAccessibleWidget::childCount() + widget;
}

QAccessibleInterface* AccessibleGraph::childAt(int x, int y) const {
    const QPointF point = view_->toScene(view_->mapFromGlobal(QPoint(x, y)));
    if (const ClauseBox* box = view_->scene().boxAt(point))
        return child(indexOf(box->clause->id));
    const LinkLine* line = view_->scene().lineAt(point, 7);
    return line != nullptr && line->links.size() == 1 ? child(indexOf(line->links.front()->move())) : nullptr;
}

QAccessibleInterface* AccessibleGraph::focusChild() const {
    const GraphHighlights& shown = view_->highlights();
    if (shown.selected)
        return child(indexOf(*shown.selected));
    return shown.selectedClause ? child(indexOf(*shown.selectedClause)) : nullptr;
}

QString AccessibleGraph::text(QAccessible::Text kind) const {
    const QString own = QAccessibleWidget::text(kind);
    return kind == QAccessible::Description ? spokenSummary(view_->scene().snapshot()) + " " + own : own;
}

void AccessibleGraph::catchUp() const {
    if (snapshot_ == view_->scene().sharedSnapshot())
        return;
    forgetParts();
    snapshot_ = view_->scene().sharedSnapshot();
    links_.clear();
    for (const ShownLink& link : snapshot_->links)
        if (!link.departure)
            links_.push_back(&link);
}

void AccessibleGraph::forgetParts() const {
    for (const auto& [key, id] : std::exchange(parts_, {}))
        QAccessible::deleteAccessibleInterface(id);
}

int AccessibleGraph::indexOf(const Subject& subject) const {
    catchUp();
    const std::vector<ShownClause>& clauses = snapshot_->clauses;
    if (const auto* id = std::get_if<ClauseId>(&subject); id != nullptr && snapshot_->find(*id) != nullptr)
        return static_cast<int>(snapshot_->find(*id) - clauses.data());
    const auto link =
        std::ranges::find_if(links_, [&](const ShownLink* own) { return Subject(own->move()) == subject; });
    return link == links_.end() ? -1 : static_cast<int>(std::ssize(clauses) + (link - links_.begin()));
}

QAccessibleInterface* AccessibleGraph::part(int index, std::optional<AtomPosition> atom) const {
    const auto [entry, isNew] = parts_.try_emplace({index, atom});
    if (isNew)
        entry->second = QAccessible::registerAccessibleInterface(new Part(*this, index, atom));
    return QAccessible::accessibleInterface(entry->second);
}

} // namespace konnex::views
