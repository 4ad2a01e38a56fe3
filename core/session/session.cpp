#include "core/session/session.h"

#include "core/control/strategies.h"
#include "core/session/hand_moves.h"

#include "core/control/ordered_policy.h"
#include "core/session/exercise_rules.h"
#include "core/session/prediction.h"
#include <utility>

namespace konnex {
namespace {

constexpr std::size_t longestInAMessage = 200;

} // namespace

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
    return judge(problem(), writer(), answers(), attempt_->search().progress(), attempt_->ending(),
                 mostAnswers);
}

std::optional<Refusal> Session::takeByHand(const std::variant<Move, Refusal>& choice,
                                           std::optional<Symbol> prediction) {
    if (const auto* refusal = std::get_if<Refusal>(&choice))
        return *refusal;
    const Move move = std::get<Move>(choice);
    if (auto broken = ruleBrokenBy(*this, move))
        return Refusal{std::move(*broken)};
    if (!prediction && needsPrediction(task_.exercise, move))
        return Refusal{predictionWanted(*this, move), move};
    const auto isTheSame = [&](const Step& step) {
        return step.move == move && step.strategy.empty() && step.options->deletion == options().deletion;
    };
    if (const std::optional<std::size_t> known = history_.branchWith(position_ + 1, isTheSame)) {
        enterBranch(*known, position_ + 1);
    } else {
        interrupt();
        take(move, {});
    }
    history_[position_].prediction = prediction;
    return std::nullopt;
}

std::optional<Refusal> Session::predict(const command::Predict& guess) {
    if (task_.exercise.prediction == Exercise::Prediction::None)
        return Refusal{"this problem asks for no prediction"};
    const bool factor = !refusalIfAbsent(graph(), guess.a) && !refusalIfAbsent(graph(), guess.b) &&
                        guess.a.clause == guess.b.clause &&
                        graph().literal(guess.a).side == graph().literal(guess.b).side;
    const HandMove choice =
        (factor ? factoringOf : resolutionOf)(graph(), terms(), writer(longestInAMessage), guess.a, guess.b);
    if (const Move* move = std::get_if<Move>(&choice); move != nullptr && !ruleBrokenBy(*this, *move)) {
        if (std::optional<std::string> fault = faultInPrediction(*this, *move, guess.prediction)) {
            ++help_.wrongPredictions;
            return Refusal{std::move(*fault), *move};
        }
    }
    return takeByHand(choice, terms().symbols().intern(guess.prediction, 0, SymbolKind::Internal));
}

std::optional<Refusal> Session::eliminate(const std::string& predicate) {
    if (auto refusal = takeByHand(eliminationOf(graph(), terms(), predicate)))
        return refusal;
    try {
        while (!takeByHand(eliminationOf(graph(), terms(), predicate)))
            budget_.spend(graph().clauseCount());
        history_[position_].eliminated = terms().symbols().intern(predicate);
    } catch (const LimitReached& reached) {
        attempt_->ending().limit = reached.limit(); // The steps so far stand.
    }
    return std::nullopt;
}

std::optional<Refusal> Session::flip(Occurrence a, Occurrence b) {
    for (const Occurrence end : {a, b})
        if (auto absent = refusalIfAbsent(graph(), end))
            return absent;
    if (!graph().state(a).partners.contains(b))
        return Refusal{"those two atoms are not linked"};
    if (graph().state(a).traits.arrow.sends(graph().literal(a).side))
        std::swap(a, b);
    return setArrows(std::array<command::SetArrow, 2>{
        {{a, {Arrow::Direction::Sends, graph().state(a).traits.arrow.number}},
         {b, {Arrow::Direction::Waits, graph().state(b).traits.arrow.number}}}});
}

std::optional<Refusal> Session::setArrows(std::span<const command::SetArrow> marks) {
    for (const command::SetArrow& mark : marks)
        if (auto absent = refusalIfAbsent(graph(), mark.at))
            return absent;
    interrupt();
    disturbed_ = true;
    Graph& live = attempt_->search().procedure().graph();
    Step step;
    step.changes = journalOf([&] {
        for (const command::SetArrow& mark : marks) {
            AtomTraits traits = live.state(mark.at).traits;
            traits.arrow = mark.arrow;
            live.setTraits(mark.at, traits);
        }
    });
    attempt_->ending() = history_[position_].ending;
    record(position_ + 1, std::move(step), answers().all().size());
    return std::nullopt;
}

std::optional<Refusal> Session::runStrategy(command::Auto run) {
    if (hasEnded())
        return Refusal{attempt_->ending().exhausted || answers().areComplete()
                           ? "the search has ended"
                           : "the search has found the answers that were asked for"};
    if (graph().isOrdered() && !run.solving && options().strategy != "ordered" &&
        options().strategy != "auto")
        return Refusal{fmt::format(
            "{} needs inherited links, and this graph has the ordered ones: go back to before it got them",
            options().strategy)};
    attempt_->ending().limit.reset();
    try {
        for (std::uint64_t taken = 0; taken < run.steps && !hasEnded(); ++taken) {
            if (isTimeToSolve(run)) {
                solve();
                break;
            }
            const std::size_t before = position_;
            stepAutomatically();
            if (position_ > before)
                pause_ = breakpoints_.hitBy(history_[position_], history_, terms());
            if (pause_ || (run.seconds && budget_.seconds() >= *run.seconds))
                break;
        }
    } catch (const LimitReached& reached) {
        if (reached.limit() != Limit::Stopped)
            attempt_->ending().limit = reached.limit();
    }
    return std::nullopt;
}

