#include "core/explain/profile/overview.h"

#include <algorithm>
#include <numeric>

namespace konnex {

namespace {

// A step is as wide as all that lies under it. In its own clause's colour, one cheap step could fill half the
// picture. So it keeps that colour only where its clause has a fair share of those steps, and otherwise takes
// that of the busiest.
void colourByWork(std::vector<Overview::Step>& steps) {
    using Tally = std::array<std::uint32_t, Overview::colouredClauses + 1>;
    std::vector<Tally> tallies(steps.size());
    for (std::size_t i = steps.size() - 1; i > 0; --i) {
        Overview::Step& step = steps[i];
        Tally& tally = tallies[i];
        const std::size_t own = std::min<std::size_t>(step.clause, Overview::colouredClauses);
        const bool keepsItsOwn = ++tally.at(own) * tally.size() >= step.size;
        step.colour = static_cast<std::uint8_t>(
            keepsItsOwn ? own : static_cast<std::size_t>(std::ranges::max_element(tally) - tally.begin()));
        std::ranges::transform(tally, tallies[step.parent], tallies[step.parent].begin(), std::plus());
    }
}

} // namespace

// A parent comes before its children, so one pass backwards gives the sizes, and one forwards the places.
void arrangeAsTree(const RecordedSearch& search, const Ledger& ledger, Overview& overview) {
    constexpr std::size_t mostSubgoals = 600;
    std::vector<Overview::Step>& steps = overview.steps;
    overview.isTree = true;
    for (Ledger::Position i = ledger.last(); i > 0; --i)
        steps[steps[i].parent].size += steps[i].size;
    colourByWork(steps);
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
