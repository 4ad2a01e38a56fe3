#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace konnex::layout {

/// Two sets of vertices, each of the first joined to each of the second. Both are sorted.
struct Biclique {
    std::vector<std::uint32_t> left, right;
};

using Pair = std::pair<std::uint32_t, std::uint32_t>;

/// Finds bicliques that share no edge, and that each take fewer lines when they meet in a dot than when every
/// edge is drawn. The `known` ones are tried first, by their right sets, so that a picture keeps its dots.
std::vector<Biclique> findBicliques(std::span<const Pair> edges, std::span<const Biclique> known = {});

} // namespace konnex::layout
