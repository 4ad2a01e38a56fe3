#include "core/prover/portfolio.h"

#include "core/platform/memory.h"
#include "core/prover/engines.h"
#include "core/syntax/diagnostic.h"

#include <fmt/format.h>

#include <thread>

namespace konnex {

std::string textOf(const ProgressReport& report) {
    return fmt::format("{:.0f} s, {}; {} has {} and {}", report.seconds, counted(report.steps, "step"),
                       report.strategy, counted(report.clauses, "clause"), counted(report.links, "link"));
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
        searches_.push_back({std::move(planned)});
}

std::optional<Limit> Portfolio::play() {
    {
        // One thread has a head start, so that a classroom problem gets the same proof on any number of
        // cores.
        constexpr double secondsAlone = 0.05;
        playTurns(budget_.seconds() + secondsAlone);
        std::vector<std::jthread> helpers;
        try {
            for (std::size_t i = 1; i < threads_ && !over_; ++i)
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

void Portfolio::playTurns(double until) {
    std::unique_lock lock(mutex_);
    while (ScheduledSearch* search = over_ || budget_.seconds() > until ? nullptr : nextSearch()) {
        search->busy = true;
        const double spentBefore = search->spent;
        // What other threads have been granted is not free, although they have not yet reported it.
        const std::uint64_t stepsLeft =
            budget_.limits().steps - std::min(steps_ + granted_, budget_.limits().steps);
        const std::uint64_t grant = stepsLeft / (threads_ - busyThreads_++);
        granted_ += grant;
        std::optional<Limit> limit;
        lock.unlock();
        try {
            limit = playTurn(*search, grant);
        } catch (...) {
            lock.lock();
            failure_ = std::current_exception();
            over_ = true;
            return;
        }
        lock.lock();
        search->busy = false;
        granted_ -= grant;
        --busyThreads_;
        spentOnStages_ += search->planned.stages.empty() ? 0 : search->spent - spentBefore;
        if (Engine* engine = search->engine.get()) {
            steps_ += engine->steps() - std::exchange(search->steps, engine->steps());
            search->out = engine->hasEnded();
            hasAnAnswer_ = hasAnAnswer_ || !engine->evidence().answers().all().empty();
            over_ = over_ || (search->out && engine->hasWon());
            report(*search);
        }
        if (limit && !over_.exchange(true))
            limit_ = limit;
    }
}

const Stage* Portfolio::ScheduledSearch::stage() const {
    const auto found = std::ranges::upper_bound(planned.stages, work(), {}, &Stage::work);
    return found == planned.stages.end() ? nullptr : &*found;
}

// Each has an opening turn, in order, and then the one that is furthest behind its share goes next. While
// there are stages left, the search whose stage is due stands for all that have any.
Portfolio::ScheduledSearch* Portfolio::nextSearch() {
    ScheduledSearch* due = nullptr;
    double pooledShare = 0;
    for (ScheduledSearch& search : searches_) {
        search.out = search.out || (hasAnAnswer_ && search.planned.seeksOneAnswer);
        pooledShare += search.planned.stages.empty() ? 0 : search.planned.share;
        if (!search.busy && !search.out && search.stage() != nullptr &&
            (due == nullptr || search.stage()->place < due->stage()->place))
            due = &search;
    }
    const auto lead = [&](const ScheduledSearch& search) {
        return &search == due ? spentOnStages_ / pooledShare : search.spent / search.planned.share;
    };
    ScheduledSearch* next = nullptr;
    for (ScheduledSearch& search : searches_)
        if (!search.busy && !search.out &&
            (due == nullptr || &search == due || search.planned.stages.empty()) &&
            (next == nullptr || lead(search) < lead(*next)))
            next = &search;
    return next;
}

std::optional<Limit> Portfolio::playTurn(ScheduledSearch& search, std::uint64_t steps) {
    constexpr std::uint64_t longestTurn = 400'000;
    const double start = budget_.seconds();
    // Turns grow, since each one starts with cold caches.
    std::uint64_t work =
        search.turns++ == 0 ? search.planned.opening : std::min(longestTurn, 20'000 * search.turns);
    if (const Stage* stage = search.stage(); stage != nullptr && search.turns > 1)
        work = std::min(longestTurn, stage->work - search.work());
    const std::optional<Limit> limit = limitReachedBy([&] {
        if (!search.engine)
            search.engine = makeEngine(setupFor(*task_, search.planned, budget_, needs_));
        Limits limits = budget_.limits();
        limits.steps = search.steps + steps;
        search.engine->budget().setLimits(limits);
        search.engine->takeTurn(work);
    });
    if (limit)
        return limit;
    const bool repeatable = budget_.limits().steps != Limits{}.steps;
    search.spent = repeatable ? static_cast<double>(search.work()) : search.spent + budget_.seconds() - start;
    return std::nullopt;
}

void Portfolio::report(const ScheduledSearch& search) {
    constexpr double secondsBetweenReports = 0.25;
    if (!listener_ || over_ || budget_.seconds() < lastReport_ + secondsBetweenReports ||
        search.planned.strategy == StrategyId::FiniteModels || traitsOf(search.planned.strategy).compiles())
        return;
    lastReport_ = budget_.seconds();
    const Progress& progress = search.engine->evidence().progress();
    listener_({lastReport_, steps_, progress.peakClauses, progress.peakLinks,
               traitsOf(search.planned.strategy).name});
}

Engine* Portfolio::best() const {
    const auto rank = [](const ScheduledSearch& search) {
        Engine* own = search.engine.get();
        return own == nullptr
                   ? std::tuple(false, false, std::size_t{0}, false, false)
                   : std::tuple(true, own->hasWon(), own->evidence().answers().size(), !own->hasEnded(),
                                search.planned.strategy != StrategyId::FiniteModels);
    };
    return std::ranges::max_element(searches_, {}, rank)->engine.get();
}

} // namespace konnex
