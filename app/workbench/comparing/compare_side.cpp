#include "app/workbench/comparing/compare_side.h"

#include "core/session/profile.h"
#include "core/session/side_by_side.h"

#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QStackedWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace konnex::workbench {

using views::toQt;

CompareSide::CompareSide(const QColor& colour)
    : pictures_(new QStackedWidget), name_(new QLabel), score_(new QLabel) {
    score_->setObjectName("score");
    score_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    name_->hide();
    space_->keepScaleEven();
    graph_->keepScaleEven();
    auto* work = new QWidget;
    auto* stack = new QVBoxLayout(work);
    stack->setContentsMargins({});
    stack->setSpacing(0);
    stack->addWidget(overview_, 3);
    stack->addWidget(chart_, 1);
    for (QWidget* picture : std::initializer_list<QWidget*>{space_, graph_, work})
        pictures_->addWidget(picture);
    story_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(makeControls(colour));
    column->addWidget(pictures_, 4);
    column->addWidget(story_, 1);

    connect(&session_, &SessionThread::changed, this, &CompareSide::display);
    connect(&session_, &SessionThread::opened, this, [this](const Reading& reading) {
        fault_ = reading.succeeded ? "" : describe(reading.diagnostics.front());
        story_->showLines({{StoryLine::Kind::Warning, fault_}});
    });
    connect(&session_, &SessionThread::previewed, graph_, &views::GraphView::showPreview);
    connect(graph_, &views::GraphView::previewWanted, &session_, &SessionThread::preview);
    connect(graph_, &views::GraphView::commanded, this, [this] {
        story_->showRemark(
            tr("In a comparison the strategies take the steps. Leave it with F7 to step by hand."), false);
    });
    connect(overview_, &views::OverviewView::positionChosen, this, &CompareSide::positionChosen);
    connect(&options_, &OptionControls::chosen, this, &CompareSide::optionChosen);
    const auto focusOn = [this](SpaceFocus focus) {
        Extent extent = session_.extent();
        extent.space.focus = focus;
        space_->clear();
        session_.setExtent(extent);
    };
    connect(space_, &views::SpaceView::focusChosen, this, focusOn);
    connect(space_, &views::SpaceView::backWanted, this, [this, focusOn] {
        if (!space_->closeFold())
            focusOn({});
    });
}

QLayout* CompareSide::makeControls(const QColor& colour) {
    QPixmap swatch(12, 12);
    swatch.fill(colour);
    auto* badge = new QLabel;
    badge->setPixmap(swatch);
    QComboBox* strategy = options_.makeComboBox("strategy");
    strategy->setObjectName("sideStrategy");
    auto* more = new QToolButton;
    more->setText(tr("Options"));
    more->setPopupMode(QToolButton::InstantPopup);
    more->setMenu(new QMenu(more));
    options_.fill(*more->menu());
    for (QAction* action : more->findChildren<QAction*>())
        action->setObjectName("side-" + action->objectName());
    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 2, 4, 0);
    row->setSpacing(6);
    for (QWidget* part : std::initializer_list<QWidget*>{badge, name_, strategy, more})
        row->addWidget(part);
    row->addWidget(score_, 1);
    controls_ = {strategy, more};
    return row;
}

void CompareSide::setPresenting(bool presenting) {
    name_->setVisible(presenting);
    for (QWidget* control : controls_)
        control->setVisible(!presenting);
}

void CompareSide::setName(const QString& name) {
    name_->setText(name + ":");
}

void CompareSide::close() {
    session_.close();
    snapshot_.reset();
    overviewed_.reset();
    space_->clear();
    graph_->clear();
    overview_->display(nullptr);
    score_->clear();
}

void CompareSide::open(const ProblemText& problem, std::vector<Setting> settings) {
    close();
    Extent extent;
    extent.measures = true;
    session_.setExtent(extent);
    session_.open(problem, std::move(settings));
}

void CompareSide::pursue(std::size_t position, std::chrono::milliseconds playing) {
    playing_ = playing;
    if (!snapshot_)
        return;
    const std::size_t last = snapshot_->lastPosition;
    if (std::min(position, last) != snapshot_->position)
        session_.execute(command::GoTo{std::min(position, last)});
    if (position > last && !(snapshot_->position == last && hasStopped()))
        session_.execute(command::Auto{position - last});
}

void CompareSide::display(const SnapshotPtr& snapshot) {
    const auto playing =
        snapshot_ && snapshot->position == snapshot_->position + 1 ? playing_ : std::chrono::milliseconds(0);
    if (snapshot_ && snapshot->position != snapshot_->position) {
        space_->followNewest();
        graph_->followNewest();
    }
    snapshot_ = snapshot;
    space_->display({snapshot, &snapshot->space}, playing.count() > 0);
    if (pictures_->currentWidget() == graph_)
        graph_->display({snapshot, &snapshot->graph},
                        snapshot->isCompiled ? std::chrono::milliseconds(0) : playing);
    options_.show(snapshot->options);
    score_->setText(toQt(scoreOf(*snapshot)));
    story_->showStory(*snapshot);
    overview_->markPosition(snapshot->position);
}

void CompareSide::showPicture(Picture picture) {
    pictures_->setCurrentIndex(static_cast<int>(picture));
    if (snapshot_)
        display(snapshot_);
    refreshOverview();
}

void CompareSide::refreshOverview() {
    if (!snapshot_ || !overview_->isVisibleTo(this) ||
        std::exchange(overviewed_, snapshot_->lastPosition) == snapshot_->lastPosition)
        return;
    session_.ask([](Session& session) { return std::make_shared<const WorkProfile>(profileOf(session)); },
                 [this](const std::shared_ptr<const WorkProfile>& profile) { overview_->display(profile); });
}

views::Figure CompareSide::figure() const {
    if (const auto* canvas = qobject_cast<const views::Canvas*>(pictures_->currentWidget()))
        return canvas->figure();
    return views::figureOf(overview_->profile(), {640, 480});
}

} // namespace konnex::workbench
