#include "app/workbench/running/profile_presenter.h"

#include "core/session/profile.h"
#include "core/session/queries.h"

namespace konnex::workbench {

ProfilePresenter::ProfilePresenter(SessionThread& session, SessionPresenter& presenter,
                                   const WindowViews& views, WindowFrame& frame)
    : session_(&session), presenter_(&presenter), views_(views), frame_(&frame) {
    connect(session_, &SessionThread::opened, this, [this](const Reading& reading) {
        if (reading.succeeded)
            forget();
    });
    connect(session_, &SessionThread::checked, this, &ProfilePresenter::showHeat);
    connect(session_, &SessionThread::commanded, this, [this](const Command& command) {
        if (std::holds_alternative<command::Auto>(command))
            cancelAdvice();
    });
    connect(presenter_, &SessionPresenter::statusChanged, this, &ProfilePresenter::refresh);
    connect(&presenter_->player(), &Player::runningChanged, this, &ProfilePresenter::refresh,
            Qt::QueuedConnection);
    connect(frame_, &WindowFrame::changed, this, [this] {
        refresh();
        showHeat();
    });
    connect(views_.profile, &views::ProfilePanel::positionChosen, presenter_, &SessionPresenter::goTo);
    connect(views_.profile, &views::ProfilePanel::clauseChosen, this, [this](const ListedClause& clause) {
        if (const SnapshotPtr& now = presenter_->snapshot();
            now && now->graph.note.empty() && now->graph.find(clause.id) != nullptr)
            emit clauseChosen(clause.id);
        views_.problem->editor().highlightLine(clause.line);
        views_.problem->editor().reveal(clause.line);
    });
    connect(&views_.profile->advice(), &views::AdviceList::taken, presenter_,
            &SessionPresenter::runAgainWith);
}

void ProfilePresenter::forget() {
    cancelAdvice();
    shown_.reset();
    cited_.reset();
    advised_.reset();
    isAsking_ = false; // Replies about an earlier session never come.
    views_.profile->display(nullptr);
    views_.profile->advice().display({});
    showHeat();
}

void ProfilePresenter::refresh() {
    constexpr int restForEachProfile = 50;
    const SnapshotPtr now = presenter_->snapshot();
    if (!now)
        return forget();
    if (!isShown())
        return;
    const Edition edition{now->branch, now->lastPosition, now->edits};
    const bool isRunning = presenter_->player().isRunning();
    views_.profile->overview().markPosition(now->position);
    if (edition == shown_ && !isRunning && std::exchange(cited_, now->position) != now->position)
        showClauseOfStep(now->position);
    // During a run the profile waits for many times what it last cost, so that it takes little from the run.
    if (edition != shown_ && !isAsking_ &&
        (!isRunning || !sinceProfile_.isValid() ||
         sinceProfile_.nsecsElapsed() >= restForEachProfile * lastCost_.count()))
        askForProfile();
    if (advised_ && (*advised_ != now->options || edition != advisedEdition_)) {
        cancelAdvice();
        advised_.reset();
        views_.profile->advice().display({});
    }
    if (edition == shown_ && !isRunning && !advised_ && now->lastPosition > 0 && isInFront())
        askForAdvice();
}

void ProfilePresenter::showClauseOfStep(std::size_t position) {
    const WorkProfile& profile = *views_.profile->overview().profile();
    views::Editor& editor = views_.problem->editor();
    if (profile.clauses.empty() || presenter_->isOutdated())
        return;
    const std::uint32_t line =
        position == 0 ? 0 : profile.clauses[profile.overview.steps[position].clause].clause.line;
    editor.highlightLine(line);
    if (!editor.hasFocus())
        editor.reveal(line);
}

void ProfilePresenter::askForProfile() {
    isAsking_ = true;
    session_->ask(
        [](Session& session) {
            const auto start = std::chrono::steady_clock::now();
            session.ledger(); // It costs the same whenever it catches up.
            const auto middle = std::chrono::steady_clock::now();
            auto profile = std::make_shared<const WorkProfile>(profileOf(session));
            const History& history = session.history();
            return std::tuple(std::move(profile),
                              Edition{history.branch(), history.size() - 1, history.edits()}, middle - start,
                              std::chrono::steady_clock::now() - middle);
        },
        [this](const auto& reply) {
            const auto& [profile, own, catchingUp, summing] = reply;
            isAsking_ = false;
            shown_ = own;
            lastCost_ = summing;
            totalCost_ += catchingUp + summing;
            sinceProfile_.start();
            views_.profile->display(profile);
            showHeat();
            if (const SnapshotPtr& now = presenter_->snapshot(); now && !presenter_->player().isRunning())
                refresh();
        });
}

void ProfilePresenter::askForAdvice() {
    const WorkProfile& profile = *views_.profile->overview().profile();
    advised_ = presenter_->snapshot()->options;
    advisedEdition_ = shown_;
    isAboutToAdvise_ = true;
    views_.profile->advice().display({{}, "Other controls are being tried…"});
    const TrialLimits limits{
        .ownSteps =
            profile.hasEnded && !profile.isOnlyAProof ? std::optional(profile.total.steps) : std::nullopt,
        .stop = adviser_.stopFlag(),
        .stepsSoFar = profile.isOnlyAProof ? std::nullopt : std::optional(profile.total.steps)};
    session_->ask([](const Session& session) { return std::make_shared<Task>(wholeTaskOf(session)); },
                  [this, limits](const std::shared_ptr<Task>& task) {
                      if (std::exchange(isAboutToAdvise_, false))
                          tryOtherControls(task, limits);
                  });
}

void ProfilePresenter::tryOtherControls(const std::shared_ptr<Task>& task, const TrialLimits& limits) {
    adviser_.post([this, task, limits] {
        AdviceReport report{{}, "There was no memory to try other controls."};
        limitReachedBy([&] { report = adviceFor(std::move(*task), limits); });
        return [this, report] { views_.profile->advice().display(report); };
    });
}

// The user's own steps get the machine to themselves. The trials start again when those pause.
void ProfilePresenter::cancelAdvice() {
    if (!isAdvising())
        return;
    adviser_.abandon();
    isAboutToAdvise_ = false;
    advised_.reset();
    views_.profile->advice().display({{}, "Other controls will be tried when the run pauses."});
}

void ProfilePresenter::showHeat() {
    static const WorkProfile none;
    const WorkProfile& profile = isShown() ? *views_.profile->overview().profile() : none;
    const auto shareOf = [&](Work work) {
        return static_cast<double>(work.steps) / static_cast<double>(profile.total.steps);
    };
    const SnapshotPtr& now = presenter_->snapshot();
    const GraphSnapshot* outline = now && !now->graph.note.empty() ? &now->graph : nullptr;
    views::Heat heat;
    std::map<std::uint32_t, double> lines;
    for (const auto& [clause, work] : profile.clauses) {
        if (outline == nullptr)
            heat.clauses[clause.id] = shareOf(work);
        if (clause.line > 0 && !presenter_->isOutdated()) // In an edited text the lines may have moved.
            lines[clause.line] += shareOf(work);
    }
    for (const ShownClause& clause :
         outline != nullptr ? std::span(outline->clauses) : std::span<const ShownClause>())
        if (lines.contains(clause.line))
            heat.clauses[clause.id] = lines[clause.line];
    for (const auto& [name, work] : profile.predicates)
        heat.predicates[name] = shareOf(work);
    views_.graph->showHeat(std::move(heat));
    views_.problem->editor().showHeat(std::move(lines));
}

} // namespace konnex::workbench
