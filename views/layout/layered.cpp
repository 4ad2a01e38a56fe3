#include "views/layout/levels.h"

#include <algorithm>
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

} // namespace

Levels layered(std::span<const double> widths, std::span<const Arc> arcs, double gap, bool lateSources) {
    const auto count = static_cast<std::uint32_t>(widths.size());
    std::vector<Nodes> above(count);
    std::vector<Nodes> below(count);
    for (const auto& [from, to] : arcs) {
        if (from < to) {
            above[to].push_back(from);
            below[from].push_back(to);
        }
    }
    Levels result{std::vector<int>(count), std::vector<double>(count)};
    for (std::uint32_t node = 0; node < count; ++node)
        for (const std::uint32_t parent : above[node])
            result.level[node] = std::max(result.level[node], result.level[parent] + 1);
    std::vector<Nodes> rows;
    for (std::uint32_t node = 0; node < count; ++node) {
        if (lateSources && above[node].empty() && !below[node].empty())
            result.level[node] = result.level[std::ranges::min(below[node], {}, [&](std::uint32_t child) {
                return result.level[child];
            })] - 1;
        const auto level = static_cast<std::size_t>(result.level[node]);
        rows.resize(std::max(rows.size(), level + 1));
        rows[level].push_back(node);
    }

    const auto settle = [&](Nodes& row, const std::vector<Nodes>& neighbours) {
        for (const std::uint32_t node : row) {
            double sum = 0;
            for (const std::uint32_t neighbour : neighbours[node])
                sum += result.x[neighbour];
            if (!neighbours[node].empty())
                result.x[node] = sum / static_cast<double>(neighbours[node].size());
        }
        std::ranges::stable_sort(row, {}, [&](std::uint32_t node) { return result.x[node]; });
        spread(row, widths, gap, result.x);
    };
    constexpr int sweeps = 4;
    for (int sweep = 0;; ++sweep) {
        for (Nodes& row : rows)
            settle(row, above);
        if (sweep == sweeps)
            return result;
        std::for_each(rows.rbegin(), rows.rend(), [&](Nodes& row) { settle(row, below); });
    }
}

} // namespace konnex::layout
