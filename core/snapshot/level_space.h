#pragma once

#include "core/logic/clause.h"

#include <optional>
#include <string>

namespace konnex {

/// All the clauses that some calculi can derive, level by level. Variants are one clause.
struct LevelSpace {
    struct Entry {
        std::string text;
        ClauseKind kind = ClauseKind::Rule;
        bool fromGoal = false;
        /// The first at which any of the calculi has it.
        std::uint32_t level = 0;
        /// In a run: a proof uses it, or else the newest clause does.
        bool isNeeded = false;
    };
    struct Step {
        /// Indexes of clauses. A factor or an evaluation has the same parent twice.
        std::uint32_t result = 0;
        std::array<std::uint32_t, 2> parents{};
    };
    struct Count {
        /// Those that are new, and all the steps, whether or not they give those.
        std::size_t clauses = 0, derivations = 0;
    };
    struct Calculus {
        /// Without the input.
        [[nodiscard]] Count total() const;
        [[nodiscard]] bool isOutOfTime() const;

        std::string name;
        /// From level 0.
        std::vector<Count> levels = {};
        std::vector<Step> steps = {};
        /// The first that has the empty clause.
        std::optional<std::uint32_t> levelOfProof = {};
        /// Why there may be more. Empty if this is all.
        std::string obstacle = {};
        bool isLastLevelWhole = true;
    };

    std::vector<Entry> clauses;
    std::vector<Calculus> calculi;
    /// The calculus that the options ask for.
    std::size_t own = 0;
    /// Its one calculus is the steps of a search, and a clause that was derived twice is there twice.
    bool isOfARun = false;
};

/// `Plain resolution derives 18 clauses in 48 ways, and □ at level 3. That is all.`
std::string summaryOf(const LevelSpace::Calculus& calculus);

} // namespace konnex
