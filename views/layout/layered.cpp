#include "views/layout/levels.h"

#include <algorithm>
#include <array>
#include <limits>

namespace konnex::layout {
namespace {

using Nodes = std::vector<std::uint32_t>;

/// Moves the nodes of a row as near to their wishes as their order allows: nodes that would overlap are
/// pooled into a block, which stands at their average wish.
void spread(const Nodes& row, std::span<const double> widths, double gap, std::vector<double>& x) {
    struct Block {
        double sum;
        std::size_t count;
        [[nodiscard]] double mean() const { return sum / static_cast<double>(count); }
    };
    std::vector<double> offsets;
    std::vector<Block> blocks;
    double used = 0;
    for (const std::uint32_t node : row) {
        offsets.push_back(used + widths[node] / 2);
        used += widths[node] + gap;
        Block block{x[node] - offsets.back(), 1};
        for (; !blocks.empty() && blocks.back().mean() > block.mean(); blocks.pop_back())
            block = {block.sum + blocks.back().sum, block.count + blocks.back().count};
        blocks.push_back(block);
    }
    std::size_t next = 0;
    for (const Block& block : blocks)
        for (std::size_t i = 0; i < block.count; ++i, ++next)
            x[row[next]] = block.mean() + offsets[next];
}

/// For each node, those above it, and those below it.
std::array<std::vector<Nodes>, 2> neighboursBy(std::span<const Arc> arcs, std::size_t count) {
    std::array neighbours{std::vector<Nodes>(count), std::vector<Nodes>(count)};
    for (const auto& [from, to] : arcs) {
        neighbours[0][to].push_back(from);
        neighbours[1][from].push_back(to);
    }
    return neighbours;
}

} // namespace

Levels layered(std::span<const double> widths, std::span<const Arc> arcs, double gap, bool lateSources) {
    const auto count = static_cast<std::uint32_t>(widths.size());
    std::vector<Arc> downward;
    std::ranges::copy_if(arcs, std::back_inserter(downward), [](Arc arc) { return arc.first < arc.second; });
    const auto [above, below] = neighboursBy(downward, count);
    std::vector<int> level(count);
    for (std::uint32_t node = 0; node < count; ++node)
        for (const std::uint32_t parent : above[node])
            level[node] = std::max(level[node], level[parent] + 1);
    for (std::uint32_t node = 0; node < count; ++node)
        if (lateSources && above[node].empty() && !below[node].empty())
            level[node] =
                level[std::ranges::min(below[node], {}, [&](std::uint32_t child) { return level[child]; })] -
                1;
    return inLevels(widths, downward, gap, std::move(level));
}

Levels inLevels(std::span<const double> widths, std::span<const Arc> arcs, double gap,
                std::vector<int> level) {
    const std::array neighbours = neighboursBy(arcs, widths.size());
    Levels result{std::move(level), std::vector<double>(widths.size())};
    std::vector<Nodes> rows;
    for (std::uint32_t node = 0; node < widths.size(); ++node) {
        const auto own = static_cast<std::size_t>(result.level[node]);
        rows.resize(std::max(rows.size(), own + 1));
        rows[own].push_back(node);
    }
    const auto settle = [&](Nodes& row, const std::vector<Nodes>& guides) {
        for (const std::uint32_t node : row) {
            double sum = 0;
            for (const std::uint32_t guide : guides[node])
                sum += result.x[guide];
            if (!guides[node].empty())
                result.x[node] = sum / static_cast<double>(guides[node].size());
        }
        std::ranges::stable_sort(row, {}, [&](std::uint32_t node) { return result.x[node]; });
        spread(row, widths, gap, result.x);
    };
    constexpr int sweeps = 4;
    for (int sweep = 0;; ++sweep) {
        for (Nodes& row : rows)
            settle(row, neighbours[0]);
        if (sweep == sweeps)
            return result;
        std::for_each(rows.rbegin(), rows.rend(), [&](Nodes& row) { settle(row, neighbours[1]); });
    }
}

} // namespace konnex::layout
