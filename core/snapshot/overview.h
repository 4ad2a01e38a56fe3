#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace konnex {

/// A place in the history. 0 is the start, and so stands for "none".
using StepPosition = std::uint32_t;

/// All the steps of a search, arranged so that any part can be drawn in a time that depends on the pixels and
/// not on the steps. A tree is an icicle: each step lies above the steps that it has led to.
struct Overview {
    /// Only so many of the busiest clauses have colours of their own.
    static constexpr std::size_t colouredClauses = 7;

    struct Step {
        /// An index into the profile's clauses.
        std::uint32_t clause = 0;
        /// The step that it hangs under.
        StepPosition parent = 0;
        /// What the narration calls it.
        std::uint32_t number = 0;
        /// In a tree it takes the places from `start` on, one for itself and one for each step under it.
        std::uint32_t start = 0, size = 1;
        std::uint32_t depth = 0;
        bool isUseful = false;
        /// In a tree, the clause whose colour it has, with all beyond the coloured ones as one.
        std::uint8_t colour = 0;
    };
    /// For each depth of a tree, some of its steps from left to right.
    class Rows {
    public:
        Rows() = default;
        Rows(const Overview& overview, bool onlyUseful);
        [[nodiscard]] std::span<const StepPosition> at(std::uint32_t depth) const;

    private:
        std::vector<std::uint32_t> starts_;
        std::vector<StepPosition> steps_;
    };

    /// The least and the greatest depth among some places of a tree.
    [[nodiscard]] std::pair<std::uint32_t, std::uint32_t> depthsBetween(std::size_t first,
                                                                        std::size_t end) const;
    /// Of a row, the steps from the first that ends after a place.
    [[nodiscard]] std::span<const StepPosition> from(std::span<const StepPosition> row,
                                                     std::size_t place) const;

    bool isTree = false;
    /// By position.
    std::vector<Step> steps;
    // The rest is only for a tree.
    std::vector<std::uint32_t> depthByPlace;
    Rows rows, proofRows;
    /// The subgoals of the widest steps.
    absl::flat_hash_map<StepPosition, std::string> subgoals;
};

} // namespace konnex
