#pragma once

#include "core/search/engine.h"

#include <mutex>

namespace konnex {

/// How a long search is getting on.
struct ProgressReport {
    double seconds = 0;
    std::uint64_t steps = 0;
    /// The most that the search which has just had its turn has held.
    std::size_t clauses = 0, links = 0;
    std::string_view strategy;
};

/// `3 s, 51200 steps; ordered has 2100 clauses and 80000 links`
std::string textOf(const ProgressReport& report);

/// Called a few times a second, by one thread at a time.
using Listener = std::function<void(const ProgressReport&)>;

/// The searches of a schedule take turns, on as many threads as the options allow. The first to finish wins.
class Portfolio {
public:
    Portfolio(const Task& task, std::vector<PlannedSearch> schedule, const Budget& budget,
              Engine::Needs needs, Listener listener = {});

    /// Returns the limit that ended it, if one did.
    std::optional<Limit> play();
    /// The winner, or else the one that got furthest. Null if none was started.
    [[nodiscard]] Engine* best() const;
    [[nodiscard]] std::uint64_t steps() const { return steps_; }

private:
    struct ScheduledSearch {
        PlannedSearch planned;
        std::unique_ptr<Engine> engine = {};
        /// In seconds, or in work where results have to repeat.
        double spent = 0;
        std::uint64_t turns = 0, steps = 0;
        bool busy = false, out = false;

        [[nodiscard]] std::uint64_t work() const { return engine ? engine->budget().work() : 0; }
        /// The first that it has not finished, or null.
        [[nodiscard]] const Stage* stage() const;
    };

    /// No turn is begun after so many seconds.
    void playTurns(double until = std::numeric_limits<double>::infinity());
    ScheduledSearch* nextSearch();
    /// Runs with no lock held.
    std::optional<Limit> playTurn(ScheduledSearch& search, std::uint64_t steps);
    void report(const ScheduledSearch& search);

    const Task* task_;
    Budget budget_;
    Engine::Needs needs_;
    Listener listener_;
    std::vector<ScheduledSearch> searches_;
    std::size_t threads_;

    std::mutex mutex_;
    std::atomic<bool> over_ = false;
    std::optional<Limit> limit_;
    std::exception_ptr failure_;
    std::uint64_t steps_ = 0, granted_ = 0;
    std::size_t busyThreads_ = 0;
    bool hasAnAnswer_ = false;
    double lastReport_ = 0, spentOnStages_ = 0;
};

} // namespace konnex
