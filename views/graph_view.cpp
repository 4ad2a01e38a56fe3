#include "views/graph_view.h"

#include "views/drawing.h"
#include "views/finding.h"
#include "views/omissions.h"

#include <QLabel>

namespace konnex::views {

GraphView::GraphView(QWidget* parent) : Canvas(parent), previewCard_(new QLabel(this)) {
    setAccessibleName(tr("Connection graph"));
    setAccessibleDescription(
        tr("The arrow keys select a link, and Enter resolves it. Page Down selects a clause."));
    previewCard_->setObjectName("preview");
    previewCard_->setTextFormat(Qt::PlainText);
    previewCard_->setWordWrap(true);
    previewCard_->setMargin(8);
    previewCard_->setFrameShape(QFrame::StyledPanel);
    previewCard_->setAutoFillBackground(true);
    previewCard_->setAttribute(Qt::WA_TransparentForMouseEvents);
    previewCard_->hide();
    for (QVariantAnimation* animation : {&step_, &rearranging_}) {
        animation->setStartValue(0.0);
        animation->setEndValue(1.0);
    }
    rearranging_.setDuration(400);
    connect(&step_, &QVariantAnimation::valueChanged, this, [this](const QVariant& time) {
        highlights_.time = time.toDouble();
        update();
    });
    connect(&rearranging_, &QVariantAnimation::valueChanged, this,
            [this](const QVariant& time) { moveBoxes(time.toDouble()); });
    connect(&layout_, &layout::Client::finished, this, &GraphView::adoptLayout);
    connect(&layout_, &layout::Client::failed, this, [this](const QString& why) {
        emit noted(tr("The clauses keep their places. Graphviz gave no layout: %1.").arg(why));
    });
}

bool GraphView::isAnimating() const {
    return Canvas::isAnimating() || step_.state() == QAbstractAnimation::Running ||
           rearranging_.state() == QAbstractAnimation::Running;
}

void GraphView::clear() {
    layout_.cancel();
    rearranging_.stop();
    journeys_.clear();
    scene_ = {};
    arrangement_ = {};
    highlights_ = {.focusing = highlights_.focusing};
    pauses_.clear();
    untouched_ = true;
    update();
}

void GraphView::display(std::shared_ptr<const GraphSnapshot> snapshot, std::chrono::milliseconds playing) {
    rearranging_.stop();
    moveBoxes(1);
    step_.stop();
    needsLayout_ = needsLayout_ || layout_.isBusy();
    layout_.cancel();
    drag_.reset();
    hidePreview();

    GraphScene next(std::move(snapshot));
    const double inset = 20 / scale();
    if (!arrangement_.place(next, scene_, layout::grown(restingArea(), -inset, -inset - 14)))
        needsLayout_ = true;
    next.join();
    const bool first = scene_.boxes().empty();
    untouched_ = untouched_ && (first || playing.count() == 0);
    scene_ = std::move(next);

    highlights_.hovered.reset();
    highlights_.litAtoms.clear();
    if (highlights_.selected && scene_.lineOf(*highlights_.selected) == nullptr)
        highlights_.selected.reset();
    playing_ = playing;
    pauses_ = pausesOf(scene_.snapshot(), running_ || playing.count() == 0 ? Stepping::Whole : stepping_);
    highlights_.time = playing.count() > 0 ? 0 : 1;
    if (playing.count() > 0)
        playTo(pauses_.empty() ? 1 : pauses_.front().time);
    if (first)
        followAfresh();
    else
        follow({}, 0, Framing::Still);
    setRunning(running_);
}

void GraphView::playTo(double time) {
    const double start = highlights_.time;
    step_.stop();
    {
        const QSignalBlocker quiet(step_);
        step_.setStartValue(start);
        step_.setEndValue(time);
        step_.setDuration(
            std::max(150, static_cast<int>((time - start) * static_cast<double>(playing_.count()))));
    }
    step_.start();
}

bool GraphView::playOn() {
    if (pauses_.empty())
        return false;
    pauses_.erase(pauses_.begin());
    playTo(pauses_.empty() ? 1 : pauses_.front().time);
    emit playedOn();
    return true;
}

void GraphView::setFocusing(bool focusing) {
    highlights_.focusing = focusing;
    update();
}

void GraphView::lightAtoms(std::vector<Occurrence> atoms) {
    if (const ClauseBox* box = atoms.empty() ? nullptr : scene_.boxOf(atoms.front().clause))
        reveal(box->rect());
    highlights_.litAtoms = std::move(atoms);
    update();
}

bool GraphView::find(const QString& text, bool backwards) {
    const std::vector<ClauseBox>& boxes = scene_.boxes();
    const ClauseBox* current = scene_.boxOf(highlights_.selectedClause.value_or(ClauseId{}));
    const auto found = nextMatch(
        boxes.size(), current != nullptr ? std::optional<std::size_t>(current - boxes.data()) : std::nullopt,
        backwards, [&](std::size_t i) {
            return isFound(text, boxes[i].clause->id, boxes[i].clause->label + " " + boxes[i].clause->text);
        });
    if (!found)
        return false;
    if (scale() < 0.6)
        centreOn(boxes[*found].rect());
    emit clauseSelected(boxes[*found].clause->id);
    return true;
}

void GraphView::setRunning(bool running) {
    running_ = running;
    if (needsLayout_ && !running)
        layOut();
}

void GraphView::layOut() {
    needsLayout_ = false;
    if (!scene_.boxes().empty())
        layout_.request(scene_.layoutJob(size()));
}

void GraphView::adoptLayout(const std::vector<layout::Corner>& corners) {
    rearranging_.stop();
    journeys_.clear();
    for (const ClauseBox& box : scene_.boxes())
        journeys_.emplace_back(box.corner, box.corner);
    arrangement_.adopt(scene_, corners);
    for (std::size_t i = 0; i < journeys_.size(); ++i)
        journeys_[i].second = scene_.boxes()[i].corner;
    scene_.join();
    if (std::exchange(untouched_, false)) {
        journeys_.clear();
        followAfresh();
        return;
    }
    fit();
    moveBoxes(0);
    rearranging_.start();
}

void GraphView::moveBoxes(double share) {
    if (journeys_.empty())
        return;
    for (std::size_t i = 0; i < journeys_.size(); ++i)
        scene_.boxes()[i].corner =
            journeys_[i].first + (journeys_[i].second - journeys_[i].first) * progressOf(share, 0, 1);
    scene_.join(share < 1);
    if (share == 1) {
        journeys_.clear();
        forgetMinimap();
    }
    update();
}

void GraphView::selectLink(std::optional<Move> move) {
    highlights_.selected = move;
    if (const LinkLine* line = move ? scene_.lineOf(*move) : nullptr)
        reveal(line->bounds);
    update();
}

void GraphView::selectClause(std::optional<ClauseId> id) {
    highlights_.selectedClause = id;
    if (const ClauseBox* box = id ? scene_.boxOf(*id) : nullptr; box != nullptr && !drag_)
        reveal(box->rect());
    update();
}

void GraphView::showPreview(const Preview& preview) {
    const LinkLine* line = scene_.lineOf(preview.move);
    if (line == nullptr || preview.move != (highlights_.hovered ? highlights_.hovered : highlights_.selected))
        return;
    highlights_.doomed = preview.deleted;
    previewCard_->setText(toQt(preview.text));
    const int width =
        std::min(this->width() - 16, previewCard_->fontMetrics().size(0, previewCard_->text()).width() + 24);
    QRect card(0, 0, width, previewCard_->heightForWidth(width));
    // In the corner where it hides least, and never the link itself if that can be helped.
    const auto hidden = [&](QPoint corner) {
        const QRectF area(toScene(corner), QSizeF(card.size()) / scale());
        double covered = area.intersects(line->bounds) ? area.width() * area.height() : 0;
        for (const ClauseBox& box : scene_.boxes())
            covered += (box.rect() & area).width() * (box.rect() & area).height();
        return covered;
    };
    const int right = this->width() - card.width() - 8;
    const int bottom = height() - card.height() - 8;
    const std::array corners{QPoint(8, bottom), QPoint(right, bottom), QPoint(8, 8), QPoint(right, 8)};
    card.moveTopLeft(*std::ranges::min_element(corners, {}, hidden));
    previewCard_->setGeometry(card);
    previewCard_->show();
    update();
}

void GraphView::hidePreview() {
    previewCard_->hide();
    highlights_.doomed.clear();
    update();
}

void GraphView::paintScene(QPainter& painter, const QRectF& visible, double scale) {
    paintGraph(painter, scene_, Theme::current(), highlights_, visible, scale);
    if (drag_ && drag_->atom && drag_->moved) {
        painter.setPen(QPen(Theme::current().highlight, 2, Qt::DashLine));
        painter.drawLine(drag_->start, drag_->now);
    }
}

QString GraphView::caption() const {
    if (!pauses_.empty())
        return pauses_.front().caption + tr(" Press Step or Space to go on.");
    return omissionsOf(scene_.snapshot()) +
           (scene_.snapshot().hiddenClauses > 0 ? tr(" Select a clause to see its neighbourhood.") : "");
}

} // namespace konnex::views
