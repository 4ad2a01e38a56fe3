#include "core/session/session.h"

#include "core/session/hand_moves.h"

#include <utility>

namespace konnex {

Session::Session(Task task, const std::atomic<bool>* stop)
    : task_(std::move(task)), budget_(task_.options.limits, stop),
      attempt_(std::make_unique<Attempt>(std::exchange(task_.problem, {}), task_.options, budget_, true)),
      history_(problem().clauses), stop_(stop) {
    begin();
    renewPlayback(options());
}

void Session::begin(History::Idle idle, const std::function<void()>& build) {
    interrupt();
    wind(history_.size() == 0 ? 0 : position_ + 1, 0);
    attempt_->search().progress() = {};
    attempt_->ending() = {};
    attempt_->search().procedure().resume(options().deletion);
    Step start;
    start.changes = journalOf([&] { build ? build() : attempt_->start(); });
    attempt_->endIfStill();
    disturbed_ = false;
    record(0, std::move(start), 0, idle);
}

std::optional<Refusal> Session::execute(const Command& command) {
    using Result = std::optional<Refusal>;
    const auto travel = [&](std::size_t position, const char* whyNot) -> Result {
        if (position >= history_.size())
            return Refusal{whyNot};
        goTo(position);
        return std::nullopt;
    };
    pause_.reset();
    budget_.renew(options().limits);
    const TermWriter brief = writer(longestInAMessage);
    try {
        if (std::optional<Result> done = executeOnPlayback(command))
            return std::move(*done);
        return std::visit(
            Overloaded{
                [&](command::Resolve ends) {
                    return takeByHand(resolutionOf(graph(), terms(), brief, ends.a, ends.b));
                },
                [&](command::Factor ends) {
                    return takeByHand(factoringOf(graph(), terms(), brief, ends.a, ends.b));
                },
                [&](command::Evaluate atom) {
                    return takeByHand(evaluationOf(graph(), attempt_->search().primitives(), atom.at));
                },
                [&](const command::Derive& ends) { return takeByHand(derivationBetween(graph(), ends)); },
                [&](const command::Eliminate& calls) { return eliminate(calls.predicate); },
                [&](command::SetArrow mark) {
                    return setArrows({&mark, 1});
                },
                [&](command::FlipArrow ends) { return flip(ends.a, ends.b); },
                [&](command::Auto run) { return runStrategy(run); },
                [&](const command::Predict& guess) { return predict(guess); },
                [&](command::GoToBranch target) { return goToBranch(target.branch); },
                [&](const command::Break& point) -> Result {
                    breakpoints_.toggle(point.target);
                    return std::nullopt;
                },
                [&](command::Undo) { return travel(position_ - 1, "there is no step to undo"); },
                [&](command::Redo) { return travel(position_ + 1, "there is no step to redo"); },
                [&](command::GoTo target) { return travel(target.position, "the history has no such step"); },
                [&](const command::SetOption& setting) { return setOption(setting); },
            },
            command);
    } catch (const LimitReached& reached) {
        return Refusal{reached.what()};
    }
}

Verdict Session::verdict(std::size_t mostAnswers) const {
    if (playback() != nullptr)
        return playback()->verdict(mostAnswers);
    return judge(attempt_->report(), task_.notation, mostAnswers);
}

Journal Session::journalOf(const std::function<void()>& change) {
    Graph& live = attempt_->search().procedure().graph();
    Changes changes;
    live.recordIn(&changes);
    try {
        change();
    } catch (const LimitReached&) {
        live.recordIn(nullptr);
        live.undo(changes);
        disturbed_ = true;
        if (!changes.empty())
            interrupt();
        throw;
    }
    live.recordIn(nullptr);
    return Journal(changes);
}

void Session::take(Move move, std::string_view strategy, Attempt::Effects effects,
                   std::span<const ClauseId> unused) {
    if (!graph().isOrdered() && (disturbed_ || (strategy.empty() && position_ + 1 < history_.size())))
        attempt_->search().procedure().resume(options().deletion);
    disturbed_ = false;
    Step step;
    step.move = move;
    step.strategy = strategy;
    const std::size_t answersBefore = answers().size();
    try {
        step.changes = journalOf([&] {
            step.result = attempt_->take(move, effects);
            removeUnused(unused);
        });
    } catch (const LimitReached&) {
        goTo(position_);
        throw;
    }
    if (!strategy.empty() && !strategySince_)
        strategySince_ = position_;
    attempt_->endIfStill();
    record(position_ + 1, std::move(step), answersBefore);
}

void Session::record(std::size_t position, Step step, std::size_t answersBefore, History::Idle idle) {
    if (answers().size() > answersBefore)
        step.answer = std::make_shared<const Answer>(answers().newest());
    if (std::vector<Remark> remarks = attempt_->search().takeRemarks(); !remarks.empty())
        step.remarks = std::make_shared<const std::vector<Remark>>(std::move(remarks));
    step.options = history_.keep(options());
    step.progress = attempt_->search().progress();
    step.ending = attempt_->ending();
    step.clauses = static_cast<std::uint32_t>(graph().clauseCount());
    step.links = static_cast<std::uint32_t>(graph().linkCount());
    step.ordered = graph().isOrdered();
    history_.put(position, std::move(step), idle);
    position_ = position;
    checkpoints_.note(history_, graph());
}

Step Session::preview(Move move) {
    const Unlimited unlimited(budget_);
    Step step;
    step.move = move;
    if (graph().isOrdered()) {
        step.result = std::make_shared<const Clause>(attempt_->search().resultOf(move.orderedLink()).value());
        return step;
    }
    Procedure trial = attempt_->search().procedure();
    trial.resume(options().deletion);
    Changes changes;
    trial.graph().recordIn(&changes);
    step.result = apply(move, trial, attempt_->search().primitives(), step.progress.incompleteness);
    trial.simplify();
    step.changes = Journal(changes);
    step.clauses = static_cast<std::uint32_t>(trial.graph().clauseCount());
    step.links = static_cast<std::uint32_t>(trial.graph().linkCount());
    return step;
}

bool Session::isReady(const Literal& literal) {
    const Unlimited briefly(budget_, 1);
    try {
        return attempt_->search().primitives().isReady(literal);
    } catch (const LimitReached&) {
        return true; // It can be tried, and the user will then be told of the limit.
    }
}

std::vector<FactorLink> Session::factorLinks(ClauseId id) {
    const Unlimited unlimited(budget_);
    return attempt_->search().procedure().factorLinks(id);
}

} // namespace konnex
