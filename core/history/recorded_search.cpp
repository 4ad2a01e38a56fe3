#include "core/history/recorded_search.h"

#include "core/engines/graph/graph_negation.h"
#include "core/history/deletions.h"
#include "core/prover/plan.h"
#include "core/question/program_outline.h"

#include <cassert>

namespace konnex {
namespace {

/// That a strategy had no move left holds only for the same search.
Ending endingAfter(const Step& step, const Options& options) {
    Ending ending = step.ending;
    if (step.exhaustion && step.options->givesTheSameSearchAs(options))
        ending.exhausted = step.exhaustion;
    return ending;
}

} // namespace

RecordedSearch::RecordedSearch(Task task, const std::atomic<bool>* stop)
    : task_(std::move(task)), budget_(task_.options.limits, stop),
      evidence_(std::exchange(task_.problem, {}), task_.options, budget_, makeGraphNegation),
      graphSearch_(evidence_, true), history_(problem().clauses) {
    begin();
    runOfOptions_ = runFor(options());
}

Task RecordedSearch::wholeTask() const {
    Task task = task_;
    task.problem = problem();
    task.options = options();
    return task;
}

RecordedSearch& RecordedSearch::drawn() {
    if (task_.impurity && !std::exchange(hasTriedOutline_, true)) {
        limitReachedBy([&] {
            constexpr double mostSeconds = 3;
            Task task;
            task.options.limits = {mostSeconds, Limits{}.steps, options().limits.megabytes};
            Budget budget(task.options.limits);
            ProgramOutline outline =
                outlineOf(*task_.program, terms(), task_.notation, task_.origin->source, budget);
            task.problem = std::move(outline.problem);
            task.notation = task_.notation;
            task.origin = task_.origin;
            task.notes = {std::move(outline.note)};
            task.options.deletion = {false, false, TautologyMode::Off};
            outline_ = std::make_unique<RecordedSearch>(std::move(task), nullptr);
        });
    }
    if (outline_)
        outline_->breakpoints_.predicates = breakpoints_.predicates;
    return outline_ ? *outline_ : *this;
}

const Run* RecordedSearch::run() const {
    if (position_ > 0)
        return runOfBranch().get();
    return history_.size() == 1 || runOfBranch() ? runOfOptions_.get() : nullptr;
}

StepFootprint RecordedSearch::footprint() const {
    if (const Run* own = run()) {
        const Trace::Step& step = own->trace().steps[position_];
        return {.predicate = step.predicate, .used = step.clauses, .place = step.place};
    }
    const Step& step = history_[position_];
    if (!step.infers())
        return {};
    const Move move = step.move.value();
    const Occurrence at = move.first;
    StepFootprint footprint{problem().terms.name(clause(at.clause)->literals[at.atom].atom),
                            {at.clause, move.second.clause}};
    if (step.result)
        footprint.added.push_back(step.result->id);
    for (const Change& change : step.changes)
        if (const auto* deleted = std::get_if<ClauseDeleted>(&change))
            footprint.deleted.push_back(deleted->node->clause->id);
    return footprint;
}

const Clause* RecordedSearch::newestResolvent(std::size_t position) const {
    for (; position > 0; --position)
        if (const ClausePtr& result = history_[position].result;
            result && result->from.rule != Rule::Factoring)
            return result.get();
    return nullptr;
}

Report RecordedSearch::report() const {
    return run() != nullptr ? run()->report(position_, options().answers, evidence_.ending().limit)
                            : evidence_.report();
}

bool RecordedSearch::hasEnded() const {
    // A run that the options no longer ask for does not keep another strategy from starting.
    if (run() != nullptr)
        return run() == runOfOptions_.get() && run()->hasEnded(position_, options().answers);
    return evidence_.hasEnded();
}

void RecordedSearch::begin(History::Idle idle, const std::function<void()>& build) {
    dismissStrategy();
    wind(history_.size() == 0 ? 0 : position_ + 1, 0);
    evidence_.progress() = {};
    evidence_.ending() = {};
    graphSearch_.search().takeRemarks();
    graphSearch_.search().procedure().resume(options().deletion);
    Step start;
    start.changes = journalOf([&] { build ? build() : graphSearch_.start(); });
    graphSearch_.endIfStill();
    disturbed_ = false;
    record(0, std::move(start), 0, idle);
}

Journal RecordedSearch::journalOf(const std::function<void()>& change) {
    Graph& live = graphSearch_.search().procedure().graph();
    Changes changes;
    live.recordIn(&changes);
    try {
        change();
    } catch (const LimitReached&) {
        live.recordIn(nullptr);
        live.undo(changes);
        disturbed_ = true;
        if (!changes.empty())
            dismissStrategy();
        throw;
    }
    live.recordIn(nullptr);
    return Journal(changes);
}

void RecordedSearch::take(Move move, StrategyId strategy, GraphSearch::Effects effects,
                          std::span<const ClauseId> unused) {
    if (!graph().isOrdered() &&
        (disturbed_ || (strategy == StrategyId::ByHand && position_ + 1 < history_.size())))
        graphSearch_.search().procedure().resume(options().deletion);
    disturbed_ = false;
    Step step;
    step.move = move;
    step.strategy = traitsOf(strategy).name;
    step.motive = search().motive();
    const std::size_t answersBefore = answers().size();
    try {
        step.changes = journalOf([&] {
            step.result = graphSearch_.take(move, effects);
            for (const ClauseId id : unused)
                graphSearch_.search().procedure().graph().remove(id, {Deletion::Cause::Unused, {id, 0}});
        });
    } catch (const LimitReached&) {
        goTo(position_);
        throw;
    }
    if (strategy != StrategyId::ByHand && !strategySince_)
        strategySince_ = position_;
    graphSearch_.endIfStill();
    record(position_ + 1, std::move(step), answersBefore);
}

void RecordedSearch::mark(const std::function<void(Graph&)>& change) {
    leaveRun();
    dismissStrategy();
    disturbed_ = true;
    Step step;
    step.changes = journalOf([&] { change(graphSearch_.search().procedure().graph()); });
    evidence_.ending() = history_[position_].ending;
    record(position_ + 1, std::move(step), answers().size());
}

void RecordedSearch::advance(const std::shared_ptr<Run>& run) {
    for (std::size_t i = 0; i < history_.branches().size() && runOfBranch() != run; ++i)
        if (history_.branches()[i].run == run && history_.sharedWith(i) > 0)
            enterBranch(i, 0);
    if (runOfBranch() == run && position_ + 1 < history_.size())
        return goTo(position_ + 1);
    const std::size_t position = runOfBranch() == run ? position_ + 1 : 1;
    run->extendTo(position, budget_);
    dismissStrategy();
    goTo(position - 1);
    evidence_.progress().steps = position;
    Step step;
    step.strategy = run->strategy();
    record(position, std::move(step), answers().size());
    history_.attach(run);
}

void RecordedSearch::amend(Changes changes, const std::function<void()>& change) {
    dismissStrategy();
    disturbed_ = true;
    Step step = history_[position_];
    std::ranges::copy(journalOf(change), std::back_inserter(changes));
    step.changes = Journal(changes);
    evidence_.ending() = {};
    graphSearch_.endIfStill();
    noteStanding(step);
    history_.replaceLast(std::move(step));
    checkpoints_.forget(history_[position_]);
}

void RecordedSearch::noteStanding(Step& step) {
    step.progress = evidence_.progress();
    step.ending = evidence_.ending();
    step.clauses = static_cast<std::uint32_t>(graph().clauseCount());
    step.links = static_cast<std::uint32_t>(graph().linkCount());
    step.ordered = graph().isOrdered();
    step.deletions = static_cast<std::uint8_t>(deletionsOf(problem(), step).size());
}

void RecordedSearch::record(std::size_t position, Step step, std::size_t answersBefore, History::Idle idle) {
    if (answers().size() > answersBefore)
        step.answer = std::make_shared<const Answer>(answers().newest());
    if (std::vector<Remark> remarks = graphSearch_.search().takeRemarks(); !remarks.empty())
        step.remarks = std::make_shared<const std::vector<Remark>>(std::move(remarks));
    step.options = history_.keep(options());
    noteStanding(step);
    history_.put(position, std::move(step), idle);
    position_ = position;
    checkpoints_.note(history_, graph());
}

void RecordedSearch::adopt(Options changed) {
    runOfOptions_ = runFor(changed); // First, since only this can reach a limit.
    task_.notation.show(changed.display, changed.substitutions);
    // How clauses are written has no bearing on how the search has ended.
    Options undisplayed = changed;
    undisplayed.display = options().display;
    undisplayed.substitutions = options().substitutions;
    if (undisplayed == options() && changed != options())
        return graphSearch_.setOptions(std::move(changed));
    if (!options().givesTheSameSearchAs(changed))
        dismissStrategy();
    disturbed_ = disturbed_ || changed.deletion != options().deletion;
    graphSearch_.setOptions(std::move(changed));
    evidence_.ending() = endingAfter(history_[position_], options());
    graphSearch_.endIfStill();
}

void RecordedSearch::startAgainWith(Options changed) {
    std::shared_ptr<Run> run = runFor(changed);
    const Options before = options();
    const auto known = history_.branchWith(0, [&](const Step& start) {
        return start.isByHand() && giveTheSameInitialGraph(problem(), *start.options, changed);
    });
    graphSearch_.setOptions(std::move(changed));
    try {
        dismissStrategy();
        known ? enterBranch(*known, 0) : begin();
    } catch (const LimitReached&) {
        graphSearch_.setOptions(before);
        while (answers().size() > 0)
            evidence_.answers().removeLast();
        wind(0, 1);
        goTo(0);
        throw;
    }
    runOfOptions_ = std::move(run);
}

std::shared_ptr<Run> RecordedSearch::runFor(const Options& wanted) const {
    std::optional<PlannedSearch> planned = compiledSearchFor(wanted, task_, problem());
    if (!planned)
        return nullptr;
    for (const History::Branch& branch : history_.branches())
        if (branch.run && branch.run->isAlso(*planned, wanted))
            return branch.run;
    if (runOfOptions_ && runOfOptions_->isAlso(*planned, wanted))
        return runOfOptions_;
    Task task = wholeTask();
    task.options = wanted;
    task.notation.show(wanted.display, wanted.substitutions);
    return std::make_shared<Run>(std::move(task), std::move(*planned), budget_);
}

std::optional<Move> RecordedSearch::consultStrategy() {
    const bool inThePast = position_ + 1 < history_.size();
    if (strategySince_ && !inThePast)
        return graphSearch_.nextMove();
    dismissStrategy();
    if (inThePast || disturbed_) // A strategy may look ahead with the deletion rules.
        graphSearch_.search().procedure().resume(options().deletion);
    disturbed_ = true;
    const std::optional<Move> move = graphSearch_.nextMove();
    disturbed_ = !move;
    return move;
}

void RecordedSearch::askAhead() {
    if (!evidence_.hasEnded())
        graphSearch_.nextMove();
    if (evidence_.ending().exhausted)
        history_[position_].exhaustion = evidence_.ending().exhausted;
}

void RecordedSearch::dismissStrategy() {
    graphSearch_.search().dismissStrategy();
    strategySince_.reset();
}

void RecordedSearch::wind(std::size_t from, std::size_t to) {
    checkpoints_.wind(graphSearch_.search().procedure().graph(), history_, from, to);
    for (; from > to; --from)
        if (history_[from - 1].answer)
            evidence_.answers().removeLast();
    for (; from < to; ++from)
        if (history_[from].answer)
            evidence_.answers().add(*history_[from].answer);
}

void RecordedSearch::goTo(std::size_t position) {
    assert(position < history_.size());
    wind(position_ + 1, position + 1);
    position_ = position;
    assert(graph().clauseCount() == history_[position].clauses &&
           graph().linkCount() == history_[position].links && "winding gives the graph that was recorded");
    evidence_.progress() = history_[position_].progress;
    evidence_.ending() = endingAfter(history_[position_], options());
    if (strategySince_ && position_ + 1 == history_.size() && !evidence_.hasEnded()) {
        const Unlimited unlimited(budget_);
        graphSearch_.nextMove();
    }
}

void RecordedSearch::enterBranch(std::size_t branch, std::size_t position) {
    if (branch != history_.branch()) {
        dismissStrategy();
        const std::size_t shared = std::min(position_ + 1, history_.sharedWith(branch));
        wind(position_ + 1, shared);
        history_.enter(branch);
        wind(shared, position + 1);
        position_ = position;
    }
    disturbed_ = disturbed_ || !strategySince_;
    goTo(position);
}

void RecordedSearch::leaveRun() {
    if (position_ > 0 && runOfBranch())
        goTo(0);
}

std::optional<Refusal> RecordedSearch::edit(const BranchEdit& edit) {
    const std::deque<History::Branch>& branches = history_.branches();
    if (edit.branch >= branches.size())
        return Refusal{"the history has no such branch"};
    if (edit.kind == BranchEdit::Kind::Name) {
        history_.name(edit.branch, edit.name);
        return std::nullopt;
    }
    if (branches.size() == 1)
        return Refusal{"the only branch cannot be deleted"};
    if (edit.branch == history_.branch()) {
        std::size_t nearest = edit.branch == 0 ? 1 : 0;
        for (std::size_t i = 0; i < branches.size(); ++i)
            if (i != edit.branch && history_.sharedWith(i) > history_.sharedWith(nearest))
                nearest = i;
        enterBranch(nearest, std::min(position_, std::max<std::size_t>(history_.sharedWith(nearest), 1) - 1));
    }
    history_.erase(edit.branch);
    checkpoints_.forgetAll();
    return std::nullopt;
}

} // namespace konnex
