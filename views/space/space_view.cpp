#include "views/space/space_view.h"

#include "views/canvas/drawing.h"
#include "views/canvas/finding.h"
#include "views/space/fitting.h"

#include <QKeyEvent>
#include <QMouseEvent>

namespace konnex::views {

SpaceView::SpaceView(QWidget* parent) : Canvas(parent) {
    setAccessibleName(tr("Search space"));
    setAccessibleDescription(
        tr("The arrow keys move from node to node. Enter opens what is folded, and Backspace goes back."));
    growth_.setStartValue(0.0);
    growth_.setEndValue(1.0);
    connect(&growth_, &QVariantAnimation::valueChanged, this,
            [this](const QVariant& time) { moveNodes(time.toDouble()); });
}

bool SpaceView::isAnimating() const {
    return Canvas::isAnimating() || growth_.state() == QAbstractAnimation::Running;
}

void SpaceView::clear() {
    growth_.stop();
    journeys_.clear();
    space_ = std::make_shared<Space>();
    scene_ = {};
    selected_ = {};
    followNewest();
    update();
}

void SpaceView::display(std::shared_ptr<const Space> space, bool gliding) {
    space_ = std::move(space);
    refit(gliding);
}

void SpaceView::followNewest() {
    opened_.clear();
    emit foldsChanged();
}

bool SpaceView::closeFold() {
    if (opened_.empty())
        return false;
    opened_.pop_back();
    refit(true);
    emit foldsChanged();
    return true;
}

void SpaceView::openAt(std::uint64_t key) {
    opened_.push_back(key);
    selected_.key = key;
    refit(true);
    emit foldsChanged();
}

void SpaceView::refit(bool gliding) {
    growth_.stop();
    journeys_.clear();
    const bool another = scene_.nodes().empty() || scene_.space().kind != space_->kind;
    absl::flat_hash_map<std::uint64_t, QPointF> before;
    for (const NodeBox& box : scene_.nodes())
        before.emplace(box.node->key, box.anchor);
    const std::optional<std::uint64_t> opened =
        opened_.empty() ? std::nullopt : std::optional(opened_.back());
    scene_ = fitted(*space_, {frame(), opened, another ? std::nullopt : std::optional(scene_.style())});

    QRectF interest = scene_.nodes().empty() ? QRectF() : scene_.nodes().front().extent();
    for (const NodeBox& box : scene_.nodes())
        if (opened ? box.node->key == opened : box.node->fresh)
            interest = box.extent();
    if (another || (!gliding && isFollowing()))
        followAfresh(interest);
    else
        follow(interest, Framing::Centred);
    if (another || !gliding)
        return;
    for (const NodeBox& box : scene_.nodes()) {
        const auto old = before.find(box.node->key);
        journeys_.emplace_back(old != before.end() ? old->second : box.anchor, box.anchor);
    }
    moveNodes(0);
    growth_.start();
}

void SpaceView::resizeEvent(QResizeEvent* event) {
    refit(false);
    Canvas::resizeEvent(event);
}

void SpaceView::moveNodes(double share) {
    if (journeys_.empty())
        return;
    for (std::size_t i = 0; i < journeys_.size(); ++i)
        scene_.nodes()[i].anchor =
            journeys_[i].first + (journeys_[i].second - journeys_[i].first) * progressOf(share, 0, 1);
    scene_.join(share < 1);
    update();
}

void SpaceView::selectClause(std::optional<ClauseId> id) {
    if (id == selected_.clause)
        return;
    selected_ = {id, {}};
    const auto found = std::ranges::find_if(
        scene_.nodes(), [&](const NodeBox& box) { return box.node->numbered && box.node->clause == id; });
    if (found != scene_.nodes().end())
        reveal(found->extent());
    update();
}

void SpaceView::paintScene(Surface& surface, const QRectF& visible) {
    paintSpace(surface, scene_, Theme::current(), selected_, visible);
}

std::vector<std::pair<QRectF, QColor>> SpaceView::outlines() const {
    std::vector<std::pair<QRectF, QColor>> all;
    for (const NodeBox& box : scene_.nodes())
        all.emplace_back(box.rect(), tintOf(*box.node, Theme::current()).line);
    return all;
}

QString SpaceView::caption() const {
    const auto hasNegation = [](const SpaceNode& node) { return node.negation.has_value(); };
    const QString hint =
        std::ranges::any_of(scene_.nodes(), &NodeBox::isFold) ? tr("Double-click a pile to open it.")
        : scene_.space().title.empty() && std::ranges::any_of(scene_.space().nodes, hasNegation)
            ? tr("Double-click a node where a negation was evaluated to see its own search.")
            : QString();
    return (scene_.caption() + " " + hint).trimmed();
}

QString SpaceView::tipAt(QPointF point) const {
    for (const NodeBox& box : scene_.nodes()) {
        if (box.rect().contains(point))
            return box.isFold() ? tr("Double-click to open.")
                                : toQt(box.node->before + box.node->selected + box.node->after);
        if (box.note.rect.contains(point - box.anchor))
            return box.note.whole;
        for (const NodeBox::Inlet& inlet : box.inlets)
            if (inlet.label.rect.contains(point - box.anchor))
                return inlet.label.whole;
    }
    return {};
}

std::optional<std::size_t> SpaceView::selectedIn(const Space& space) const {
    const std::vector<SpaceNode>& nodes = space.nodes;
    return nextMatch(nodes.size(), std::nullopt, false, [&](std::size_t i) {
        return selected_.key ? nodes[i].key == selected_.key
                             : nodes[i].numbered && nodes[i].clause == selected_.clause;
    });
}

std::optional<std::size_t> SpaceView::neighbour(std::size_t node, int key) const {
    std::optional<std::size_t> nearest;
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        for (const SpaceArc& arc : scene_.space().arcs)
            if (!nearest && (key == Qt::Key_Down ? arc.from : arc.to) == node)
                nearest = key == Qt::Key_Down ? arc.to : arc.from;
        return nearest;
    }
    const std::vector<NodeBox>& boxes = scene_.nodes();
    const auto ahead = [&](std::size_t i) {
        return (boxes[i].anchor.x() - boxes[node].anchor.x()) * (key == Qt::Key_Right ? 1 : -1);
    };
    for (std::size_t i = 0; i < boxes.size(); ++i)
        if (boxes[i].anchor.y() == boxes[node].anchor.y() && ahead(i) > 0 &&
            (!nearest || ahead(i) < ahead(*nearest)))
            nearest = i;
    return nearest;
}

