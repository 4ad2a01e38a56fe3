// Going to other points and branches of the history.

#include "core/session/session.h"

namespace konnex {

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

} // namespace konnex
