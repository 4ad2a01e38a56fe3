#pragma once

#include "core/control/schedule.h"
#include "core/session/attempt.h"
#include "core/session/load.h"

namespace konnex {

/// One search of a schedule, with its own copy of the problem and its own count of work.
class Contestant {
public:
    /// With `keepsProofs` the derivations stay whole, and with `named` their variables get names.
    struct Needs {
        bool keepsProofs = false, named = false;
    };

    Contestant(const Task& task, const Entrant& entrant, const Budget& budget, Needs needs);
    Contestant(const Contestant&) = delete;
    Contestant& operator=(const Contestant&) = delete;
    virtual ~Contestant() = default;

    /// Works until it has ended, or has spent about this much more. Throws LimitReached.
    void takeTurn(std::uint64_t work);
    /// It has settled the question.
    [[nodiscard]] bool hasWon() const {
        return attempt_.hasEnoughAnswers() || attempt_.ending().exhausted == Doubt::None;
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

std::unique_ptr<Contestant> makeContestant(const Task& task, const Entrant& entrant, const Budget& budget,
                                           Contestant::Needs needs);

} // namespace konnex
