#include "app/workbench/running/session_presenter.h"

#include "core/session/queries.h"
#include "views/canvas/drawing.h"

namespace konnex::workbench {

using views::toQt;

SessionPresenter::SessionPresenter(SessionThread& session, OpenFile& file, const WindowViews& views,
                                   WindowFrame& frame)
    : session_(&session), file_(&file), views_(views), frame_(&frame) {
    connectSession();
    connectViews();
    Extent extent;
    extent.clauses = extent.result = true;
    session_->setExtent(extent);
    session_->watchDeletions(Watching::AtTheStart);
}

void SessionPresenter::connectSession() {
    connect(session_, &SessionThread::opened, this, &SessionPresenter::onOpened);
    connect(session_, &SessionThread::checked, this, &SessionPresenter::onChecked);
    connect(session_, &SessionThread::changed, this, &SessionPresenter::display);
    connect(session_, &SessionThread::refused, this, &SessionPresenter::onRefused);
    connect(session_, &SessionThread::progressed, this, [this](const QString& pulse) {
        views_.stage->caption().remark(tr("The whole prover is at work: %1").arg(pulse), false,
                                       {tr("Stop"), [this] { pause(); }});
    });
    connect(file_, &OpenFile::problemOpened, this, &SessionPresenter::startProblem);
    connect(session_, &SessionThread::becameIdle, this, [this] {
        if (const auto target = std::exchange(wantedPosition_, std::nullopt))
            obey(*target);
        player_.proceed();
    });

    connect(&player_, &Player::runningChanged, this, [this](bool running) {
        if (!running)
            replayedUpTo_.reset();
    });
    connect(&player_, &Player::runningChanged, views_.graph, &views::GraphView::setRunning);
    connect(&player_, &Player::runningChanged, &views_.links->links(), &views::LinkModel::setRunning);
    connect(&options_, &OptionActions::chosen, this, &SessionPresenter::choose);
}

void SessionPresenter::onChecked(const Reading& reading) {
    views_.problem->showDiagnostics(reading.diagnostics, file_->problem().name);
    if (reading.task)
        views_.reading->display(reading.task->reading);
    views_.problem->offerRestart(reading.succeeded && views_.problem->editor().text() != textOfGraph_);
    setOutdated(snapshot_ && views_.problem->editor().text() != textOfGraph_, reading.carried);
}

void SessionPresenter::remember(const Setting& setting) {
    std::erase_if(settings_, [&](const Setting& own) {
        return own.name == setting.name || (resetsDeletionRules(setting.name) && isADeletionRule(own.name));
    });
    settings_.push_back(setting);
}

void SessionPresenter::choose(const std::string& name, const std::string& value) {
    if (!changesClauses(name)) {
        remember({name, value});
        return session_->execute(command::SetOption{name, value});
    }
    file_->discardSteps([this, name, value] {
        remember({name, value});
        restart();
    });
}

void SessionPresenter::runAgainWith(const std::vector<Setting>& settings) {
    obey(command::GoTo{0});
    runOnWith(settings);
}

void SessionPresenter::runOnWith(const std::vector<Setting>& settings) {
    for (const Setting& setting : settings)
        choose(setting.name, setting.value);
    // The snapshots on the way may say that a search has ended, which would stop the player.
    session_->ask([](const Session&) { return true; }, [this](bool) { player_.sprint(); });
}

void SessionPresenter::showQuery(const std::vector<Setting>& settings) {
    pause();
    const bool goesOn =
        showsAQuery_ && snapshot_ && textOfGraph_ == views_.problem->editor().text() &&
        std::ranges::all_of(settings, [&](const Setting& wanted) {
            return wanted.name == "answers" || std::ranges::any_of(settings_, [&](const Setting& own) {
                       return own.name == wanted.name && own.value == wanted.value;
                   });
        });
    if (goesOn)
        drawQuery(settings, true);
    else
        file_->discardSteps([this, settings] { drawQuery(settings, false); });
}

void SessionPresenter::drawQuery(const std::vector<Setting>& settings, bool goesOn) {
    constexpr command::Auto firstPart{20'000, 1.0};
    for (const Setting& setting : settings)
        remember(setting);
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
    connect(views_.stage, &SessionPane::told, this, &SessionPresenter::onTold);
    connect(views_.stage, &SessionPane::positionChosen, this, &SessionPresenter::goTo);
    connect(views_.problem, &ProblemPanel::reloadOffered, this, [this] { frame_->turnTo("text"); });
    views_.stage->offerOtherwise([this](const Snapshot& snapshot) { return offerFor(snapshot); });
    connect(views_.links, &views::LinkTable::linkChosen, this, [this](Move move) { obey(commandFor(move)); });
    connect(&views_.links->links(), &views::LinkModel::pageWanted, this, [this](const LinkPage& page) {
        session_->ask([page](Session& session) { return filledIn(session, page); },
                      [this](const LinkPage& filled) { views_.links->links().fill(filled); });
    });
    connect(views_.problem, &ProblemPanel::edited, this, &SessionPresenter::onEdited);
    connect(views_.exercise, &ExerciseBar::predicted, this, &SessionPresenter::obey);
    connect(views_.reading, &views::ReadingPanel::nameChanged, views_.problem, &ProblemPanel::readNameAs);
    connect(views_.exercise, &ExerciseBar::entered, this, &SessionPresenter::enter);
    connect(views_.sheet, &SheetBar::partChosen, this, [this](const std::string& part) {
        pause();
        session_->turnToPart(part, file_->desktop());
    });
    connect(views_.sheet, &SheetBar::named, this, &SessionPresenter::nameStudent);
    connect(views_.exercise, &ExerciseBar::dismissed, views_.graph, qOverload<>(&QWidget::setFocus));
    connect(views_.problem, &ProblemPanel::restartWanted, this, &SessionPresenter::restartSafely);
    connect(views_.timeline, &TimelineBar::branchChosen, this,
            [this](std::size_t branch) { obey(command::GoToBranch{branch}); });
}

void SessionPresenter::startProblem(std::vector<Setting> settings) {
    settings_ = std::move(settings);
    showsAQuery_ = false;
    session_->close();
    snapshot_.reset();
    isNewFile_ = true;
    isOutdated_ = false;
    views_.stage->clear();
    views_.clauses->display(nullptr);
    views_.links->display({});
    views_.lesson->showLesson({}, {});
    views_.exercise->display({});
    views_.sheet->display({});
    views_.reading->display({});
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

void SessionPresenter::restartSafely() {
    pause();
    file_->discardSteps([this] { restart(); });
}

void SessionPresenter::setOutdated(bool isOutdated, std::optional<Carried> carried) {
    isOutdated_ = isOutdated;
    if (isOutdated && carried && carried->kept > 0)
        return views_.stage->warn(
            tr("The text has changed, and only %1 of the %2 steps can be taken on it. This graph is that of "
               "the earlier text.")
                .arg(carried->kept)
                .arg(carried->kept + carried->lost),
            {tr("Keep %1").arg(views::countOf(carried->kept, "step")),
             [this] { session_->revise(file_->problem(), settings_, SessionThread::Loss::Accepted); }});
    views_.stage->warn(
        isOutdated ? tr("The text has changed. This graph and its verdict are those of the earlier text.")
                   : QString(),
        {tr("Start again"), [this] { restartSafely(); }});
}

void SessionPresenter::onEdited() {
    markGoal();
    // A graph follows its text, unless that would throw steps away.
    constexpr std::size_t mostCarried = 1000;
    const bool isUnchanged = snapshot_ && views_.problem->editor().text() == textOfGraph_;
    if (!hasSteps(snapshot_) && !isUnchanged)
        restart();
    else if (isUnchanged || snapshot_->isCompiled || showsAQuery_ || snapshot_->lastPosition > mostCarried ||
             player_.isRunning())
        session_->check(file_->problem(), settings_);
    else
        session_->revise(file_->problem(), settings_, SessionThread::Loss::Refused);
}

void SessionPresenter::onOpened(const Reading& reading) {
    if (reading.wasSaved && !reading.succeeded)
        return; // The open file says why, and what was open stays open.
    views_.problem->showDiagnostics(reading.diagnostics, file_->problem().name);
    views_.problem->offerRestart(reading.desktop.draft.has_value());
    if (!reading.succeeded) {
        frame_->turnTo("text");
        isOutdated_ = snapshot_ != nullptr;
        isNewFile_ = false; // The graph that comes when it is mended must leave the editor in front.
        views_.stage->warn(
            isOutdated_ ? tr("The text has errors. This graph and its verdict are those of the earlier text.")
                        : tr("The text has no graph until its errors are mended."));
        return;
    }
    const Task& task = *reading.task;
    textOfGraph_ = reading.desktop.draft || reading.carried ? task.origin->source.text()
                                                            : views_.problem->editor().text();
    if (reading.wasSaved) {
        settings_ = task.origin->settings;
        showsAQuery_ = false;
    }
    snapshot_.reset();
    views_.stage->clear();
    setOutdated(reading.desktop.draft.has_value());
    views_.graph->arrangement().restore(reading.desktop.spots);
    views_.clauses->selectClause({});
    views_.problem->editor().highlightLine(0);
    views_.lesson->showLesson(titleOf(task), task.notes);
    const bool givesItAway =
        task.exercise.isInWriting() && task.exercise.kind != Exercise::Kind::Countermodel;
    views_.clausalForm->setPlainText(givesItAway ? QString() : toQt(task.explanation));
    const bool isNewFile = std::exchange(isNewFile_, false) || reading.wasSaved;
    if (isNewFile || reading.isAnotherPart)
        views_.exercise->startAfresh();
    views_.reading->display(task.reading);
    views_.problem->editor().colourAsProlog(task.program != nullptr);
    hasLesson_ = !task.notes.empty();
    warnings_ = reading.diagnostics;
    hasShownDoubts_ = false;
    options_.setTraits(traits_ = reading.traits);
    if (reading.carried)
        frame_->note(reading.carried->lost == 0
                         ? tr("Every step has been taken again on the new text.")
                         : tr("The steps whose parents are unchanged have been taken again."));
    frame_->setQuerying(showsAQuery_);
    frame_->startProblem(reading, isNewFile);
    if (isNewFile && frame_->window().focusWidget() != &views_.problem->editor())
        views_.problem->editor().startAt(reading.lineOfFirstClause);
    // A warning is of no use behind another page.
    if (isNewFile && !reading.diagnostics.empty())
        frame_->turnTo("text");
}

void SessionPresenter::display(const SnapshotPtr& snapshot) {
    const bool hasMoved =
        !snapshot_ || snapshot->position != snapshot_->position || snapshot->branch != snapshot_->branch;
    if (hasMoved)
        emit moved();
    // Before the run is stopped, since a single step is played more slowly.
    const std::chrono::milliseconds playing = player_.playingTime();
    snapshot_ = snapshot;
    if (snapshot->hasEnded || snapshot->hasHitALimit || (hasMoved && snapshot->hasPaused) ||
        snapshot->position == replayedUpTo_)
        player_.setRunning(false);
    views_.exercise->display(snapshot->exercise);
    views_.sheet->display(snapshot->exercise ? snapshot->sheet : SheetStanding());
    if (!snapshot->doubts.empty() && !isOutdated_ && !std::exchange(hasShownDoubts_, true)) {
        for (const Doubt& doubt : snapshot->doubts)
            warnings_.push_back(doubt.warning);
        views_.problem->showDiagnostics(warnings_, file_->problem().name);
    }
    views_.texts->offer("machine", snapshot->hasMachine || snapshot->machine.size() > 1);
    views_.machine->showLines(snapshot->machine);
    markGoal();
    options_.show(snapshot->options);
    views_.stage->display(snapshot, playing);
}

void SessionPresenter::markGoal() {
    views::Editor& editor = views_.problem->editor();
    const Program::Span place =
        snapshot_ && editor.text() == textOfGraph_ ? snapshot_->place : Program::Span{};
    editor.markGoal(place.start, place.end);
}

void SessionPresenter::onTold(bool isWhole) {
    if (isWhole) {
        views_.clauses->display(snapshot_);
        views_.clauses->mark(snapshot_->isCompiled ? snapshot_->cited : std::vector<ClauseId>());
        views_.links->display(snapshot_->graph);
        views_.links->selectLink(views_.graph->highlights().selected);
    }
    emit statusChanged();
}

void SessionPresenter::enter(const std::string& line) {
    session_->ask([line](Session& session) { return session.enter(line); },
                  [this](const std::optional<Refusal>& refusal) {
                      views_.exercise->showFault(refusal ? refusal->why : "");
                      session_->setExtent(session_->extent());
                  });
}

void SessionPresenter::nameStudent(const std::string& name) {
    file_->noteUnsavedWork();
    session_->change([name](Session& session) {
        session.sheetWork().student = name;
        return std::nullopt;
    });
}

void SessionPresenter::turnToTheGraph() {
    views_.problem->finishEditing();
    if (views_.problem->editor().hasFocus())
        views_.graph->setFocus();
}

} // namespace konnex::workbench
