#pragma once

#include "core/engines/engine.h"
#include "core/session/command.h"
#include "core/session/load.h"
#include "core/session/space.h"
#include "core/session/story.h"

namespace konnex {

/// A traced execution that can be stepped, and looked at as it stood after any step.
class Playback {
public:
    /// `task` has its problem.
    Playback(Task task, const std::atomic<bool>* stop);

    void run(const command::Auto& run);
    void goTo(std::size_t position) { position_ = position; }
    /// Takes over other limits and another number of answers.
    void adjust(const Options& options);

    [[nodiscard]] std::size_t position() const { return position_; }
    [[nodiscard]] std::size_t lastPosition() const { return marks_.size() - 1; }
    [[nodiscard]] bool hasEnded() const { return position_ == lastPosition() && execution_->hasEnded(); }
    [[nodiscard]] bool hasHitALimit() const { return limit_.has_value(); }
    [[nodiscard]] std::size_t answerCount() const { return marks_[position_].answers; }
    [[nodiscard]] Verdict verdict(std::size_t mostAnswers) const;
    [[nodiscard]] Story story() const;
    /// The queues and closures, or what the program has written.
    [[nodiscard]] Story state() const;
    [[nodiscard]] Space space(const SpaceExtent& extent) const;
    [[nodiscard]] std::string_view strategy() const { return engineFor(task_.options, task_, task_.problem); }

private:
    /// How things stood after a step.
    struct Mark {
        std::size_t answers = 0, output = 0;
    };

    void catchUp();
    void takeStep();

    Task task_;
    PlannedSearch planned_;
    Budget budget_;
    std::unique_ptr<Engine> execution_;
    /// The execution cannot go on. It is shown until a new one has caught up with it.
    bool broken_ = false;
    std::vector<Mark> marks_;
    std::size_t position_ = 0;
    std::optional<Limit> limit_;
};

} // namespace konnex
