#pragma once

// Layouts for search spaces, which grow at every step and so cannot wait for Graphviz.

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace konnex::layout {

using Arc = std::pair<std::uint32_t, std::uint32_t>;

struct Levels {
    /// For each node, its level from the top and the x of its middle.
    std::vector<int> level;
    std::vector<double> x;
};

/// Each parent is centred over its children, and subtrees are pushed as close as their outlines allow.
/// Every node has at most one arc into it, from an earlier node.
Levels tidyTree(std::span<const double> widths, std::span<const Arc> arcs, double gap);

/// Each node goes under the earlier nodes that have arcs to it, and near all its neighbours.
/// With `lateSources`, a node with no arc into it sinks to just above its first use.
Levels layered(std::span<const double> widths, std::span<const Arc> arcs, double gap, bool lateSources);
/// The same with the levels given. Each arc must lead down.
Levels inLevels(std::span<const double> widths, std::span<const Arc> arcs, double gap,
                std::vector<int> level);

} // namespace konnex::layout
