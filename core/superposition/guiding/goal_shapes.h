#pragma once

#include "core/logic/matcher.h"
#include "core/superposition/symbol_census.h"

namespace konnex {

/// The first 64 subterms of the goal, so that the bits of one word say which of them a term fits. To fit is
/// to unify if no variable came twice, which can be worked out from what the arguments fit.
class GoalShapes {
public:
    using Set = std::uint64_t;
    static constexpr Set all = ~Set{0};
    /// Any later arguments are taken to fit.
    static constexpr std::size_t mostArguments = 4;

    GoalShapes(const TermBank& terms, const SymbolCensus& census);

    [[nodiscard]] Set startingWith(Symbol symbol) const {
        const auto index = static_cast<std::size_t>(symbol);
        return index < bySymbol_.size() ? bySymbol_[index] : 0;
    }
    /// Those of `shapes` whose argument at `position` is a variable, or is among `fitted`.
    [[nodiscard]] Set withArgumentIn(Set shapes, std::size_t position, Set fitted) const;
    /// The size of the largest of `shapes` that is an instance of a term, or 0.
    std::uint32_t largestInstanceOf(Term term, Set shapes);

private:
    struct Shape {
        Term term;
        std::array<Set, mostArguments> arguments{};
    };

    /// Its own bit, or all for a variable and where no room is left.
    Set add(Term term);

    const TermBank* terms_;
    Matcher matcher_;
    /// Each comes after its arguments.
    std::vector<Shape> shapes_;
    std::vector<Set> bySymbol_;
};

} // namespace konnex
