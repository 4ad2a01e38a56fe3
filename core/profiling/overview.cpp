#include "core/profiling/overview.h"

#include <algorithm>
#include <numeric>

namespace konnex {

Overview::Rows::Rows(const Overview& overview, bool onlyUseful) {
    // Steps of one depth lie in the order of their places once they are dealt out in that order.
    std::vector<Ledger::Position> byPlace(overview.steps.size());
    for (Ledger::Position i = 0; i < overview.steps.size(); ++i)
        byPlace[overview.steps[i].start] = i;
    if (onlyUseful)
        std::erase_if(byPlace, [&](Ledger::Position i) { return !overview.steps[i].isUseful; });
    starts_.resize(std::ranges::max(overview.depthByPlace) + 3);
    for (const Ledger::Position i : byPlace)
        ++starts_[overview.steps[i].depth + 2];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    steps_.resize(byPlace.size());
    for (const Ledger::Position i : byPlace)
        steps_[starts_[overview.steps[i].depth + 1]++] = i;
}

std::span<const Ledger::Position> Overview::Rows::at(std::uint32_t depth) const {
    if (depth + 2 >= starts_.size())
        return {};
    return std::span(steps_).subspan(starts_[depth], starts_[depth + 1] - starts_[depth]);
}

std::pair<std::uint32_t, std::uint32_t> Overview::depthsBetween(std::size_t first, std::size_t end) const {
    std::pair range(depthByPlace[first], depthByPlace[first]);
    for (const std::uint32_t depth : std::span(depthByPlace).subspan(first, end - first))
        range = {std::min(range.first, depth), std::max(range.second, depth)};
    return range;
}

std::span<const Ledger::Position> Overview::from(std::span<const Ledger::Position> row,
                                                 std::size_t place) const {
    return {std::ranges::partition_point(
                row, [&](Ledger::Position i) { return steps[i].start + steps[i].size <= place; }),
            row.end()};
}

// A parent comes before its children, so one pass backwards gives the sizes, and one forwards the places.
void arrangeAsTree(const RecordedSearch& search, const Ledger& ledger, Overview& overview) {
    constexpr std::size_t mostSubgoals = 600;
    std::vector<Overview::Step>& steps = overview.steps;
    overview.isTree = true;
    for (Ledger::Position i = ledger.last(); i > 0; --i)
        steps[steps[i].parent].size += steps[i].size;
    std::vector<std::uint32_t> taken(steps.size(), 1);
    overview.depthByPlace.resize(steps.size());
    for (Ledger::Position i = 1; i < steps.size(); ++i) {
        const Ledger::Position parent = steps[i].parent;
        steps[i].start = steps[parent].start + std::exchange(taken[parent], taken[parent] + steps[i].size);
        overview.depthByPlace[steps[i].start] = steps[i].depth = steps[parent].depth + 1;
    }
    overview.rows = {overview, false};
    if (!ledger.answers().empty())
        overview.proofRows = {overview, true};
    for (Ledger::Position i = 1; i < steps.size() && overview.subgoals.size() < mostSubgoals; ++i)
        if (steps[i].size * mostSubgoals / 4 >= steps.size())
            overview.subgoals[i] = instanceAt(search, ledger, i);
}

} // namespace konnex
