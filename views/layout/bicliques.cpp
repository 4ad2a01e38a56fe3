// The best cover is NP-hard to find, so this takes the biclique that saves most lines, again and again, as do
// Eppstein, Goodrich and Meng in "Confluent layered drawings" (2007). The right sets that are tried are the
// neighbours of one left vertex, and those that two have in common.

#include "views/layout/bicliques.h"

#include <algorithm>
#include <map>
#include <set>

namespace konnex::layout {
namespace {

using Vertices = std::vector<std::uint32_t>;
/// The right vertices that each left one still has an edge to.
using Neighbours = std::map<std::uint32_t, Vertices>;

Vertices commonTo(const Vertices& a, const Vertices& b) {
    Vertices common;
    std::ranges::set_intersection(a, b, std::back_inserter(common));
    return common;
}

Biclique largestWith(const Vertices& right, const Neighbours& neighbours) {
    Biclique found{{}, right};
    for (const auto& [left, own] : neighbours)
        if (std::ranges::includes(own, right))
            found.left.push_back(left);
    return found;
}

std::ptrdiff_t linesSavedBy(const Biclique& biclique) {
    return std::ssize(biclique.left) * std::ssize(biclique.right) - std::ssize(biclique.left) -
           std::ssize(biclique.right);
}

std::set<Vertices> rightSetsToTry(const Neighbours& neighbours) {
    std::set<Vertices> own;
    for (const auto& [left, right] : neighbours)
        if (right.size() > 1)
            own.insert(right);
    std::set<Vertices> all = own;
    for (auto first = own.begin(); first != own.end(); ++first)
        for (auto second = own.begin(); second != first; ++second)
            if (Vertices common = commonTo(*first, *second); common.size() > 1)
                all.insert(std::move(common));
    return all;
}

} // namespace

std::vector<Biclique> findBicliques(std::span<const Pair> edges, std::span<const Biclique> known) {
    Neighbours neighbours;
    std::set<std::uint32_t> rightVertices;
    for (const auto& [left, right] : std::set<Pair>(edges.begin(), edges.end())) {
        neighbours[left].push_back(right);
        rightVertices.insert(right);
    }
    std::vector<Biclique> found;
    const auto take = [&](Biclique biclique) {
        // The right set may have grown since it was last seen.
        if (!biclique.left.empty())
            biclique.right = neighbours[biclique.left.front()];
        for (const std::uint32_t left : biclique.left)
            biclique.right = commonTo(biclique.right, neighbours[left]);
        if (linesSavedBy(biclique) <= 0)
            return false;
        for (const std::uint32_t left : biclique.left)
            std::erase_if(neighbours[left], [&](std::uint32_t right) {
                return std::ranges::binary_search(biclique.right, right);
            });
        found.push_back(std::move(biclique));
        return true;
    };
    for (const Biclique& old : known) {
        Vertices right = old.right;
        std::erase_if(right, [&](std::uint32_t vertex) { return !rightVertices.contains(vertex); });
        if (right.size() > 1)
            take(largestWith(right, neighbours));
    }
    // Taking one only lowers what the others save, so a list made once stays nearly in order.
    for (bool progress = true; std::exchange(progress, false);) {
        std::multimap<std::ptrdiff_t, Vertices, std::greater<>> queue;
        for (const Vertices& right : rightSetsToTry(neighbours))
            queue.emplace(linesSavedBy(largestWith(right, neighbours)), right);
        while (!queue.empty() && queue.begin()->first > 0) {
            const auto entry = queue.extract(queue.begin());
            const Biclique now = largestWith(entry.mapped(), neighbours);
            if (linesSavedBy(now) < entry.key())
                queue.emplace(linesSavedBy(now), entry.mapped());
            else
                progress = take(now) || progress;
        }
    }
    return found;
}

} // namespace konnex::layout
