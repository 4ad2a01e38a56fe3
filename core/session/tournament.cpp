#include "core/session/tournament.h"

#include "core/syntax/diagnostic.h"

#include <fmt/core.h>

#include <thread>

namespace konnex {

std::string textOf(const Pulse& pulse) {
    return fmt::format("{:.0f} s, {}; {} has {} and {}", pulse.seconds, counted(pulse.steps, "step"),
                       pulse.strategy, counted(pulse.clauses, "clause"), counted(pulse.links, "link"));
}

Tournament::Tournament(const Task& task, std::vector<Entrant> schedule, const Budget& budget,
                       Contestant::Needs needs, Listener listener)
    : task_(&task), budget_(budget.share(&over_)), needs_(needs), listener_(std::move(listener)),
      threads_(std::min<std::size_t>(task.options.jobs, schedule.size())) {
    constexpr std::uint64_t megabytesOfAThread =
        512; // Its stack and its arena take address space, even unused.
    threads_ = std::min<std::size_t>(threads_, 1 + addressableMegabytes() / megabytesOfAThread);
    for (Entrant& entrant : schedule)
        seats_.push_back({std::move(entrant)});
}

std::optional<Limit> Tournament::play() {
    {
        std::vector<std::jthread> helpers;
        try {
            for (std::size_t i = 1; i < threads_; ++i)
                helpers.emplace_back([this] { playTurns(); });
        } catch (const std::system_error&) {
            // The system has no room for another thread, so fewer take the turns.
        }
        playTurns();
    }
    if (failure_)
        std::rethrow_exception(failure_);
    return limit_;
}

void Tournament::playTurns() {
    std::unique_lock lock(mutex_);
    while (Seat* seat = over_ ? nullptr : nextSeat()) {
        seat->busy = true;
        const std::uint64_t stepsLeft = budget_.limits().steps - std::min(steps_, budget_.limits().steps);
        std::optional<Limit> limit;
        lock.unlock();
        try {
            limit = playTurn(*seat, stepsLeft / threads_);
        } catch (...) {
            lock.lock();
            failure_ = std::current_exception();
            over_ = true;
            return;
        }
        lock.lock();
        seat->busy = false;
        if (Contestant* contestant = seat->contestant.get()) {
            steps_ += contestant->budget().steps() - std::exchange(seat->steps, contestant->budget().steps());
            seat->out = contestant->attempt().hasEnded();
            over_ = over_ || contestant->hasWon();
            report(*seat);
        }
        if (limit && !over_.exchange(true))
            limit_ = limit;
    }
}

// Each has an opening turn, in order, and then the one that is furthest behind its share goes next.
Tournament::Seat* Tournament::nextSeat() {
    Seat* next = nullptr;
    for (Seat& seat : seats_)
        if (!seat.busy && !seat.out &&
            (next == nullptr || seat.spent / seat.entrant.share < next->spent / next->entrant.share))
            next = &seat;
    return next;
}

std::optional<Limit> Tournament::playTurn(Seat& seat, std::uint64_t steps) {
    constexpr std::uint64_t longestTurn = 400'000;
    const double start = budget_.seconds();
    // Turns grow, since each one starts with cold caches.
    const std::uint64_t work =
        seat.turns++ == 0 ? seat.entrant.opening : std::min(longestTurn, 20'000 * seat.turns);
    const std::optional<Limit> limit = limitReachedBy([&] {
        if (!seat.contestant)
            seat.contestant = makeContestant(*task_, seat.entrant, budget_, needs_);
        Limits limits = budget_.limits();
        limits.steps = seat.steps + steps;
        seat.contestant->budget().setLimits(limits);
        seat.contestant->takeTurn(work);
    });
    if (limit)
        return limit;
    const bool repeatable = budget_.limits().steps != Limits{}.steps;
    seat.spent = repeatable ? static_cast<double>(seat.contestant->budget().work())
                            : seat.spent + budget_.seconds() - start;
    return std::nullopt;
}

void Tournament::report(const Seat& seat) {
    constexpr double secondsBetweenPulses = 0.25;
    if (!listener_ || over_ || budget_.seconds() < lastPulse_ + secondsBetweenPulses ||
        seat.entrant.method == Entrant::Method::FiniteModels)
        return;
    lastPulse_ = budget_.seconds();
    const Progress& progress = seat.contestant->attempt().search().progress();
    listener_({lastPulse_, steps_, progress.peakClauses, progress.peakLinks, seat.entrant.strategy});
}

Contestant* Tournament::best() const {
    const auto rank = [](const Seat& seat) {
        Contestant* own = seat.contestant.get();
        return own == nullptr ? std::tuple(false, false, std::size_t{0}, false, false)
                              : std::tuple(true, own->hasWon(), own->attempt().answers().all().size(),
                                           !own->attempt().hasEnded(),
                                           seat.entrant.method != Entrant::Method::FiniteModels);
    };
    return std::ranges::max_element(seats_, {}, rank)->contestant.get();
}

} // namespace konnex
