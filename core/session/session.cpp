#include "core/session/session.h"

#include "core/control/strategies.h"
#include "core/session/hand_moves.h"

#include <utility>

namespace konnex {
namespace {

constexpr std::size_t longestInAMessage = 200;

/// Looking at a session is not part of its search, so no limit or stop applies meanwhile.
class Unlimited {
public:
    explicit Unlimited(Budget& budget) : budget_(&budget), saved_(budget) {
        budget = Budget({std::numeric_limits<double>::infinity(), ~std::uint64_t{0}, ~std::uint64_t{0}});
    }
    ~Unlimited() { *budget_ = saved_; }
    Unlimited(const Unlimited&) = delete;
    Unlimited& operator=(const Unlimited&) = delete;

private:
    Budget* budget_;
    Budget saved_;
};

} // namespace

Session::Session(Task task, const std::atomic<bool>* stop)
    : task_(std::move(task)), budget_(task_.options.limits, stop) {
    begin(std::exchange(task_.problem, {}), task_.options);
}

void Session::begin(Problem problem, const Options& options) {
    auto attempt = std::make_unique<Attempt>(std::move(problem), options, budget_, true);
    Step start;
    attempt->search().procedure().graph().recordIn(&start.changes);
    attempt->start();
    attempt->search().procedure().graph().recordIn(nullptr);
    attempt->endIfStill();
    attempt_ = std::move(attempt);
    history_.clear();
    clauses_.clear();
    births_.clear();
    for (const InputClause& input : this->problem().clauses)
        clauses_.push_back(input.clause);
    strategySince_.reset();
    disturbed_ = false;
    record(std::move(start), 0);
}

std::optional<Refusal> Session::execute(const Command& command) {
    using Result = std::optional<Refusal>;
    const auto travel = [&](std::size_t position, const char* whyNot) -> Result {
        if (position >= history_.size())
            return Refusal{whyNot};
        goTo(position);
        return std::nullopt;
    };
    budget_.renew(options().limits);
    const TermWriter brief = writer(longestInAMessage);
    try {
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
                [&](const command::Eliminate& calls) { return eliminate(calls.predicate); },
                [&](command::SetArrow mark) {
                    return setArrows({&mark, 1});
                },
                [&](command::FlipArrow ends) { return flip(ends.a, ends.b); },
                [&](command::Auto run) { return runStrategy(run); },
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
    return judge(problem(), writer(), answers(), attempt_->search().progress(), attempt_->ending(),
                 mostAnswers);
}

std::optional<Refusal> Session::takeByHand(const std::variant<Move, Refusal>& choice) {
    if (const auto* refusal = std::get_if<Refusal>(&choice))
        return *refusal;
    interrupt();
    take(std::get<Move>(choice), {});
    return std::nullopt;
}

std::optional<Refusal> Session::eliminate(const std::string& predicate) {
    if (auto refusal = takeByHand(eliminationOf(graph(), terms(), predicate)))
        return refusal;
    try {
        while (!takeByHand(eliminationOf(graph(), terms(), predicate)))
            budget_.spend(graph().clauseCount());
        history_.back().eliminated = predicate;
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
    live.recordIn(&step.changes);
    for (const command::SetArrow& mark : marks) {
        AtomTraits traits = live.state(mark.at).traits;
        traits.arrow = mark.arrow;
        live.setTraits(mark.at, traits);
    }
    live.recordIn(nullptr);
    attempt_->ending() = history_[position_].ending;
    history_.resize(position_ + 1);
    record(std::move(step), answers().all().size());
    return std::nullopt;
}

std::optional<Refusal> Session::runStrategy(command::Auto run) {
    if (hasEnded())
        return Refusal{attempt_->ending().exhausted || answers().areComplete()
                           ? "the search has ended"
                           : "the search has found the answers that were asked for"};
    attempt_->ending().limit.reset();
    try {
        for (; run.steps > 0 && !hasEnded(); --run.steps) {
            stepAutomatically();
            if (run.seconds && budget_.seconds() >= *run.seconds)
                break;
        }
    } catch (const LimitReached& reached) {
        if (reached.limit() != Limit::Stopped)
            attempt_->ending().limit = reached.limit();
    }
    return std::nullopt;
}

void Session::stepAutomatically() {
    const bool inThePast = position_ + 1 < history_.size();
    if (strategySince_ && position_ >= *strategySince_ && inThePast) {
        goTo(position_ + 1);
        return;
    }
    if (!strategySince_ || inThePast) {
        interrupt();
        if (inThePast || disturbed_) // A strategy may look ahead with the deletion rules.
            attempt_->search().procedure().resume(options().deletion);
        disturbed_ = true;
        if (!attempt_->nextMove())
            return;
        disturbed_ = false;
        history_.resize(position_ + 1);
        strategySince_ = position_;
    }
    const std::optional<Move> move = attempt_->nextMove();
    if (!move)
        return;
    if (attempt_->search().progress().steps >= options().limits.steps)
        throw LimitReached(Limit::Steps);
    take(*move, strategiesFor(options().strategy, problem()).front()->name);
    if (!hasEnded())
        attempt_->nextMove(); // So that the verdict comes with the last step, not one click later.
}

void Session::interrupt() {
    attempt_->search().dismissStrategy();
    strategySince_.reset();
}

void Session::take(Move move, std::string_view strategy) {
    Search& search = attempt_->search();
    Graph& live = search.procedure().graph();
    if (disturbed_ || position_ + 1 < history_.size())
        search.procedure().resume(options().deletion);
    disturbed_ = false;
    Step step;
    step.move = move;
    step.strategy = strategy;
    const std::size_t answersBefore = answers().all().size();
    live.recordIn(&step.changes);
    try {
        step.result = attempt_->take(move);
        live.recordIn(nullptr);
    } catch (const LimitReached&) {
        live.recordIn(nullptr);
        std::for_each(step.changes.rbegin(), step.changes.rend(),
                      [&](const Change& change) { live.undo(change); });
        goTo(position_);
        disturbed_ = true;
        if (!step.changes.empty())
            interrupt();
        throw;
    }
    attempt_->endIfStill();
    history_.resize(position_ + 1);
    if (step.result) {
        clauses_.resize(numberOf(step.result->id));
        clauses_.back() = step.result;
    }
    record(std::move(step), answersBefore);
}

void Session::record(Step step, std::size_t answersBefore) {
    if (answers().all().size() > answersBefore)
        step.answer = answers().all().back();
    step.progress = attempt_->search().progress();
    step.ending = attempt_->ending();
    step.clauses = graph().clauseCount();
    step.links = graph().linkCount();
    step.changes.shrink_to_fit();
    position_ = history_.size();
    births_.resize(clauses_.size());
    if (step.result)
        births_.back() = position_;
    fates_.resize(clauses_.size());
    for (const Change& change : step.changes)
        if (const auto* deleted = std::get_if<ClauseDeleted>(&change))
            fates_[numberOf(deleted->node->clause->id) - 1] = {position_, deleted->why};
    history_.push_back(std::move(step));
}

void Session::goTo(std::size_t position) {
    Graph& live = attempt_->search().procedure().graph();
    for (; position_ > position; --position_) {
        const Step& step = history_[position_];
        std::for_each(step.changes.rbegin(), step.changes.rend(),
                      [&](const Change& change) { live.undo(change); });
        if (step.answer)
            attempt_->answers().removeLast();
    }
    while (position_ < position) {
        const Step& step = history_[++position_];
        for (const Change& change : step.changes)
            live.redo(change);
        if (step.answer)
            attempt_->answers().add(*step.answer);
    }
    attempt_->search().progress() = history_[position_].progress;
    attempt_->ending() = history_[position_].ending;
    if (strategySince_ && position_ + 1 == history_.size() && !hasEnded()) {
        const Unlimited unlimited(budget_);
        attempt_->nextMove();
    }
}

std::optional<Refusal> Session::setOption(const command::SetOption& setting) {
    Options changed = options();
    if (auto fault = konnex::setOption(changed, setting.name, setting.value))
        return Refusal{std::move(*fault)};
    if (changed.deletion != options().deletion && position_ == 0) {
        begin(problem(), changed); // The initial deletions follow the new rules too.
        return std::nullopt;
    }
    Options sameSearch = options();
    sameSearch.answers = changed.answers;
    sameSearch.limits = changed.limits;
    sameSearch.display = changed.display;
    task_.notation.withSigns = changed.display == Display::Signed;
    if (changed != sameSearch)
        interrupt();
    disturbed_ = disturbed_ || changed.deletion != options().deletion;
    attempt_->setOptions(std::move(changed));
    attempt_->ending() = history_[position_].ending;
    attempt_->endIfStill();
    return std::nullopt;
}

Step Session::preview(Move move) {
    const Unlimited unlimited(budget_);
    Step step;
    step.move = move;
    Procedure trial = attempt_->search().procedure();
    trial.resume(options().deletion);
    trial.graph().recordIn(&step.changes);
    step.result = apply(move, trial, attempt_->search().primitives(), step.progress.doubt);
    trial.simplify();
    step.clauses = trial.graph().clauseCount();
    step.links = trial.graph().linkCount();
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