void SpaceView::choose(const NodeBox& box) {
    selected_ = {box.node->clause, box.node->key};
    reveal(box.extent());
    update();
    if (!box.isFold())
        emit clauseSelected(box.node->clause);
}

void SpaceView::open(const SpaceNode& node) {
    if (const std::optional<std::uint64_t> opening = scene_.openingOf(node))
        openAt(*opening);
    else if (node.folded > 0)
        emit focusChosen(node.unfolding);
    else if (node.negation)
        emit negationChosen(*node.negation);
}

bool SpaceView::find(const QString& text, bool backwards) {
    const std::vector<SpaceNode>& nodes = space_->nodes;
    const auto found = nextMatch(nodes.size(), selectedIn(*space_), backwards, [&](std::size_t i) {
        return isFound(text, nodes[i].numbered ? nodes[i].clause : ClauseId{},
                       nodes[i].before + nodes[i].selected + nodes[i].after + " " + nodes[i].note);
    });
    if (!found)
        return false;
    selected_ = {nodes[*found].clause, nodes[*found].key};
    if (!selectedIn(scene_.space()))
        openAt(nodes[*found].key);
    if (const std::optional<std::size_t> shown = selectedIn(scene_.space()))
        choose(scene_.nodes()[*shown]);
    return true;
}

void SpaceView::mousePressEvent(QMouseEvent* event) {
    if (pressMinimap(event))
        return;
    Canvas::mousePressEvent(event);
    if (const NodeBox* box = scene_.nodeAt(toScene(event->position())))
        choose(*box);
}

void SpaceView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const NodeBox* box = scene_.nodeAt(toScene(event->position())))
        open(*box->node);
}

void SpaceView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const std::optional<std::size_t> node = selectedIn(scene_.space());
    if (key >= Qt::Key_Left && key <= Qt::Key_Down && !event->modifiers().testFlag(Qt::ShiftModifier) &&
        !scene_.nodes().empty())
        choose(scene_.nodes()[node ? neighbour(*node, key).value_or(*node) : 0]);
    else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && node)
        open(scene_.space().nodes[*node]);
    else if (key == Qt::Key_Backspace)
        emit backWanted();
    else
        Canvas::keyPressEvent(event);
}

} // namespace konnex::views
