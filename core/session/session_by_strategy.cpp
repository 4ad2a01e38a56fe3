// The steps that a strategy takes.

#include "core/control/strategies.h"
#include "core/session/session.h"

#include <fmt/core.h>

namespace konnex {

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
    if (move->isCounted() && attempt_->search().progress().steps >= options().limits.steps)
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

} // namespace konnex
