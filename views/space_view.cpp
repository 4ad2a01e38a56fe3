#include "views/space_view.h"

#include "core/session/narrator.h"
#include "views/drawing.h"
#include "views/space_painter.h"

#include <QMouseEvent>

namespace konnex::views {

SpaceView::SpaceView(QWidget* parent) : Canvas(parent) {
    setAccessibleName(tr("Search space"));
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
    selected_.reset();
    update();
}

void SpaceView::display(std::shared_ptr<const Space> space, bool gliding, bool finished) {
    growth_.stop();
    journeys_.clear();
    const bool another = scene_.nodes().empty() || scene_.space().kind != space->kind;
    absl::flat_hash_map<std::uint64_t, QPointF> before;
    for (const NodeBox& box : scene_.nodes())
        before.emplace(box.node->key, box.anchor);
    scene_ = SpaceScene(std::move(space));

    QRectF newest;
    for (const NodeBox& box : scene_.nodes())
        if (box.node->fresh)
            newest = box.extent().adjusted(-40, -90, 40, 10);
    if (another)
        followAfresh(scene_.nodes().empty() ? QRectF() : scene_.nodes().front().extent(), 0.4);
    else
        follow(newest, finished ? 0.4 : 0.55);
    if (another || !gliding)
        return;
    for (const NodeBox& box : scene_.nodes()) {
        const auto old = before.find(box.node->key);
        journeys_.emplace_back(old != before.end() ? old->second : box.anchor, box.anchor);
    }
    moveNodes(0);
    growth_.start();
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
    selected_ = id;
    const auto found = std::ranges::find_if(
        scene_.nodes(), [&](const NodeBox& box) { return box.node->numbered && box.node->clause == id; });
    if (found != scene_.nodes().end())
        reveal(found->extent());
    update();
}

void SpaceView::paintScene(QPainter& painter) {
    paintSpace(painter, scene_, Theme::current(), selected_, visibleArea(), scale());
}

QString SpaceView::caption() const {
    const Space& space = scene_.space();
    if (space.nodes.empty())
        return toQt(space.placeholder);
    if (!space.title.empty())
        return toQt(space.title);
    if (std::ranges::any_of(space.nodes, [](const SpaceNode& node) { return node.negation.has_value(); }) &&
        space.hiddenSteps == 0)
        return tr("Double-click a node where a negation was evaluated to see its own search.");
    if (space.hiddenSteps == 0 && space.hiddenArcs > 0)
        return tr("Not shown: %1 back to earlier nodes.").arg(toQt(counted(space.hiddenArcs, "arc")));
    return space.hiddenSteps == 0 ? QString()
                                  : tr("Not shown: %1.").arg(toQt(counted(space.hiddenSteps, "later step")));
}

void SpaceView::mousePressEvent(QMouseEvent* event) {
    Canvas::mousePressEvent(event);
    if (const NodeBox* box = scene_.nodeAt(toScene(event->position())))
        emit clauseSelected(box->node->clause);
}

void SpaceView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const NodeBox* box = scene_.nodeAt(toScene(event->position())); box != nullptr && box->node->negation)
        emit negationChosen(*box->node->negation);
}

} // namespace konnex::views
