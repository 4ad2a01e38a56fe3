#include "app/workbench/running/session_presenter.h"

#include <QComboBox>

namespace konnex::workbench {

using views::toQt;

SessionPresenter::SessionPresenter(SessionThread& session, OpenFile& file, const WindowViews& views,
                                   PanelRoom& room)
    : session_(&session), file_(&file), views_(views), room_(&room) {
    connectSession();
    connectViews();
}

void SessionPresenter::connectSession() {
    connect(session_, &SessionThread::opened, this, &SessionPresenter::onOpened);
    connect(session_, &SessionThread::checked, this, [this](const Reading& reading) {
        views_.problem->showDiagnostics(reading.diagnostics, file_->problem().name);
        if (reading.task)
            views_.reading->display(reading.task->reading);
        views_.problem->offerRestart(reading.succeeded && views_.problem->editor().text() != textOfGraph_);
        views_.outdated->setVisible(snapshot_ && views_.problem->editor().text() != textOfGraph_);
    });
    connect(session_, &SessionThread::changed, this, &SessionPresenter::display);
    connect(session_, &SessionThread::previewed, views_.graph, &views::GraphView::showPreview);
    connect(session_, &SessionThread::refused, this, &SessionPresenter::onRefused);
    connect(session_, &SessionThread::progressed, this,
            [this](const QString& pulse) { views_.status->setText(tr("Solving: %1").arg(pulse)); });
    connect(file_, &OpenFile::problemOpened, this, &SessionPresenter::startProblem);
    connect(session_, &SessionThread::becameIdle, this, [this] {
        if (const auto position = std::exchange(wantedPosition_, std::nullopt))
            obey(command::GoTo{*position});
        player_.proceed();
    });

    connect(&player_, &Player::runningChanged, views_.graph, &views::GraphView::setRunning);
    connect(&player_, &Player::runningChanged, &views_.links->links(), &views::LinkModel::setRunning);
    connect(&options_, &OptionControls::chosen, this, &SessionPresenter::choose);
}

void SessionPresenter::choose(const std::string& name, const std::string& value) {
    std::erase_if(settings_, [&](const Setting& setting) { return setting.name == name; });
    settings_.push_back({name, value});
    if (changesClauses(name) && file_->mayDiscardSteps())
        restart();
    else
        session_->execute(command::SetOption{name, value});
}

void SessionPresenter::runAgainWith(const std::vector<Setting>& settings) {
    obey(command::GoTo{0});
    for (const Setting& setting : settings)
        choose(setting.name, setting.value);
    // The snapshots on the way may say that a search has ended, which would stop the player.
    session_->ask([](const Session&) { return true; }, [this](bool) { player_.sprint(); });
}

void SessionPresenter::showQuery(const std::vector<Setting>& settings) {
    constexpr command::Auto firstPart{20'000, 1.0};
    pause();
    const bool goesOn =
        showsAQuery_ && snapshot_ && textOfGraph_ == views_.problem->editor().text() &&
        std::ranges::all_of(settings, [&](const Setting& wanted) {
            return wanted.name == "answers" || std::ranges::any_of(settings_, [&](const Setting& own) {
                       return own.name == wanted.name && own.value == wanted.value;
                   });
        });
    if (!goesOn && !file_->mayDiscardSteps())
        return;
    for (const Setting& setting : settings) {
        std::erase_if(settings_, [&](const Setting& own) { return own.name == setting.name; });
        settings_.push_back(setting);
    }
    showsAQuery_ = true;
    if (!goesOn)
        session_->open(file_->problem(), settings_);
    session_->change([firstPart, answers = std::ranges::find(settings, "answers", &Setting::name)->value](
                         Session& session) {
        session.execute(command::GoTo{0});
        session.execute(command::SetOption{"answers", answers});
        session.execute(firstPart);
        return std::nullopt;
    });
}

void SessionPresenter::connectViews() {
    using views::GraphView;
    connect(views_.graph, &GraphView::commanded, this, &SessionPresenter::obey);
    connect(views_.graph, &GraphView::playedOn, this, [this] { showOutcome(true); });
    connect(views_.graph, &GraphView::previewWanted, session_, &SessionThread::preview);
    connect(views_.graph, &GraphView::focusWanted, this, [this](ClauseId id) {
        Extent extent = session_->extent();
        extent.graph.focus = id;
        session_->setExtent(extent);
    });
    connect(views_.spaces, &views::SpacePanel::extentChanged, this, [this] {
        Extent extent = session_->extent();
        extent.space = views_.spaces->extent();
        session_->setExtent(extent);
    });
    connect(views_.links, &views::LinkTable::linkChosen, this, [this](Move move) { obey(commandFor(move)); });
    connect(&views_.links->links(), &views::LinkModel::pageWanted, this, [this](const LinkPage& page) {
        session_->ask(
            [page](Session& session) {
                return filledIn(static_cast<RecordedSearch&>(session).drawn(), page);
            },
            [this](const LinkPage& filled) { views_.links->links().fill(filled); });
    });
    connect(views_.problem, &ProblemPanel::edited, this, &SessionPresenter::onEdited);
    connect(views_.exercise, &ExerciseBar::predicted, this, &SessionPresenter::obey);
    connect(views_.reading, &views::ReadingPanel::nameChanged, views_.problem, &ProblemPanel::readNameAs);
    connect(views_.exercise, &ExerciseBar::entered, this, &SessionPresenter::enter);
    connect(views_.exercise, &ExerciseBar::dismissed, views_.graph, qOverload<>(&QWidget::setFocus));
    connect(views_.story, &views::TextPanel::positionChosen, this, &SessionPresenter::goTo);

    connect(views_.timeline, &views::Timeline::branchChosen, this,
            [this](std::size_t branch) { obey(command::GoToBranch{branch}); });
}

void SessionPresenter::goTo(std::size_t position) {
    // While the timeline is dragged, only its latest position matters.
    if (session_->isBusy() && !player_.isRunning())
        wantedPosition_ = position;
    else
        obey(command::GoTo{position});
}

void SessionPresenter::startProblem(std::vector<Setting> settings) {
    settings_ = std::move(settings);
    showsAQuery_ = false;
    session_->close();
    snapshot_.reset();
    views_.graph->clear();
    views_.space->clear();
    views_.links->display({});
    views_.lesson->showLesson({}, {});
    views_.story->showLesson({}, {});
    views_.exercise->display({});
    views_.graphNote->hide();
    views_.reading->display({});
    room_->clear();
    emit statusChanged();
    restart();
}

void SessionPresenter::restart() {
    player_.setRunning(false);
    // What a prompt has done to the earlier text is not done to this one.
    if (std::exchange(showsAQuery_, false))
        std::erase_if(settings_, [](const Setting& setting) {
            return setting.name == "earlier" || setting.name == "input";
        });
    session_->open(file_->problem(), settings_);
}

void SessionPresenter::onEdited() {
    markGoal();
    // A graph follows its text, unless that would throw steps away.
    if (hasSteps(snapshot_) || (snapshot_ && views_.problem->editor().text() == textOfGraph_))
        session_->check(file_->problem(), settings_);
    else
        restart();
}

void SessionPresenter::onOpened(const Reading& reading) {
    if (reading.wasSaved && !reading.succeeded)
        return; // The open file says why, and what was open stays open.
    views_.problem->showDiagnostics(reading.diagnostics, file_->problem().name);
    views_.problem->offerRestart(reading.desktop.draft.has_value());
    views_.outdated->setVisible(reading.succeeded ? reading.desktop.draft.has_value() : snapshot_ != nullptr);
    if (!reading.succeeded) {
        room_->offerPanel(views_.problem, true);
        room_->remark(tr("The text has no graph until its errors are mended."), true);
        return;
    }
    const Task& task = *reading.task;
    textOfGraph_ = reading.desktop.draft ? task.origin->source.text() : views_.problem->editor().text();
    if (reading.wasSaved) {
        settings_ = task.origin->settings;
        showsAQuery_ = false;
    }
    views_.spaces->goToTop();
    snapshot_.reset();
    views_.graph->clear();
    views_.graph->arrangement().restore(reading.desktop.spots);
    views_.space->clear();
    views_.problem->editor().highlightLine(0);
    views_.lesson->showLesson(titleOf(task), task.notes);
    views_.clausalForm->setPlainText(task.exercise.kind == Exercise::Kind::Clauses ? QString()
                                                                                   : toQt(task.explanation));
    views_.reading->display(task.reading);
    views_.problem->editor().colourAsProlog(task.program != nullptr);
    showsAQuery_ ? room_->startQuery() : room_->startProblem(task.program != nullptr, !task.notes.empty());
}

void SessionPresenter::display(const SnapshotPtr& snapshot) {
    const bool oneStepOn = snapshot_ && snapshot->position == snapshot_->position + 1;
    const auto playing = oneStepOn ? player_.playingTime() : std::chrono::milliseconds(0);
    const bool hasMoved =
        !snapshot_ || snapshot->position != snapshot_->position || snapshot->branch != snapshot_->branch;
    if (hasMoved) {
        emit moved();
        views_.graph->followNewest();
        views_.space->followNewest();
    }
    if (!snapshot_ || snapshot_->isCompiled != snapshot->isCompiled)
        showListing();
    views_.listing->mark(snapshot->cited);
    room_->display(snapshot);
    snapshot_ = snapshot;
    if (snapshot->hasEnded || snapshot->hasHitALimit || (hasMoved && snapshot->hasPaused))
        player_.setRunning(false);
    views_.graph->display({snapshot, &snapshot->graph},
                          snapshot->isCompiled ? std::chrono::milliseconds(0) : playing);
    views_.exercise->display(snapshot->exercise);
    views_.graphNote->setText(toQt(snapshot->graph.note));
    views_.graphNote->setVisible(!snapshot->graph.note.empty());
    markGoal();
    options_.show(snapshot->options);
    for (const char* option : {"select", "search"})
        views_.graph->window()->findChild<QComboBox*>(option)->setEnabled(!snapshot->hasMachine);
    showOutcome(playing.count() > 0);
    room_->findSeatForSpace();
}

void SessionPresenter::markGoal() {
    views::Editor& editor = views_.problem->editor();
    const Program::Span place =
        snapshot_ && editor.text() == textOfGraph_ ? snapshot_->place : Program::Span{};
    editor.markGoal(place.start, place.end);
}

void SessionPresenter::showOutcome(bool gliding) {
    if (views_.graph->hasPaused()) {
        // The other panels must not give away the phases that are still to come.
        Story story;
        if (const auto heading =
                std::ranges::find(snapshot_->story, StoryLine::Kind::Heading, &StoryLine::kind);
            heading != snapshot_->story.end())
            story.push_back({heading->kind, headed(*snapshot_, *heading)});
        story.push_back({StoryLine::Kind::Plain, views_.graph->phase().toStdString()});
        views_.story->showLines(story);
    } else {
        views_.space->display({snapshot_, &snapshot_->space}, gliding);
        views_.links->display(snapshot_->graph);
        views_.links->selectLink(views_.graph->highlights().selected);
        views_.story->showStory(*snapshot_);
    }
    emit statusChanged();
}

QString SessionPresenter::summary() const {
    return snapshot_ ? toQt(summaryOf(*snapshot_)) : QString();
}

void SessionPresenter::showListing() {
    session_->ask(
        [](const Session& session) { return listingOf(session, views::ListingView::mostClauses + 1); },
        [this](const std::vector<ListedClause>& clauses) {
            views_.listing->display(clauses);
            views_.listing->mark(snapshot_ ? snapshot_->cited : std::vector<ClauseId>());
        });
}

void SessionPresenter::step() {
    turnToTheGraph();
    if (!views_.graph->playOn())
        obey(command::Auto{});
}

void SessionPresenter::enter(const std::string& line) {
    session_->ask([line](Session& session) { return session.enter(line); },
                  [this](const std::optional<Refusal>& refusal) {
                      views_.exercise->showFault(refusal ? refusal->why : "");
                      showListing();
                      session_->setExtent(session_->extent());
                  });
}

void SessionPresenter::obey(const Command& command) {
    pause();
    session_->execute(command);
}

void SessionPresenter::turnToTheGraph() {
    views_.problem->finishEditing();
    if (views_.problem->editor().hasFocus())
        views_.graph->setFocus();
}

void SessionPresenter::pause() {
    if (player_.isRunning())
        session_->stop();
    player_.setRunning(false);
}

void SessionPresenter::onRefused(const Refusal& refusal) {
    player_.setRunning(false);
    if (refusal.awaited) {
        views_.graph->selectLink(refusal.awaited);
        views_.exercise->askAbout(*refusal.awaited, refusal.why);
    } else {
        room_->remark(tr("Not possible: %1.").arg(toQt(refusal.why)), true);
    }
}

} // namespace konnex::workbench
