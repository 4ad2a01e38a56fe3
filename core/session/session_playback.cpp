// How a session runs compiled clauses.

#include "core/session/session.h"

namespace konnex {

void Session::renewPlayback(const Options& before) {
    const auto searchOf = [&](Options own) {
        own.strategy = engineFor(own, task_, problem());
        own.answers = 1;
        own.limits = {};
        return own;
    };
    if (engineFor(options(), task_, problem()).empty()) {
        playback_.reset();
    } else if (playback_ && searchOf(before) == searchOf(options())) {
        playback_->adjust(options());
    } else {
        Task task = task_;
        task.problem = problem();
        task.options = options();
        playback_.reset();
        playback_ = std::make_unique<Playback>(std::move(task), stop_);
    }
}

std::optional<std::optional<Refusal>> Session::executeOnPlayback(const Command& command) {
    using Result = std::optional<Refusal>;
    if (const auto* run = std::get_if<command::Auto>(&command); run != nullptr && playback_) {
        if (position_ > 0 && !options().compiles())
            return std::nullopt;
        if (position_ > 0)
            return Result(Refusal{options().strategy +
                                  " starts from the goal, and not from a graph: go back to the start"});
        if (playback_->hasEnded())
            return Result(Refusal{"the run has ended"});
        playback_->run(*run);
        return Result();
    }
    if (playback() == nullptr)
        return std::nullopt;
    const std::size_t now = playback_->position();
    const auto* target = std::get_if<command::GoTo>(&command);
    if (target == nullptr && !std::holds_alternative<command::Undo>(command) &&
        !std::holds_alternative<command::Redo>(command))
        return std::nullopt;
    const std::size_t position = target != nullptr                                ? target->position
                                 : std::holds_alternative<command::Undo>(command) ? now - 1
                                                                                  : now + 1;
    if (position > playback_->lastPosition())
        return Result(Refusal{"the run has no such step"});
    playback_->goTo(position);
    return Result();
}

} // namespace konnex
