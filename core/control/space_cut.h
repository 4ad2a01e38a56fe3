#pragma once

#include <cstdint>
#include <optional>

namespace konnex {

/// Where a whole space is cut off. The time and the memory are limited by the options.
struct SpaceCut {
    /// What a picture starts with.
    static constexpr SpaceCut ofAPicture() { return {{}, 100, true}; }

    /// A row of one clause is as tall as a full one, so levels are cut by their number too.
    static constexpr SpaceCut ofPicturedLevels(std::size_t nodes) { return {6 + nodes / 50, nodes}; }

    std::optional<std::uint64_t> depth = {};
    /// The clauses that one calculus derives, or the states of a map.
    std::size_t nodes = 10'000;
    /// A map may have more nodes if it is then whole, or shows how the strategies come to their proofs.
    bool isLenient = false;
};

} // namespace konnex
