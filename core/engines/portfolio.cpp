#include "core/engines/portfolio.h"

#include "core/platform/memory.h"
#include "core/syntax/diagnostic.h"

#include <fmt/format.h>

#include <thread>

namespace konnex {

std::string textOf(const Pulse& pulse) {
    return fmt::format("{:.0f} s, {}; {} has {} and {}", pulse.seconds, counted(pulse.steps, "step"),
                       pulse.strategy, counted(pulse.clauses, "clause"), counted(pulse.links, "link"));
}

// Searches of different kinds do well on different problems, so several short ones beat one long one (Tammet,
// "Gandalf", 1997).
Portfolio::Portfolio(const Task& task, std::vector<PlannedSearch> schedule, const Budget& budget,
                     Engine::Needs needs, Listener listener)
    : task_(&task), budget_(budget.share(&over_)), needs_(needs), listener_(std::move(listener)),
      threads_(std::min<std::size_t>(task.options.jobs, schedule.size())) {
    constexpr std::uint64_t megabytesOfAThread =
        512; // Its stack and its arena take address space, even unused.
    threads_ = std::min<std::size_t>(threads_, 1 + addressableMegabytes() / megabytesOfAThread);
    for (PlannedSearch& planned : schedule)
        seats_.push_back({std::move(planned)});
}

std::optional<Limit> Portfolio::play() {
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
    over_ = false; // The winner may still have work to conclude.
    if (failure_)
        std::rethrow_exception(failure_);
    return limit_;
}

void Portfolio::playTurns() {
    std::unique_lock lock(mutex_);
    while (Seat* seat = over_ ? nullptr : nextSeat()) {
        seat->busy = true;
        const double spentBefore = seat->spent;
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
        spentOnStages_ += seat->planned.stages.empty() ? 0 : seat->spent - spentBefore;
        if (Engine* engine = seat->engine.get()) {
            steps_ += engine->steps() - std::exchange(seat->steps, engine->steps());
            seat->out = engine->hasEnded();
            over_ = over_ || (seat->out && engine->hasWon());
            report(*seat);
        }
        if (limit && !over_.exchange(true))
            limit_ = limit;
    }
}

const Stage* Portfolio::Seat::stage() const {
    const auto found = std::ranges::upper_bound(planned.stages, work(), {}, &Stage::work);
    return found == planned.stages.end() ? nullptr : &*found;
}

// Each has an opening turn, in order, and then the one that is furthest behind its share goes next. While
// there are stages left, the search whose stage is due stands for all that have any.
Portfolio::Seat* Portfolio::nextSeat() {
    Seat* due = nullptr;

    double pooledShare = 0;
    for (Seat& seat : seats_) {

        pooledShare += seat.planned.stages.empty() ? 0 : seat.planned.share;
        if (!seat.busy && !seat.out && seat.stage() != nullptr &&
            (due == nullptr || seat.stage()->place < due->stage()->place))
            due = &seat;
    }
    const auto lead = [&](const Seat& seat) {
        return &seat == due ? spentOnStages_ / pooledShare : seat.spent / seat.planned.share;
    };
    Seat* next = nullptr;
    for (Seat& seat : seats_)
        if (!seat.busy && !seat.out && (due == nullptr || &seat == due || seat.planned.stages.empty()) &&
            (next == nullptr || lead(seat) < lead(*next)))
            next = &seat;
    return next;
}

std::optional<Limit> Portfolio::playTurn(Seat& seat, std::uint64_t steps) {
    constexpr std::uint64_t longestTurn = 400'000;
    const double start = budget_.seconds();
    // Turns grow, since each one starts with cold caches.
    std::uint64_t work =
        seat.turns++ == 0 ? seat.planned.opening : std::min(longestTurn, 20'000 * seat.turns);
    if (const Stage* stage = seat.stage(); stage != nullptr && seat.turns > 1)
        work = std::min(longestTurn, stage->work - seat.work());
    const std::optional<Limit> limit = limitReachedBy([&] {
        if (!seat.engine)
            seat.engine = makeEngine({task_, &seat.planned, budget_, needs_});
        Limits limits = budget_.limits();
        limits.steps = seat.steps + steps;
        seat.engine->budget().setLimits(limits);
        seat.engine->takeTurn(work);
    });
    if (limit)
        return limit;
    const bool repeatable = budget_.limits().steps != Limits{}.steps;
    seat.spent = repeatable ? static_cast<double>(seat.work()) : seat.spent + budget_.seconds() - start;
    return std::nullopt;
}

void Portfolio::report(const Seat& seat) {
    constexpr double secondsBetweenPulses = 0.25;
    if (!listener_ || over_ || budget_.seconds() < lastPulse_ + secondsBetweenPulses ||
        seat.planned.method == PlannedSearch::Method::FiniteModels || seat.planned.isCompiled())
        return;
    lastPulse_ = budget_.seconds();
    const Progress& progress = seat.engine->attempt().search().progress();
    listener_({lastPulse_, steps_, progress.peakClauses, progress.peakLinks, seat.planned.strategy});
}

Engine* Portfolio::best() const {
    const auto rank = [](const Seat& seat) {
        Engine* own = seat.engine.get();
        return own == nullptr
                   ? std::tuple(false, false, std::size_t{0}, false, false)
                   : std::tuple(true, own->hasWon(), own->attempt().answers().size(), !own->hasEnded(),
                                seat.planned.method != PlannedSearch::Method::FiniteModels);
    };
    return std::ranges::max_element(seats_, {}, rank)->engine.get();
}

} // namespace konnex