std::optional<Move> Session::consultStrategy() {
    const bool inThePast = position_ + 1 < history_.size();
    if (strategySince_ && !inThePast)
        return attempt_->nextMove();
    interrupt();
    if (inThePast || disturbed_) // A strategy may look ahead with the deletion rules.
        attempt_->search().procedure().resume(options().deletion);
    disturbed_ = true;
    const std::optional<Move> move = attempt_->nextMove();
    disturbed_ = !move;
    return move;
}

void Session::stepAutomatically() {
    if (strategySince_ && position_ >= *strategySince_ && position_ + 1 < history_.size()) {
        goTo(position_ + 1);
        return;
    }
    const std::optional<Move> move = consultStrategy();
    if (!move)
        return;
    if (move->kind != Move::Kind::Relink && attempt_->search().progress().steps >= options().limits.steps)
        throw LimitReached(Limit::Steps);
    take(*move, attempt_->search().strategySpec().name);
    askAhead();
}

void Session::askAhead() {
    if (!attempt_->hasEnded())
        attempt_->nextMove();
    if (attempt_->ending().exhausted)
        history_[position_].exhaustion = attempt_->ending().exhausted;
}

void Session::interrupt() {
    attempt_->search().dismissStrategy();
    strategySince_.reset();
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
    const std::size_t answersBefore = answers().all().size();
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
    if (answers().all().size() > answersBefore)
        step.answer = std::make_shared<const Answer>(answers().all().back());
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

void Session::wind(std::size_t from, std::size_t to) {
    checkpoints_.wind(attempt_->search().procedure().graph(), history_, from, to);
    for (; from > to; --from)
        if (history_[from - 1].answer)
            attempt_->answers().removeLast();
    for (; from < to; ++from)
        if (history_[from].answer)
            attempt_->answers().add(*history_[from].answer);
}

void Session::goTo(std::size_t position) {
    wind(position_ + 1, position + 1);
    position_ = position;
    attempt_->search().progress() = history_[position_].progress;
    attempt_->ending() = history_[position_].ending;
    if (const Step& step = history_[position_]; step.exhaustion && *step.options == options())
        attempt_->ending().exhausted = step.exhaustion;
    if (strategySince_ && position_ + 1 == history_.size() && !attempt_->hasEnded()) {
        const Unlimited unlimited(budget_);
        attempt_->nextMove();
    }
}

std::optional<Refusal> Session::goToBranch(std::size_t branch) {
    if (branch >= history_.branches().size())
        return Refusal{"the history has no such branch"};
    enterBranch(branch, history_.branches()[branch].size() - 1);
    return std::nullopt;
}

void Session::enterBranch(std::size_t branch, std::size_t position) {
    if (branch != history_.branch()) {
        interrupt();
        const std::size_t shared = std::min(position_ + 1, history_.sharedWith(branch));
        wind(position_ + 1, shared);
        history_.enter(branch);
        wind(shared, position + 1);
        position_ = position;
    }
    disturbed_ = disturbed_ || !strategySince_;
    goTo(position);
}

std::optional<Refusal> Session::setOption(const command::SetOption& setting) {
    Options changed = options();
    if (auto fault = konnex::setOption(changed, setting.name, setting.value))
        return Refusal{std::move(*fault)};
    if (changed.onlyIf != options().onlyIf)
        return Refusal{"only-if changes the clauses, so it takes effect when you start again"};
    if (const std::optional<Diagnostic> obstacle = obstacleTo(changed, task_, problem()))
        return Refusal{(obstacle->line > 0 ? fmt::format("at line {}, ", obstacle->line) : "") +
                       obstacle->cause};
    const bool ordered = startsOrdered(problem(), changed);
    if (position_ == 0 &&
        (changed.deletion != options().deletion || ordered != startsOrdered(problem(), options()))) {
        // The initial graph follows the new rules too.
        const Options before = options();
        attempt_->setOptions(std::move(changed));
        try {
            const auto known = history_.branchWith(0, [&](const Step& start) {
                return start.options->deletion == options().deletion && start.ordered == ordered &&
                       start.strategy.empty();
            });
            interrupt();
            known ? enterBranch(*known, 0) : begin();
        } catch (const LimitReached&) {
            attempt_->setOptions(before);
            while (!answers().all().empty())
                attempt_->answers().removeLast();
            wind(0, 1);
            goTo(0);
            throw;
        }
        renewPlayback(before);
        return std::nullopt;
    }
    adopt(std::move(changed));
    return std::nullopt;
}

void Session::adopt(Options changed) {
    Options sameSearch = options();
    sameSearch.answers = changed.answers;
    sameSearch.limits = changed.limits;
    sameSearch.display = changed.display;
    task_.notation.withSigns = changed.display == Display::Signed;
    if (changed != sameSearch)
        interrupt();
    disturbed_ = disturbed_ || changed.deletion != options().deletion;
    const Options before = options();
    attempt_->setOptions(std::move(changed));
    attempt_->ending() = history_[position_].ending;
    attempt_->endIfStill();
    renewPlayback(before);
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
    step.result = apply(move, trial, attempt_->search().primitives(), step.progress.doubt);
    trial.simplify();
    step.changes = Journal(changes);
    step.clauses = static_cast<std::uint32_t>(trial.graph().clauseCount());
    step.links = static_cast<std::uint32_t>(trial.graph().linkCount());
    return step;
}

bool Session::isReady(const Literal& literal) {
    const Unlimited unlimited(budget_);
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
