#pragma once

#include "core/question/problem.h"

namespace konnex {

/// How the symbols of a problem are used, not counting the axioms of equality.
struct SymbolCensus {
    struct Use {
        std::uint32_t occurrences = 0;
        /// How many assumptions lie between it and the goal. 0 if it is in the goal.
        std::uint32_t distance = ~0U;
        bool isPredicate = false;
    };

    explicit SymbolCensus(const Problem& problem);
    /// Of some of its clauses, or of what they have been rewritten to.
    SymbolCensus(const Problem& problem, std::vector<ClausePtr> counted);

    [[nodiscard]] bool isInGoal(Symbol symbol) const {
        return static_cast<std::size_t>(symbol) < uses.size() &&
               uses[static_cast<std::size_t>(symbol)].distance == 0;
    }

    /// At most 6, which a symbol that the goal does not lead to has too.
    [[nodiscard]] std::uint32_t distanceOf(Symbol symbol) const {
        return static_cast<std::size_t>(symbol) < uses.size()
                   ? std::min(uses[static_cast<std::size_t>(symbol)].distance, 6U)
                   : 0;
    }

    /// By symbol.
    std::vector<Use> uses;
    std::vector<ClausePtr> clauses;
    /// How many symbols a derived clause may have.
    std::uint64_t largestResult = 0;
    bool concludesEquations = false;
    bool hasPredicateAsFunction = false;
};

} // namespace konnex
