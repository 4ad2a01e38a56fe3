#include "views/graph/graph_view.h"

#include "views/canvas/drawing.h"
#include "views/canvas/finding.h"
#include "views/graph/accessible_graph.h"

#include <QLabel>

namespace konnex::views {

GraphView::GraphView(QWidget* parent) : Canvas(parent), previewCard_(new QLabel(this)) {
    AccessibleGraph::install();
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
    rearranging_.setDuration(450);
    resizing_.setSingleShot(true);
    resizing_.setInterval(120);
    connect(&step_, &QVariantAnimation::valueChanged, this, [this](const QVariant& time) {
        highlights_.time = time.toDouble();
        update();
    });
    connect(&rearranging_, &QVariantAnimation::valueChanged, this, [this](const QVariant& time) {
        highlights_.settled = time.toDouble();
        update();
    });
    connect(&worker_, &LayoutWorker::finished, this, &GraphView::adoptLayout);
    connect(&router_, &LayoutWorker::finished, this, &GraphView::adoptRoutes);
    connect(&resizing_, &QTimer::timeout, this, &GraphView::refit);
}

bool GraphView::isAnimating() const {
    return Canvas::isAnimating() || step_.state() == QAbstractAnimation::Running ||
           rearranging_.state() == QAbstractAnimation::Running;
}

void GraphView::clear() {
    worker_.cancel();
    router_.cancel();
    rearranging_.stop();
    snapshot_.reset();
    scene_ = {};
    const std::optional<Shape> shape = composer_.choices().shape;
    composer_ = {};
    composer_.choices().shape = shape;
    emit levelChosen(std::nullopt);
    highlights_ = {.focusing = highlights_.focusing};
    drag_.reset();
    followed_.reset();
    pauses_.clear();
    untouched_ = true;
    update();
}

void GraphView::display(std::shared_ptr<const GraphSnapshot> snapshot, std::chrono::milliseconds playing) {
    step_.stop();
    untouched_ = untouched_ && (!snapshot_ || playing.count() == 0);
    snapshot_ = std::move(snapshot);
    highlights_.litAtoms.clear();
    const auto isSelected = [&](const ShownLink& link) {
        return !link.departure && link.move() == highlights_.selected;
    };
    if (snapshot_->hiddenLinks == 0 && std::ranges::none_of(snapshot_->links, isSelected))
        highlights_.selected.reset();
    playing_ = playing;
    pauses_ = playsByPhase_ && !running_ && playing.count() > 0 ? pausesOf(*snapshot_) : std::vector<Pause>();
    highlights_.time = playing.count() > 0 ? 0 : 1;
    compose(Entrance::Abrupt);
    if (!running_)
        AccessibleGraph::announceSnapshot(*this);
    if (playing.count() > 0)
        playTo(pauses_.empty() ? 1 : pauses_.front().time);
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

void GraphView::playLastDeletion() {
    const auto departed =
        static_cast<std::size_t>(std::ranges::count_if(snapshot_->clauses, &ShownClause::hasDeparted));
    highlights_.time = timeAfterDeletions(departed - 1, departed);
    playing_ = std::chrono::milliseconds(1200 * departed);
    playTo(1);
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
    if (std::ranges::any_of(atoms, [&](Occurrence at) { return scene_.boxOf(at.clause) == nullptr; }))
        goTo(atoms.front().clause, {atoms.back().clause});
    if (const ClauseBox* box = atoms.empty() ? nullptr : scene_.boxOf(atoms.front().clause))
        reveal(box->rect());
    highlights_.litAtoms = std::move(atoms);
    update();
}

bool GraphView::find(const QString& text, bool backwards) {
    const std::vector<ShownClause>& clauses = scene_.snapshot().clauses;
    const ShownClause* current = scene_.snapshot().find(highlights_.selectedClause.value_or(ClauseId{}));
    const auto found =
        nextMatch(clauses.size(),
                  current != nullptr ? std::optional<std::size_t>(current - clauses.data()) : std::nullopt,
                  backwards, [&](std::size_t i) {
                      return isFound(text, clauses[i].id, clauses[i].label + " " + clauses[i].text);
                  });
    if (found)
        emit clauseSelected(clauses[*found].id);
    return found.has_value();
}

void GraphView::selectLink(std::optional<Move> move) {
    highlights_.selected = move;
    if (move && scene_.linesOf(*move).empty())
        goTo(scene_.boxOf(move->first.clause) == nullptr && scene_.boxOf(move->second.clause) != nullptr
                 ? move->second.clause
                 : move->first.clause,
             {move->first.clause, move->second.clause});
    for (const LinkLine* line : move ? scene_.linesOf(*move) : std::vector<const LinkLine*>())
        reveal(line->bounds);
    if (move)
        AccessibleGraph::announceSelection(*this, *move);
    update();
}

void GraphView::selectClause(std::optional<ClauseId> id) {
    highlights_.selectedClause = id;
    if (highlights_.held && highlights_.held->clause != id)
        highlights_.held.reset();
    if (id && *id != ClauseId{} &&
        (scene_.level == Level::Neighbourhood ? composer_.choices().focus != id
                                              : scene_.boxOf(*id) == nullptr))
        goTo(*id);
    if (const ClauseBox* box = id ? scene_.boxOf(*id) : nullptr; box != nullptr && !drag_)
        reveal(box->rect());
    if (id)
        AccessibleGraph::announceSelection(*this, *id);
    update();
}

void GraphView::pointAtClause(std::optional<ClauseId> id) {
    pointAt({id && scene_.boxOf(*id) != nullptr ? Subject(*id) : Subject()});
}

void GraphView::showPreview(const Preview& preview) {
    if (preview.move != (highlights_.hovered ? highlights_.hovered : highlights_.selected))
        return;
    QRectF linked;
    for (const LinkLine* line : scene_.linesOf(preview.move))
        linked |= line->bounds;
    for (const Occurrence end : {preview.move.first, preview.move.second})
        if (const ClauseBox* box = scene_.boxOf(end.clause))
            linked |= box->rect();
    highlights_.doomed = preview.deleted;
    previewCard_->setText(toQt(preview.text));
    const int width =
        std::min(this->width() - 16, previewCard_->fontMetrics().size(0, previewCard_->text()).width() + 24);
    QRect card(0, 0, width, previewCard_->heightForWidth(width));
    // In the corner where it hides least, and never the link itself if that can be helped.
    const auto hidden = [&](QPoint corner) {
        const QRectF area(toScene(corner), QSizeF(card.size()) / scale());
        double covered = area.intersects(linked) ? area.width() * area.height() : 0;
        for (const ClauseBox& box : scene_.boxes)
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

void GraphView::paintScene(Surface& surface, const QRectF& visible) {
    if (highlights_.settled >= 1 && !heat_.clauses.empty())
        paintHeat(surface, scene_, Theme::current(), heat_);
    paintGraph(surface, scene_, Theme::current(), highlights_, visible);
    if (drag_ && drag_->atom && drag_->moved)
        surface.polyline({drag_->start, drag_->now}, QPen(Theme::current().highlight, 2, Qt::DashLine), {});
}

std::vector<std::pair<QRectF, QColor>> GraphView::outlines() const {
    std::vector<std::pair<QRectF, QColor>> all;
    for (const ClauseBox& box : scene_.boxes)
        all.emplace_back(box.rect(), Theme::current().tintOf(box.look()).line);
    for (const Card& card : scene_.cards)
        all.emplace_back(card.rect(), Theme::current().fold.line);
    return all;
}

QString GraphView::caption() const {
    if (scene_.isEmpty())
        return worker_.isBusy() ? QString() : scene_.caption;
    const auto renames = [](const LinkLine& line) {
        return line.link() != nullptr && !line.link()->renaming.empty() && !line.link()->unifier.empty();
    };
    const QString hint =
        scene_.level == Level::Map             ? tr("Double-click a box to go to its newest clause.")
        : scene_.level == Level::Neighbourhood ? tr("Click a partner or a count to go there.")
        : !composer_.choices().opened.empty()  ? tr("Backspace folds the pile again.")
        : scene_.snapshot().isPlain            ? tr("Point at an atom to see its partners.")
        : std::ranges::any_of(scene_.lines, &LinkLine::onDemand) ? tr("Point at a clause to see its own.")
        : !scene_.cards.empty()                                  ? tr("Double-click a pile to open it.")
        : !scene_.junctions.empty() ? tr("At a dot, each condition is linked to each conclusion.")
        : std::ranges::any_of(scene_.lines, renames)
            ? tr("A link renames x to x1 where the other clause, or its answer, has an x.")
            : QString();
    return preface_.isEmpty() ? (scene_.caption + " " + hint).trimmed()
                              : (preface_ + " " + scene_.caption).trimmed();
}

QString GraphView::tipAt(QPointF point) const {
    if (const Stub* stub = scene_.stubAt(point))
        return tr("%1 to clauses that are not drawn. Click to see them.").arg(countOf(stub->count, "link"));
    const ClauseBox* box = scene_.boxAt(point);
    if (const std::optional<Occurrence> at = scene_.atomAt(point)) {
        const QString whole = toQt(box->clause->atoms[at->atom].text);
        return whole == box->atoms[at->atom].text ? QString() : whole;
    }
    return box != nullptr ? toQt(box->clause->atoms.empty() ? box->clause->answer : box->clause->label)
                          : QString();
}

} // namespace konnex::views
