#include "views/whole/whole_view.h"

#include "views/canvas/finding.h"

#include <QApplication>
#include <QMouseEvent>

namespace konnex::views {

WholeView::WholeView(QWidget* parent) : Canvas(parent) {
    setAccessibleName(tr("The search space. N and P go through its nodes"));
    keepScaleEven();
}

void WholeView::display(Maker maker) {
    maker_ = std::move(maker);
    words_.clear();
    refit(scene_ == nullptr);
}

void WholeView::say(const QString& words) {
    maker_ = {};
    scene_.reset();
    words_ = words;
    pointAt({});
    setAccessibleDescription(words);
    update();
}

void WholeView::refit(bool afresh) {
    if (!maker_)
        return;
    scene_ = maker_((frame() - QSizeF(32, 4)).expandedTo({240, 120}));
    setAccessibleDescription(scene_->description());
    if (pointed_ >= scene_->rows().nodes.size())
        pointAt({});
    const WholeScene::Node interest = scene_->interest();
    const QRectF top(scene_->bounds().center().x(), 0, 1, 1);
    QRectF shown = interest ? layout::grown(scene_->rows().nodes[*interest], 0, 20) & scene_->bounds() : top;
    if (shown.bottom() < frame().height() - 40)
        shown |= top;
    if (afresh)
        followAfresh(shown);
    else
        follow(interest || isFollowing() ? shown : QRectF(), Framing::Centred);
}

void WholeView::paintScene(Surface& surface, const QRectF& visible) {
    if (scene_)
        scene_->paint(surface, Theme::current(), pointed_, visible);
}

std::vector<std::pair<QRectF, QColor>> WholeView::outlines() const {
    std::vector<std::pair<QRectF, QColor>> bands;
    for (const QRectF& band : scene_ ? scene_->rows().bands : std::vector<QRectF>())
        bands.emplace_back(band, Theme::current().edge);
    return bands;
}

QString WholeView::tipAt(QPointF point) const {
    const WholeScene::Node node = scene_ ? scene_->nodeAt(point) : std::nullopt;
    return node                               ? scene_->wordsFor(*node)
           : scene_ && scene_->entryAt(point) ? tr("Click to light its part of the space")
                                              : QString();
}

void WholeView::pointAt(WholeScene::Node node) {
    if (std::exchange(pointed_, node) == node)
        return;
    update();
    emit pointed(node);
}

bool WholeView::find(const QString& text, bool backwards) {
    const auto found =
        nextMatch(scene_ ? scene_->rows().nodes.size() : 0, pointed_, backwards, [&](std::size_t node) {
            return text.isEmpty() || scene_->wordsFor(static_cast<std::uint32_t>(node))
                                         .section('\n', 0, 0)
                                         .contains(text, Qt::CaseInsensitive);
        });
    if (found) {
        pointAt(static_cast<std::uint32_t>(*found));
        reveal(scene_->rows().nodes[*found]);
        setAccessibleDescription(scene_->wordsFor(static_cast<std::uint32_t>(*found)));
    }
    return found.has_value();
}

void WholeView::resizeEvent(QResizeEvent* event) {
    Canvas::resizeEvent(event);
    refit(true);
}

void WholeView::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = minimapRect().contains(event->pos()) ? std::nullopt : std::optional(event->position());
    Canvas::mousePressEvent(event);
}

void WholeView::mouseMoveEvent(QMouseEvent* event) {
    Canvas::mouseMoveEvent(event);
    if (event->buttons() == Qt::NoButton)
        pointAt(scene_ ? scene_->nodeAt(toScene(event->position())) : std::nullopt);
}

void WholeView::mouseReleaseEvent(QMouseEvent* event) {
    Canvas::mouseReleaseEvent(event);
    const std::optional<QPointF> start = std::exchange(pressedAt_, std::nullopt);
    if (!scene_ || !start ||
        (event->position() - *start).manhattanLength() >= QApplication::startDragDistance())
        return;
    const QPointF point = toScene(event->position());
    if (const WholeScene::Node node = scene_->nodeAt(point)) {
        pointAt({});
        emit(event->button() == Qt::RightButton ? growthWanted(*node) : nodeChosen(*node));
    } else if (const std::optional<std::size_t> entry = scene_->entryAt(point)) {
        emit entryChosen(*entry);
    }
}

void WholeView::leaveEvent(QEvent* /*event*/) {
    pointAt({});
}

void WholeView::keyPressEvent(QKeyEvent* event) {
    const int key = event->modifiers() == Qt::NoModifier ? event->key() : 0;
    if (key == Qt::Key_N || key == Qt::Key_P)
        find({}, key == Qt::Key_P);
    else if (pointed_ && key == Qt::Key_Return)
        emit nodeChosen(*pointed_);
    else if (pointed_ && key == Qt::Key_G)
        emit growthWanted(*pointed_);
    else if (pointed_ && key == Qt::Key_Escape)
        pointAt({});
    else
        Canvas::keyPressEvent(event);
}

} // namespace konnex::views
