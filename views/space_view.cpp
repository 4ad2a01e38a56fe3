#include "views/space_view.h"

#include "core/session/narrator.h"
#include "views/drawing.h"
#include "views/finding.h"
#include "views/omissions.h"
#include "views/space_painter.h"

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
    scene_ = {};
    selected_ = {};
    update();
}

void SpaceView::display(const std::shared_ptr<const Space>& space, bool gliding, bool finished) {
    growth_.stop();
    journeys_.clear();
    const bool another = scene_.nodes().empty() || scene_.space().kind != space->kind;
    absl::flat_hash_map<std::uint64_t, QPointF> before;
    for (const NodeBox& box : scene_.nodes())
        before.emplace(box.node->key, box.anchor);
    scene_ = SpaceScene::fittedTo(size(), space);

    const auto surroundings = [](const NodeBox& box) { return box.extent().adjusted(-40, -90, 40, 10); };
    QRectF newest = scene_.nodes().empty() ? QRectF() : surroundings(scene_.nodes().back());
    for (const NodeBox& box : scene_.nodes())
        if (box.node->fresh)
            newest = surroundings(box);
    const auto focus = std::ranges::find(scene_.space().nodes, scene_.space().focus, &SpaceNode::clause);
    if (another && !scene_.nodes().empty())
        followAfresh(scene_
                         .nodes()[focus == scene_.space().nodes.end()
                                      ? 0
                                      : static_cast<std::size_t>(focus - scene_.space().nodes.begin())]
                         .extent(),
                     0.4);
    else if (another)
        followAfresh();
    else
        follow(newest, finished ? 0.4 : 0.55, Framing::Centred);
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
    growth_.stop();
    journeys_.clear();
    scene_ = SpaceScene::fittedTo(size(), scene_.sharedSpace());
    forgetMinimap();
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

void SpaceView::paintScene(QPainter& painter, const QRectF& visible, double scale) {
    paintSpace(painter, scene_, Theme::current(), selected_, visible, scale);
}

QString SpaceView::caption() const {
    const Space& space = scene_.space();
    if (!space.nodes.empty() && !space.title.empty())
        return toQt(space.title);
    if (std::ranges::any_of(space.nodes, [](const SpaceNode& node) { return node.folded > 0; }))
        return omissionsOf(space) + tr(" Double-click a + to go there.");
    if (std::ranges::any_of(space.nodes, [](const SpaceNode& node) { return node.negation.has_value(); }))
        return tr("Double-click a node where a negation was evaluated to see its own search.");
    return omissionsOf(space);
}

std::optional<std::size_t> SpaceView::current() const {
    const std::vector<SpaceNode>& nodes = scene_.space().nodes;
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
    emit clauseSelected(box.node->clause);
}

void SpaceView::open(const SpaceNode& node) {
    if (node.folded > 0)
        emit focusChosen(node.unfolding);
    else if (node.negation)
        emit negationChosen(*node.negation);
}

bool SpaceView::find(const QString& text, bool backwards) {
    const std::vector<SpaceNode>& nodes = scene_.space().nodes;
    const auto found = nextMatch(nodes.size(), current(), backwards, [&](std::size_t i) {
        return isFound(text, nodes[i].numbered ? nodes[i].clause : ClauseId{},
                       nodes[i].before + nodes[i].selected + nodes[i].after + " " + nodes[i].note);
    });
    if (!found)
        return false;
    if (scale() < 0.6)
        centreOn(scene_.nodes()[*found].rect());
    choose(scene_.nodes()[*found]);
    return true;
}

void SpaceView::mousePressEvent(QMouseEvent* event) {
    if (pressMinimap(event))
        return;
    Canvas::mousePressEvent(event);
    if (const NodeBox* box = scene_.nodeAt(toScene(event->position()))) {
        selected_ = {box->node->clause, box->node->key};
        update();
        emit clauseSelected(box->node->clause);
    }
}

void SpaceView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const NodeBox* box = scene_.nodeAt(toScene(event->position())))
        open(*box->node);
}

void SpaceView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const std::optional<std::size_t> node = current();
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
