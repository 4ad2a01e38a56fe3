#pragma once

#include "core/history/recorded_search.h"
#include "core/prover/portfolio.h"
#include "core/question/problem_features.h"

namespace konnex {

/// How far Prolog goes at once.
enum class Leap : std::uint8_t {
    Over, ///< Until the goal in hand has succeeded or failed.
    Out,  ///< Until the one that has called it has.
};

/// Lets whatever engine the options ask for take steps in a search, until it ends or meets a breakpoint.
class AutomaticSteps {
public:
    explicit AutomaticSteps(RecordedSearch& session) : session_(&session), features_(session.problem()) {}

    std::optional<Refusal> take(command::Auto run);
    std::optional<Refusal> leap(Leap leap);
    /// Hears how the whole prover is getting on, perhaps on another thread.
    void listen(Listener listener) { listener_ = std::move(listener); }
    void lendThreads(std::size_t threads) { threads_ = std::max<std::size_t>(threads, 1); }
    /// Why the last steps paused, if a breakpoint made them.
    [[nodiscard]] const std::optional<std::string>& pause() const { return pause_; }
    void forgetPause() { pause_.reset(); }

private:
    [[nodiscard]] bool isForARun() const;
    [[nodiscard]] std::optional<Refusal> refusalOf(const command::Auto& run) const;
    [[nodiscard]] bool isTimeToSolve(const command::Auto& run) const;
    void stepInRun();
    void stepOnGraph();

    RecordedSearch* session_;
    ProblemFeatures features_;
    Listener listener_;
    std::size_t threads_ = 1;
    std::optional<std::string> pause_;
};

} // namespace konnex
