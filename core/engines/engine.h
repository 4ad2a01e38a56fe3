#pragma once

#include "core/engines/attempt.h"
#include "core/engines/plan.h"
#include "core/engines/task.h"

namespace konnex {

/// One search of a schedule, with its own copy of the problem and its own count of work.
class Engine {
public:
    /// With `keepsProofs` the derivations stay whole, and with `named` their variables get names.
    struct Needs {
        bool keepsProofs = false, named = false;
    };

    Engine(const Task& task, const PlannedSearch& planned, const Budget& budget, Needs needs);
    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;
    virtual ~Engine() = default;

    /// Works until it has ended, or has spent about this much more. Throws LimitReached.
    void takeTurn(std::uint64_t work);
    /// It has settled the question.
    [[nodiscard]] bool hasWon() const {
        return attempt_.hasEnoughAnswers() || attempt_.ending().exhausted == Incompleteness::None;
    }

    Attempt& attempt() { return attempt_; }
    Budget& budget() { return budget_; }

protected:
    virtual void start() = 0;
    virtual void advance() = 0;
    [[nodiscard]] Needs needs() const { return needs_; }

private:
    Budget budget_;
    Attempt attempt_;
    Needs needs_;
    bool started_ = false;
};

std::unique_ptr<Engine> makeEngine(const Task& task, const PlannedSearch& planned, const Budget& budget,
                                   Engine::Needs needs);

} // namespace konnex
