#include "app/workbench/main_window.h"

#include "app/workbench/samples.h"

#include <QAction>
#include <QApplication>
#include <QCloseEvent>
#include <QDockWidget>
#include <QLabel>
#include <QSettings>
#include <QSlider>
#include <QStatusBar>

namespace konnex::workbench {

using views::toQt;

MainWindow::MainWindow() {
    addPanels();
    addTimeline();
    addMenus();
    connectSession();
    connectViews();
    const QSettings remembered;
    if (!restoreGeometry(remembered.value("geometry").toByteArray()))
        resize(screen()->availableSize().boundedTo({1680, 1000}));
    arrangePanels();
    restoreState(remembered.value("panels").toByteArray());
    graph_->setFocus();
    showStatus();
}

void MainWindow::connectSession() {
    connect(&session_, &SessionThread::opened, this, &MainWindow::onOpened);
    connect(&session_, &SessionThread::checked, this, [this](const Reading& reading) {
        problem_->showDiagnostics(reading.diagnostics);
        problem_->offerRestart(reading.succeeded && problem_->editor().text() != textOfGraph_);
    });
    connect(&session_, &SessionThread::changed, this, &MainWindow::display);
    connect(&session_, &SessionThread::previewed, graph_, &views::GraphView::showPreview);
    connect(&session_, &SessionThread::refused, this, [this](const QString& why) {
        player_.setRunning(false);
        story_->showRemark(tr("Not possible: %1.").arg(why), true);
    });
    connect(&session_, &SessionThread::reported, this,
            [this](const QString& text) { story_->showRemark(text, false); });
    connect(&session_, &SessionThread::becameIdle, this, [this] {
        if (const auto position = std::exchange(wantedPosition_, std::nullopt))
            obey(command::GoTo{*position});
        player_.proceed();
    });
    connect(&player_, &Player::stepsWanted, this, [this](command::Auto steps) { session_.execute(steps); });
    connect(&player_, &Player::runningChanged, graph_, &views::GraphView::setRunning);
    connect(&options_, &OptionControls::chosen, this,
            [this](const std::string& name, const std::string& value) {
                std::erase_if(settings_, [&](const Setting& setting) { return setting.name == name; });
                settings_.push_back({name, value});
                session_.execute(command::SetOption{name, value});
            });
}

void MainWindow::connectViews() {
    using views::GraphView;
    connect(graph_, &GraphView::commanded, this, &MainWindow::obey);
    connect(graph_, &GraphView::previewWanted, &session_, &SessionThread::preview);
    connect(graph_, &GraphView::linkSelected, this, &MainWindow::selectLink);
    connect(graph_, &GraphView::clauseSelected, this, &MainWindow::selectClause);
    connect(graph_, &GraphView::noted, this,
            [this](const QString& message) { statusBar()->showMessage(message, 8000); });
    connect(space_, &views::SpaceView::clauseSelected, this, &MainWindow::selectClause);
    connect(spaces_, &views::SpacePanel::extentChanged, this, [this] {
        Extent extent = session_.extent();
        extent.space = spaces_->extent();
        session_.setExtent(extent);
    });
    connect(links_, &views::LinkTable::linkSelected, this, &MainWindow::selectLink);
    connect(links_, &views::LinkTable::linkChosen, this, [this](Move move) { obey(commandFor(move)); });
    connect(problem_, &ProblemPanel::edited, this, &MainWindow::onEdited);
    connect(problem_, &ProblemPanel::restartWanted, this, &MainWindow::restart);
    connect(problem_, &ProblemPanel::fileChanged, this, [this] {
        setWindowTitle(problem_->fileName() + "[*] – Konnex");
        setWindowModified(problem_->editor().document()->isModified());
    });
    connect(&problem_->editor(), &views::Editor::lineClicked, this, [this](std::uint32_t line) {
        const std::vector<ShownClause>& clauses = graph_->scene().snapshot().clauses;
        const auto found = std::ranges::find(clauses, line, &ShownClause::line);
        selectClause(found != clauses.end() ? std::optional(found->id) : std::nullopt);
    });
    connect(timeline_, &QSlider::valueChanged, this, [this](int position) {
        // While the slider is dragged, only its latest position matters.
        if (session_.isBusy() && !player_.isRunning())
            wantedPosition_ = position;
        else
            obey(command::GoTo{static_cast<std::size_t>(position)});
    });
}

bool MainWindow::openFile(const QString& path, std::vector<Setting> settings) {
    if (!problem_->mayDiscard() || !problem_->load(path))
        return false;
    startProblem(std::move(settings));
    return true;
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
    links_->display(std::make_shared<GraphSnapshot>());
    lesson_->showLesson({}, {});
    story_->showLesson({}, {});
    showStatus();
    restart();
}

void MainWindow::restart() {
    player_.setRunning(false);
    session_.open(problem_->sourceName(), problem_->editor().text(), settings_);
}

void MainWindow::onEdited() {
    // A graph follows its text, unless that would throw steps away.
    const bool hasSteps = snapshot_ && snapshot_->lastPosition > 0;
    if (hasSteps || (snapshot_ && problem_->editor().text() == textOfGraph_))
        session_.check(problem_->sourceName(), problem_->editor().text(), settings_);
    else
        restart();
}

void MainWindow::onOpened(const Reading& reading) {
    problem_->showDiagnostics(reading.diagnostics);
    problem_->offerRestart(false);
    if (!reading.succeeded) {
        story_->showRemark(tr("There is no graph until the errors in the problem are mended."), true);
        return;
    }
    textOfGraph_ = problem_->editor().text();
    spaces_->closeNegations();
    snapshot_.reset();
    graph_->clear();
    space_->clear();
    problem_->editor().highlightLine(0);
    lesson_->showLesson(reading.title, reading.notes);
    clausalForm_->setPlainText(toQt(reading.explanation));
    panels_[5]->setVisible(!reading.explanation.empty());
    panels_[3]->raise();
}

void MainWindow::display(const SnapshotPtr& snapshot) {
    const bool oneStepOn = snapshot_ && snapshot->position == snapshot_->position + 1;
    const auto playing = oneStepOn ? player_.playingTime() : std::chrono::milliseconds(0);
    snapshot_ = snapshot;
    if (snapshot->hasEnded || snapshot->hasHitALimit)
        player_.setRunning(false);
    graph_->display({snapshot, &snapshot->graph}, playing);
    space_->display({snapshot, &snapshot->space}, playing.count() > 0, snapshot->hasEnded);
    links_->display({snapshot, &snapshot->graph});
    links_->selectLink(graph_->highlights().selected);
    story_->showStory(*snapshot);
    options_.show(snapshot->options);
    showStatus();
}

void MainWindow::showStatus() {
    const std::size_t position = snapshot_ ? snapshot_->position : 0;
    const std::size_t last = snapshot_ ? snapshot_->lastPosition : 0;
    if (!timeline_->isSliderDown() && !wantedPosition_) {
        const QSignalBlocker quiet(timeline_);
        constexpr std::size_t mostTicks = 60;
        timeline_->setRange(0, static_cast<int>(last));
        timeline_->setTickInterval(static_cast<int>(1 + last / mostTicks));
        timeline_->setValue(static_cast<int>(position));
    }
    const auto enable = [](const QList<QAction*>& actions, bool enabled) {
        for (QAction* action : actions)
            action->setEnabled(enabled);
    };
    enable(backwardActions_, position > 0);
    enable(forwardActions_, position < last);
    enable(strategyActions_, snapshot_ && !snapshot_->hasEnded);
    status_->setText(snapshot_ ? toQt(summaryOf(snapshot_->verdict, snapshot_->graph)) : QString());
}

void MainWindow::obey(const Command& command) {
    pause();
    session_.execute(command);
}

void MainWindow::pause() {
    if (player_.isRunning())
        session_.stop();
    player_.setRunning(false);
}

void MainWindow::selectLink(std::optional<Move> move) {
    graph_->selectLink(move);
    links_->selectLink(move);
}

void MainWindow::selectClause(std::optional<ClauseId> id) {
    graph_->selectClause(id);
    space_->selectClause(id);
    const ShownClause* clause = snapshot_ && id ? snapshot_->graph.find(*id) : nullptr;
    problem_->editor().highlightLine(clause != nullptr ? clause->line : 0);
    if (clause != nullptr && !clause->origin.empty())
        story_->showRemark(
            tr("Clause %1 is %2").arg(QString::number(numberOf(clause->id)), toQt(clause->origin)), false);
    if (snapshot_ && id && snapshot_->graph.hiddenClauses > 0) {
        Extent extent = session_.extent();
        extent.graph.focus = id;
        session_.setExtent(extent);
    }
}

views::Canvas& MainWindow::activeCanvas() {
    auto* focused = qobject_cast<views::Canvas*>(QApplication::focusWidget());
    return focused != nullptr ? *focused : *graph_;
}

bool MainWindow::isAtRest() const {
    return !session_.isBusy() && !player_.isRunning() && !graph_->layoutClient().isBusy() &&
           !graph_->isAnimating() && !space_->isAnimating();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    pause();
    event->setAccepted(problem_->mayDiscard());
    QSettings remembered;
    remembered.setValue("geometry", saveGeometry());
    remembered.setValue("panels", saveState());
}

} // namespace konnex::workbench
