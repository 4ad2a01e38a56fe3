#include "app/workbench/main_window.h"

#include "app/workbench/samples.h"

#include <QAction>
#include <QApplication>
#include <QCloseEvent>
#include <QComboBox>
#include <QDockWidget>
#include <QLabel>
#include <QMimeData>
#include <QSettings>
#include <QStatusBar>

namespace konnex::workbench {

using views::toQt;

MainWindow::MainWindow() {
    addPanels();
    setAcceptDrops(true);
    addMenus();
    connectSession();
    connectViews();
    const QSettings remembered;
    if (!restoreGeometry(remembered.value("geometry").toByteArray()))
        sizeForTheScreen();
    arrangePanels();
    restoreState(remembered.value("panels").toByteArray(), panelsVersion);
    offerPanelsOfProblem();
    graph_->setFocus();
    showStatus();
}

void MainWindow::connectSession() {
    connect(&session_, &SessionThread::opened, this, &MainWindow::onOpened);
    connect(&session_, &SessionThread::checked, this, [this](const Reading& reading) {
        problem_->showDiagnostics(reading.diagnostics, file_.problem().name);
        problem_->offerRestart(reading.succeeded && problem_->editor().text() != textOfGraph_);
        outdated_->setVisible(snapshot_ && problem_->editor().text() != textOfGraph_);
    });
    connect(&session_, &SessionThread::changed, this, &MainWindow::display);
    connect(&session_, &SessionThread::previewed, graph_, &views::GraphView::showPreview);
    connect(&session_, &SessionThread::refused, this, &MainWindow::onRefused);
    connect(&session_, &SessionThread::progressed, this,
            [this](const QString& pulse) { status_->setText(tr("Solving: %1").arg(pulse)); });
    connect(&file_, &OpenFile::problemOpened, this, &MainWindow::startProblem);
    connect(
        &file_, &OpenFile::leftEmpty, this, [this] { openFirstSample(); }, Qt::QueuedConnection);
    connect(&file_, &OpenFile::noted, this,
            [this](const QString& message) { statusBar()->showMessage(message, 8000); });
    connect(&session_, &SessionThread::becameIdle, this, [this] {
        if (const auto position = std::exchange(wantedPosition_, std::nullopt))
            obey(command::GoTo{*position});
        player_.proceed();
    });
    connect(&player_, &Player::stepsWanted, this, [this](command::Auto steps) { session_.execute(steps); });
    connect(&player_, &Player::runningChanged, graph_, &views::GraphView::setRunning);
    connect(&player_, &Player::runningChanged, &links_->links(), &views::LinkModel::setRunning);
    connect(&options_, &OptionControls::chosen, this,
            [this](const std::string& name, const std::string& value) {
                std::erase_if(settings_, [&](const Setting& setting) { return setting.name == name; });
                settings_.push_back({name, value});
                if (changesClauses(name) && file_.mayDiscardSteps())
                    restart();
                else
                    session_.execute(command::SetOption{name, value});
            });
}

void MainWindow::connectViews() {
    using views::GraphView;
    connect(graph_, &GraphView::commanded, this, &MainWindow::obey);
    connect(graph_, &GraphView::playedOn, this, [this] { showOutcome(true); });
    connect(graph_, &GraphView::previewWanted, &session_, &SessionThread::preview);
    connect(graph_, &GraphView::linkSelected, this, &MainWindow::selectLink);
    connect(graph_, &GraphView::clauseSelected, this, &MainWindow::selectClause);
    connect(graph_, &GraphView::focusWanted, this, [this](ClauseId id) {
        Extent extent = session_.extent();
        extent.graph.focus = id;
        session_.setExtent(extent);
    });
    connect(graph_, &GraphView::laidOut, this, &MainWindow::findSeatForSpace);
    connect(graph_, &GraphView::noted, this,
            [this](const QString& message) { statusBar()->showMessage(message, 8000); });
    connect(space_, &views::SpaceView::clauseSelected, this, &MainWindow::selectClause);
    connect(spaces_, &views::SpacePanel::extentChanged, this, [this] {
        Extent extent = session_.extent();
        extent.space = spaces_->extent();
        session_.setExtent(extent);
    });
    connect(
        this, &QMainWindow::tabifiedDockWidgetActivated, this,
        [this](const QDockWidget* panel) {
            if (panel == panelOf(spaces_) && !space_->visibleRegion().isEmpty())
                heightenSpace();
        },
        Qt::QueuedConnection);
    connect(links_, &views::LinkTable::linkSelected, this, &MainWindow::selectLink);
    connect(links_, &views::LinkTable::linkChosen, this, [this](Move move) { obey(commandFor(move)); });
    connect(&links_->links(), &views::LinkModel::pageWanted, this, [this](const LinkPage& page) {
        session_.ask([page](Session& session) { return filledIn(session, page); },
                     [this](const LinkPage& filled) { links_->links().fill(filled); });
    });
    connect(problem_, &ProblemPanel::edited, this, &MainWindow::onEdited);
    connect(problem_, &ProblemPanel::restartWanted, findChild<QAction*>("restart"), &QAction::trigger);
    connect(exercise_, &ExerciseBar::hintWanted, this, &MainWindow::giveHint);
    connect(exercise_, &ExerciseBar::predicted, this, &MainWindow::obey);
    connect(exercise_, &ExerciseBar::dismissed, graph_, qOverload<>(&QWidget::setFocus));
    connect(find_, &FindBar::clauseWanted, this, &MainWindow::seekClause);
    connect(story_, &views::TextPanel::positionChosen, this, &MainWindow::goTo);
    connect(&problem_->editor(), &views::Editor::lineClicked, this, [this](std::uint32_t line) {
        const std::vector<ShownClause>& clauses = graph_->scene().snapshot().clauses;
        const auto found = std::ranges::find(clauses, line, &ShownClause::line);
        selectClause(found != clauses.end() ? std::optional(found->id) : std::nullopt);
    });
    connect(timeline_, &views::Timeline::positionChosen, this, &MainWindow::goTo);
    connect(timeline_, &views::Timeline::branchChosen, this,
            [this](std::size_t branch) { obey(command::GoToBranch{branch}); });
}

void MainWindow::goTo(std::size_t position) {
    // While the timeline is dragged, only its latest position matters.
    if (session_.isBusy() && !player_.isRunning())
        wantedPosition_ = position;
    else
        obey(command::GoTo{position});
}

void MainWindow::begin(const QString& path, std::vector<Setting> settings) {
    tour_->startIfNew();
    if (file_.recover(path))
        return;
    if (path.isEmpty())
        openFirstSample(std::move(settings));
    else if (!openFile(path, std::move(settings)))
        openFirstSample();
}

bool MainWindow::openFile(const QString& path, std::vector<Setting> settings) {
    pause();
    graph_->setFocus();
    return file_.open(path, std::move(settings));
}

void MainWindow::openFirstSample(std::vector<Setting> settings) {
    openFile(sampleTopics().front().samples.front().path, std::move(settings));
}

void MainWindow::startProblem(std::vector<Setting> settings) {
    settings_ = std::move(settings);
    session_.close();
    snapshot_.reset();
    graph_->clear();
    space_->clear();
    links_->display({});
    lesson_->showLesson({}, {});
    story_->showLesson({}, {});
    exercise_->display({});
    if (favoured_ == Picture::Space && !everydayPanels_)
        arrangePanels();
    showStatus();
    restart();
}

void MainWindow::restart() {
    player_.setRunning(false);
    session_.open(file_.problem(), settings_);
}

void MainWindow::onEdited() {
    // A graph follows its text, unless that would throw steps away.
    const bool hasSteps = snapshot_ && (snapshot_->lastPosition > 0 || !snapshot_->branches.empty());
    if (hasSteps || (snapshot_ && problem_->editor().text() == textOfGraph_))
        session_.check(file_.problem(), settings_);
    else
        restart();
}

void MainWindow::onOpened(const Reading& reading) {
    if (reading.wasSaved && !reading.succeeded)
        return; // The open file says why, and what was open stays open.
    problem_->showDiagnostics(reading.diagnostics, file_.problem().name);
    problem_->offerRestart(reading.desktop.draft.has_value());
    outdated_->setVisible(reading.succeeded ? reading.desktop.draft.has_value() : snapshot_ != nullptr);
    if (!reading.succeeded) {
        offerPanel(problem_, true);
        remark(tr("The text has no graph until its errors are mended."), true);
        return;
    }
    const Task& task = *reading.task;
    textOfGraph_ = reading.desktop.draft ? task.origin->source.text() : problem_->editor().text();
    if (reading.wasSaved)
        settings_ = task.origin->settings;
    spaces_->goToTop();
    snapshot_.reset();
    graph_->clear();
    graph_->arrangement().restore(reading.desktop.spots);
    space_->clear();
    problem_->editor().highlightLine(0);
    lesson_->showLesson(titleOf(task), task.notes);
    clausalForm_->setPlainText(toQt(task.explanation));
    hasGraph_ = !task.impurity;
    hasLesson_ = !task.notes.empty();
    offerPanelsOfProblem();
}

void MainWindow::display(const SnapshotPtr& snapshot) {
    const bool oneStepOn = snapshot_ && snapshot->position == snapshot_->position + 1;
    const auto playing = oneStepOn ? player_.playingTime() : std::chrono::milliseconds(0);
    const bool moved =
        !snapshot_ || snapshot->position != snapshot_->position || snapshot->branch != snapshot_->branch;
    if (moved) {
        hintLevel_ = 0;
        graph_->followNewest();
        space_->followNewest();
    }
    for (const auto& show : views_)
        show(*snapshot, snapshot_.get());
    snapshot_ = snapshot;
    if (snapshot->hasEnded || snapshot->hasHitALimit || (moved && snapshot->hasPaused))
        player_.setRunning(false);
    graph_->display({snapshot, &snapshot->graph},
                    snapshot->isCompiled ? std::chrono::milliseconds(0) : playing);
    exercise_->display(snapshot->exercise);
    options_.show(snapshot->options);
    for (const char* option : {"select", "search"})
        findChild<QComboBox*>(option)->setEnabled(!snapshot->hasMachine);
    showOutcome(playing.count() > 0);
    findSeatForSpace();
}

void MainWindow::showOutcome(bool gliding) {
    if (graph_->hasPaused()) {
        // The other panels must not give away the phases that are still to come.
        Story story;
        if (const auto heading =
                std::ranges::find(snapshot_->story, StoryLine::Kind::Heading, &StoryLine::kind);
            heading != snapshot_->story.end())
            story.push_back({heading->kind, headed(*snapshot_, *heading)});
        story.push_back({StoryLine::Kind::Plain, graph_->phase().toStdString()});
        story_->showLines(story);
    } else {
        space_->display({snapshot_, &snapshot_->space}, gliding);
        links_->display(snapshot_->graph);
        links_->selectLink(graph_->highlights().selected);
        story_->showStory(*snapshot_);
    }
    showStatus();
}

void MainWindow::showStatus() {
    const std::size_t position = snapshot_ ? snapshot_->position : 0;
    const std::size_t last = snapshot_ ? snapshot_->lastPosition : 0;
    static const Snapshot none;
    timeline_->display(snapshot_ ? *snapshot_ : none, wantedPosition_.has_value());
    const auto enable = [](const QList<QAction*>& actions, bool enabled) {
        for (QAction* action : actions)
            action->setEnabled(enabled);
    };
    enable(backwardActions_, position > 0);
    enable(forwardActions_, position < last);
    enable(strategyActions_, snapshot_ && !snapshot_->hasEnded);
    if (graph_->hasPaused())
        strategyActions_.front()->setEnabled(true);
    status_->setText(snapshot_ ? toQt(summaryOf(*snapshot_)) : QString());
}

void MainWindow::obey(const Command& command) {
    pause();
    session_.execute(command);
}

void MainWindow::turnToTheGraph() {
    problem_->finishEditing();
    if (problem_->editor().hasFocus())
        graph_->setFocus();
}

void MainWindow::pause() {
    if (player_.isRunning())
        session_.stop();
    player_.setRunning(false);
}

views::Canvas& MainWindow::activeCanvas() {
    auto* focused = qobject_cast<views::Canvas*>(QApplication::focusWidget());
    return focused != nullptr ? *focused : hasGraph_ ? static_cast<views::Canvas&>(*graph_) : *space_;
}

bool MainWindow::isAtRest() const {
    return !session_.isBusy() && !player_.isRunning() && !graph_->isLayingOut() &&
           !links_->links().isWaiting() && !graph_->isAnimating() && !space_->isAnimating();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    pause();
    event->setAccepted(file_.mayDiscard());
    QSettings remembered;
    if (!everydayPanels_)
        remembered.setValue("geometry", saveGeometry());
    if (favoured_ == Picture::Both)
        remembered.setValue("panels", everydayPanels_.value_or(saveState(panelsVersion)));
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question about unsaved work does not hold up the program that the file was dragged
    // from.
    QMetaObject::invokeMethod(
        this, [this, path = event->mimeData()->urls().value(0).toLocalFile()] { openFile(path); },
        Qt::QueuedConnection);
    event->acceptProposedAction();
}

} // namespace konnex::workbench
