#include "core/logic/budget.h"

#include <sys/resource.h>
#include <unistd.h>

#include <fstream>

namespace konnex {

namespace {

/// In megabytes.
struct MemoryUse {
    std::uint64_t mapped = 0, resident = 0;
};

MemoryUse memoryUse() {
    MemoryUse pages;
    std::ifstream("/proc/self/statm") >> pages.mapped >> pages.resident;
    const auto pageSize = static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
    return {pages.mapped * pageSize >> 20U, pages.resident * pageSize >> 20U};
}

} // namespace

const char* LimitReached::what() const noexcept {
    switch (limit_) {
    case Limit::Time: return "the time limit was reached";
    case Limit::Steps: return "the step limit was reached";
    case Limit::Memory: return "the memory limit was reached";
    case Limit::Links: return "the graph would need more than 50 million links";
    case Limit::Digits: return "an integer would have more than 5 million digits";
    case Limit::Stopped: break;
    }
    return "the search was stopped";
}

Budget::Budget(Limits limits, const std::atomic<bool>* stop) : limits_(limits), stop_(stop) {}

void Budget::renew(Limits limits) {
    *this = Budget(limits, stop_);
}

Budget Budget::share(const std::atomic<bool>* recall) const {
    Budget part(limits_, stop_);
    part.recall_ = recall;
    part.start_ = start_;
    return part;
}

double Budget::seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Budget::takeStep() {
    if (steps_ >= limits_.steps)
        throw LimitReached(Limit::Steps);
    constexpr std::uint64_t workOfAStep = 20;
    spend(workOfAStep);
    ++steps_;
}

void Budget::check() {
    constexpr std::uint64_t workBetweenChecks = 2048;
    constexpr double secondsBetweenMemoryChecks = 0.005;
    nextCheck_ = work_ + workBetweenChecks;
    if ((stop_ != nullptr && *stop_) || (recall_ != nullptr && *recall_))
        throw LimitReached(Limit::Stopped);
    const double now = seconds();
    if (now >= limits_.seconds)
        throw LimitReached(Limit::Time);
    if (now >= nextMemoryCheck_ + secondsBetweenMemoryChecks) {
        nextMemoryCheck_ = now;
        // A failed allocation leaves some libraries' containers broken, so a search ends well before one.
        if (const MemoryUse use = memoryUse();
            use.resident >= limits_.megabytes || use.mapped >= addressableMegabytes() / 3 * 2)
            throw LimitReached(Limit::Memory);
    }
}

std::uint64_t residentMegabytes() {
    return memoryUse().resident;
}

std::uint64_t addressableMegabytes() {
    rlimit limit{};
    return getrlimit(RLIMIT_AS, &limit) == 0 ? limit.rlim_cur >> 20U : ~std::uint64_t{0};
}

} // namespace konnex
