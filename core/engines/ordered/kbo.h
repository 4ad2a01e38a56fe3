#pragma once

#include "core/engines/ordered/symbol_census.h"
#include "core/engines/ordered/tuning.h"

namespace konnex {

enum class Order : std::uint8_t { Less, Equal, Greater, Incomparable };

/// The Knuth-Bendix ordering, with weights and a precedence that are chosen from a problem's clauses.
/// Terms must be within `largestClause`.
class Kbo {
public:
    Kbo(const TermBank& terms, const SymbolCensus& census, const Tuning& tuning);

    Order compare(Term a, Term b);
    bool isGreater(Term a, Term b) { return weightOf(a) >= weightOf(b) && compare(a, b) == Order::Greater; }
    /// An equation is less than any other atom, and a conclusion less than the same atom as a condition.
    Order compare(const Literal& a, const Literal& b);

    /// Needed when terms have been collected.
    void forget() { termWeights_.clear(); }

private:
    std::uint32_t weightOf(Term term) {
        return symbolWeights_.empty() || !term.isApplication() ? terms_->size(term) : weigh(term);
    }
    std::uint32_t weigh(Term application);
    [[nodiscard]] std::uint64_t rankOf(Term term) const;
    Order compareEquations(const Literal& a, const Literal& b);
    /// Whether each variable occurs in `greater` at least as often as in `less`.
    bool covers(Term greater, Term less);
    void count(Term term, int change);

    const TermBank* terms_;
    bool predicatesFirst_;
    std::vector<std::uint32_t> ranks_, symbolWeights_, termWeights_;
    std::vector<int> balance_;
    std::size_t variables_ = 0;
};

} // namespace konnex
