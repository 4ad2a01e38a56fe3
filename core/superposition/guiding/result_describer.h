#pragma once

#include "core/superposition/guiding/goal_shapes.h"
#include "core/superposition/guiding/link_traits.h"

namespace konnex {

struct TraitCounts {
    std::uint32_t& operator[](LinkTrait trait) { return values[static_cast<std::size_t>(trait)]; }
    void raise(LinkTrait trait, std::uint32_t value) { (*this)[trait] = std::max((*this)[trait], value); }
    void set(LinkTrait trait, bool isTrue) { (*this)[trait] = isTrue ? 3 : 0; }

    std::array<std::uint32_t, linkTraitCount> values{};
};

/// Counts the traits that a clause has by itself, in one walk over it.
class ResultDescriber {
public:
    ResultDescriber(const Problem& problem, const SymbolCensus& census);

    void noteActive(const Clause& clause) { mark(clause, inActive); }
    /// Adds to `counts`, and returns a hash of the clause.
    std::uint32_t describe(std::span<const Literal> literals, TraitCounts& counts);

private:
    /// Where a term, or a symbol under another, has been seen.
    static constexpr std::uint8_t inGoal = 1, inInput = 2, inActive = 4;
    /// Variables, by their numbers modulo 64.
    using Variables = std::uint64_t;

    struct SymbolTraits {
        /// The trait that counts it, if one does.
        std::optional<LinkTrait> counted;
        std::uint8_t distance = 0, rarity = 0;
    };
    /// What a walk has found out about one term.
    struct Summary {
        GoalShapes::Set fitted = GoalShapes::all;
        Variables variables = 0;
        std::uint32_t hash = 0, nesting = 0;
    };
    struct Component {
        Variables variables = 0;
        std::uint32_t size = 0;
    };

    [[nodiscard]] std::size_t indexOfPair(Term above, std::uint32_t position) const;
    void mark(const Clause& clause, std::uint8_t where);
    [[nodiscard]] std::uint8_t marksOf(Term term) const {
        return term.number() < termMarks_.size() ? termMarks_[term.number()] : 0;
    }

    Summary walk(Term term);
    void countSymbol(Symbol symbol);
    void countCompound(Term term, const Summary& summary);
    Summary walkEquation(const Literal& literal);
    Summary walkPredication(const Literal& literal);
    void joinComponents(Component added);

    const TermBank* terms_;
    GoalShapes shapes_;
    std::vector<SymbolTraits> symbols_;
    /// Only terms that the search holds on to are marked, so their numbers are never used again.
    std::vector<std::uint8_t> termMarks_, pairMarks_;

    // Of the present walk.
    TraitCounts* counts_ = nullptr;
    Variables seen_ = 0, repeated_ = 0;
    std::uint64_t seenSymbols_ = 0;
    std::array<std::uint64_t, 8> seenTerms_{};
    std::vector<Component> components_;
};

} // namespace konnex
