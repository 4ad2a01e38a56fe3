#include "app/workbench/panes/session_pane.h"

#include "app/workbench/dialogs/dialogs.h"
#include "app/workbench/look/buttons.h"
#include "views/canvas/drawing.h"
#include "views/whole/levels_scene.h"

#include <QSplitter>

namespace konnex::workbench {

using std::chrono::milliseconds;
using views::toQt;

SessionPane::SessionPane(SessionThread& session, QWidget* work, const QString& prefix)
    : session_(&session), spaces_(new views::SpaceChoices(*space_, prefix)), caption_(new Caption(prefix)),
      columns_(new QSplitter), graphNote_(plainLabel("graphNote")) {
    graph_->setObjectName("graph");
    model_->setObjectName("model");
    worksheet_->setObjectName("worksheet");
    space_->setObjectName("space");
    derived_->setObjectName("derived");
    makePanes(work);
    for (QWidget* part : {static_cast<QWidget*>(result_), static_cast<QWidget*>(columns_)})
        addWidget(part);
    setCurrentWidget(columns_);
    for (QWidget* part : findChildren<QWidget*>())
        if (!part->objectName().isEmpty() && !part->objectName().startsWith(prefix) &&
            !part->objectName().startsWith("qt_"))
            part->setObjectName(prefix + part->objectName());
    curtain_.setSingleShot(true);
    connectViews();
    arrange({.graph = true});
}

void SessionPane::makePanes(QWidget* work) {
    panes_ = {new Pane(tr("Connection graph")), new Pane, new Pane(tr("Whole search")),
              new Pane(tr("Your work"))};
    panes_[0]->header().addSpacing(views::metrics::gap / 2);
    panes_[0]->header().addWidget(counts_, 1);
    graphNote_->setForegroundRole(QPalette::PlaceholderText);
    graphNote_->setContentsMargins(views::metrics::padding, 0, views::metrics::padding, 0);
    graphNote_->hide();
    panes_[0]->body().addWidget(graphNote_);
    panes_[0]->body().addWidget(graph_, 1);
    panes_[0]->body().addWidget(model_, 1);
    model_->hide();

    QToolButton* kind = menuButton(spaces_->title(), spaces_->menu(), Tone::Flat);
    kind->setFont(strongFont());
    kind->setToolTip(tr("Choose another picture of the search"));
    QToolButton* back = buttonFor(spaces_->back(), Tone::Flat);
    back->hide();
    panes_[1]->header().addWidget(kind);
    panes_[1]->header().addStretch();
    panes_[1]->header().addWidget(back);
    panes_[1]->body().addWidget(space_, 1);
    panes_[1]->body().addWidget(derived_, 1);
    derived_->hide();
    connect(&spaces_->back(), &QAction::enabledChanged, back, &QWidget::setVisible);
    connect(spaces_, &views::SpaceChoices::extentChanged, kind,
            [this, kind] { kind->setText(spaces_->title()); });

    panes_[2]->body().addWidget(work, 1);
    panes_[3]->body().addWidget(worksheet_, 1);
    columns_->setChildrenCollapsible(false);
    for (Pane* pane : panes_) {
        // Or a long word in one would take room from the others.
        pane->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        pane->setMinimumWidth(200);
        columns_->addWidget(pane);
    }
    panes_[0]->body().addWidget(caption_);
}

void SessionPane::connectViews() {
    using views::GraphView;
    connect(&curtain_, &QTimer::timeout, this, [this] { showResult(true); });
    connect(result_, &ResultPane::graphWanted, this, [this] { showResult(false); });
    connect(&caption_->story(), &views::TextPanel::positionChosen, this, &SessionPane::positionChosen);
    connect(model_, &views::ModelView::explained, this, [this](const std::string& reason) {
        caption_->reply(reason.empty() ? Story() : Story{{StoryLine::Kind::Plain, reason}});
    });
    connect(graph_, &GraphView::playedOn, this, [this] { tell(true); });
    connect(graph_, &GraphView::previewWanted, session_, &SessionThread::preview);
    connect(session_, &SessionThread::previewed, graph_, &GraphView::showPreview);
    connect(graph_, &GraphView::focusWanted, this, [this](ClauseId id) {
        Extent extent = session_->extent();
        extent.graph.focus = id;
        session_->setExtent(extent);
    });
    connect(spaces_, &views::SpaceChoices::extentChanged, this, [this] {
        Extent extent = session_->extent();
        extent.space = spaces_->extent();
        session_->setExtent(extent);
    });
}

void SessionPane::arrange(Pictures pictures, double share) {
    const bool wasStale = !std::exchange(pictures_, pictures).graph;
    const bool isWritten = isWritten_ && pictures.graph;
    const std::array wanted{pictures.graph && !isWritten, pictures.tree && !isWritten, pictures.work,
                            isWritten};
    share_ = share;
    QList<int> widths;
    Pane* first = nullptr;
    for (std::size_t i = 0; i < panes_.size(); ++i) {
        panes_.at(i)->setVisible(wanted.at(i));
        widths << qRound(10'000 * (first == nullptr ? share : 1 - share));
        first = first == nullptr && wanted.at(i) ? panes_.at(i) : first;
    }
    first->body().addWidget(caption_);
    columns_->setSizes(widths);
    if (snapshot_ && wasStale && pictures.graph)
        graph_->display({snapshot_, &snapshot_->graph}, {});
    showResult(snapshot_ && (snapshot_->position > 0 || !snapshot_->doubts.empty()));
}

void SessionPane::clear() {
    snapshot_.reset();
    warning_.clear();
    spaces_->goToTop();
    graph_->clear();
    showModel(nullptr);
    showWorksheet({});
    showLevels(nullptr);
    space_->clear();
    proof().clear();
    counts_->say({});
    graphNote_->hide();
    caption_->story().showLines({});
    showResult(false);
}

void SessionPane::showModel(const std::shared_ptr<const LeastModel>& model) {
    const bool hadFocus = graph_->hasFocus() || model_->hasFocus();
    graph_->setVisible(model == nullptr);
    model_->setVisible(model != nullptr);
    graph_->setFocusProxy(model ? model_ : nullptr);
    if (hadFocus)
        graph_->setFocus();
    if (model)
        model_->display(model);
}

void SessionPane::showWorksheet(const std::vector<std::string>& lines) {
    if (std::exchange(isWritten_, !lines.empty()) != isWritten_)
        arrange(pictures_, share_);
    if (lines.empty())
        return;
    Story story;
    for (const std::string& line : lines)
        story.push_back({line.starts_with(' ') ? StoryLine::Kind::Plain : StoryLine::Kind::Caption, line});
    QFont type = font();
    type.setPointSizeF(1.3 * type.pointSizeF());
    worksheet_->setFont(type);
    worksheet_->showLines(story);
    worksheet_->moveCursor(QTextCursor::End);
}

void SessionPane::showLevels(const std::shared_ptr<const LevelSpace>& levels) {
    space_->setVisible(levels == nullptr);
    derived_->setVisible(levels != nullptr);
    if (levels)
        derived_->display(
            [levels](QSizeF frame) { return std::make_shared<const views::LevelsScene>(levels, frame, 0); });
    else
        derived_->say({});
}

void SessionPane::display(const SnapshotPtr& snapshot, milliseconds playing) {
    const SnapshotPtr before = std::exchange(snapshot_, snapshot);
    const bool hasMoved =
        !before || snapshot->position != before->position || snapshot->branch != before->branch;
    if (!before || snapshot->position != before->position + 1)
        playing = {};
    if (hasMoved) {
        graph_->followNewest();
        space_->followNewest();
    }
    if (pictures_.graph)
        graph_->display({snapshot, &snapshot->graph}, snapshot->isCompiled ? milliseconds(0) : playing);
    const auto ghostsOf = [](const Snapshot& own) {
        return std::ranges::count_if(own.graph.clauses, &ShownClause::hasDeparted);
    };
    if (pictures_.graph && !hasMoved && snapshot->isWatchingDeletions &&
        ghostsOf(*snapshot) == ghostsOf(*before) + 1)
        graph_->playLastDeletion();
    showModel(snapshot->leastModel);
    panes_[0]->title()->setText(snapshot->leastModel      ? tr("Least model")
                                : snapshot->graph.isPlain ? tr("Plain resolution")
                                                          : tr("Connection graph"));
    graphNote_->setText(toQt(snapshot->graph.note));
    graphNote_->setVisible(!snapshot->graph.note.empty() && !snapshot->leastModel);
    counts_->sayEither(views::countOf(snapshot->graph.clauseCount, "clause") + ", " +
                           views::countOf(snapshot->graph.linkCount, "link"),
                       {}, SteadyLabel::Ink::Faint);
    if (snapshot->leastModel)
        counts_->say({});
    showWorksheet(snapshot->exercise ? snapshot->exercise->work : std::vector<std::string>());
    tell(playing.count() > 0);
    // A problem that is settled before any step keeps its graph in front, since it may be only half typed.
    if (snapshot->isWatchingDeletions && (hasMoved || snapshot->deletionsMade != before->deletionsMade))
        showResult(false);
    // With no goal, the least model is the result.
    else if (snapshot->leastModel && snapshot->answerCount == 0 && snapshot->leastModel->isComplete &&
             !snapshot->leastModel->hasAGoal)
        showResult(false);
    else if (!hasMoved && before->finding.has_value() == snapshot->finding.has_value())
        showResult(showsResult() || curtain_.isActive());
    else if (hasResult() && playing.count() > 0)
        curtain_.start(playing);
    else
        showResult(snapshot->position > 0 || !hasMoved || !snapshot->doubts.empty());
}

bool SessionPane::hasResult() const {
    // An answer does not end the growing of a tree.
    return snapshot_ && snapshot_->finding && !(snapshot_->exercise && snapshot_->exercise->growsATree) &&
           pictures_.result && warning_.isEmpty() && !graph_->hasPaused();
}

void SessionPane::showResult(bool wanted) {
    curtain_.stop();
    const bool hadFocus = isAncestorOf(window()->focusWidget());
    QWidget* const front = wanted && hasResult() ? static_cast<QWidget*>(result_) : columns_;
    const bool changes = front != currentWidget();
    setCurrentWidget(front);
    if (showsResult())
        result_->display(snapshot_, otherOffer_ ? otherOffer_(*snapshot_) : Offer());
    if (hadFocus && changes)
        (showsResult() ? static_cast<QWidget&>(proof()) : *graph_).setFocus();
    writeCaption();
}

Caption& SessionPane::captionInSight() {
    if (showsResult() || curtain_.isActive())
        showResult(false);
    return *caption_;
}

void SessionPane::warn(const QString& words, Offer offer) {
    remedy_ = std::move(offer);
    if (std::exchange(warning_, words) != words)
        showResult(false);
    writeCaption();
}

void SessionPane::tell(bool gliding) {
    const bool isWhole = !pictures_.graph || !graph_->hasPaused();
    if (isWhole) {
        showLevels(snapshot_->levels);
        space_->display({snapshot_, &snapshot_->space}, gliding);
        caption_->story().showStory(*snapshot_);
    } else {
        // Nothing must give away the phases that are still to come.
        Story story;
        if (const auto heading =
                std::ranges::find(snapshot_->story, StoryLine::Kind::Heading, &StoryLine::kind);
            heading != snapshot_->story.end())
            story.push_back({heading->kind, headed(*snapshot_, *heading)});
        story.push_back({StoryLine::Kind::Plain, graph_->phase().toStdString()});
        caption_->story().showLines(story);
    }
    writeCaption();
    emit told(isWhole);
}

void SessionPane::writeCaption() {
    using Ink = SteadyLabel::Ink;
    if (!warning_.isEmpty() || !snapshot_)
        return caption_->tell(warning_, Ink::Warning, warning_.isEmpty() ? Offer() : remedy_);
    if (pictures_.graph && graph_->hasPaused())
        return caption_->tell(graph_->phase(), Ink::Plain, {tr("Go on"), [this] { graph_->playOn(); }});
    const bool showsTheGraph = pictures_.graph && (pictures_.result || pictures_.work);
    const bool warns = std::ranges::count(snapshot_->story, StoryLine::Kind::Warning, &StoryLine::kind) > 0;
    if (showsTheGraph &&
        (warns || snapshot_->position > 0 || !snapshot_->finding || snapshot_->isWatchingDeletions))
        return caption_->tell(toQt(snapshot_->caption), Ink::Plain, offerAtThisStep());
    caption_->tell(captionAwayFromTheGraph(*snapshot_), Ink::Plain, offerAtThisStep(),
                   snapshot_->finding ? toQt(snapshot_->finding->headline) : QString());
}

Offer SessionPane::offerAtThisStep() {
    for (const StoryLine& line : snapshot_->story)
        if (line.kind == StoryLine::Kind::Warning && line.position)
            return {tr("Go there"), [this, position = *line.position] { emit positionChosen(position); }};
    if (hasResult())
        return {tr("Show the result"), [this] { showResult(true); }};
    return otherOffer_ ? otherOffer_(*snapshot_) : Offer();
}

bool SessionPane::isAnimating() const {
    return curtain_.isActive() || graph_->isLayingOut() || graph_->isAnimating() || space_->isAnimating() ||
           proof().isAnimating();
}

} // namespace konnex::workbench
