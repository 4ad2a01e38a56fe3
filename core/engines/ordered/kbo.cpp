#include "core/engines/ordered/kbo.h"

// The ordering of Knuth and Bendix (1970): s > t if s has each variable at least as often as t, and is
// heavier, or is as heavy and greater by its first symbol and then by its arguments from left to right.

#include "core/logic/subterms.h"

#include <numeric>
#include <utility>

namespace konnex {

namespace {

std::array<std::int64_t, 3> precedenceKey(const SymbolCensus::Use& use, std::int64_t arity,
                                          Tuning::Precedence precedence) {
    const std::int64_t rarity = -std::int64_t{use.occurrences};
    const std::int64_t kind = use.isPredicate ? 2 : std::min<std::int64_t>(arity, 1); // Constants are least.
    switch (precedence) {
    case Tuning::Precedence::Rare: return {kind, rarity, arity};
    case Tuning::Precedence::Frequent: return {kind, -rarity, arity};
    case Tuning::Precedence::ManyArguments: return {kind, arity, rarity};
    case Tuning::Precedence::FewArguments: return {kind, -arity, rarity};
    case Tuning::Precedence::FarFromGoal: return {use.isPredicate ? 1 : 0, use.distance, rarity};
    case Tuning::Precedence::Unary: break;
    }
    return {kind, arity == 1 ? 1 : 0, rarity};
}

std::vector<std::uint32_t> weightsByRarity(const TermBank& terms, const SymbolCensus& census) {
    std::vector<std::uint32_t> counts;
    for (const SymbolCensus::Use& use : census.uses)
        counts.push_back(use.occurrences);
    std::ranges::sort(counts);
    counts.erase(std::unique(counts.begin(), counts.end()), counts.end());
    std::vector<std::uint32_t> weights;
    for (std::uint32_t i = 0; i < census.uses.size(); ++i) {
        const auto rank = static_cast<std::uint32_t>(
            counts.end() - std::ranges::lower_bound(counts, census.uses[i].occurrences));
        weights.push_back(terms.symbols().arity(Symbol{i}) == 0 ? 1 : rank);
    }
    return weights;
}

} // namespace

Kbo::Kbo(const TermBank& terms, const SymbolCensus& census, const Tuning& tuning)
    : terms_(&terms), predicatesFirst_(tuning.predicatesFirst), ranks_(census.uses.size()) {
    std::vector<std::uint32_t> symbols(census.uses.size());
    std::iota(symbols.begin(), symbols.end(), 0);
    std::ranges::stable_sort(symbols, {}, [&](std::uint32_t i) {
        return precedenceKey(census.uses[i], terms.symbols().arity(Symbol{i}), tuning.precedence);
    });
    for (std::uint32_t rank = 0; rank < symbols.size(); ++rank)
        ranks_[symbols[rank]] = rank;
    if (tuning.weights == Tuning::Weights::ByRarity)
        symbolWeights_ = weightsByRarity(terms, census);
    const auto top = std::find_if(symbols.rbegin(), symbols.rend(), [&](std::uint32_t i) {
        return census.uses[i].occurrences > 0 && !census.uses[i].isPredicate;
    });
    if (tuning.weights == Tuning::Weights::WeightlessTop && top != symbols.rend() &&
        terms.symbols().arity(Symbol{*top}) == 1 && !census.hasPredicateAsFunction) {
        symbolWeights_.assign(ranks_.size(), 1);
        symbolWeights_[*top] = 0;
    }
    for (std::uint32_t i = 0; tuning.weights == Tuning::Weights::ByArity && i < ranks_.size(); ++i)
        symbolWeights_.push_back(1 + terms.symbols().arity(Symbol{i}));
}

std::uint32_t Kbo::weigh(Term application) {
    if (application.number() >= termWeights_.size())
        termWeights_.resize(application.number() + application.number() / 2 + 1);
    if (termWeights_[application.number()] == 0) {
        const auto symbol = static_cast<std::size_t>(terms_->symbol(application));
        std::uint32_t weight = symbol < symbolWeights_.size() ? symbolWeights_[symbol] : 1;
        for (const Term argument : terms_->arguments(application))
            weight += weightOf(argument);
        termWeights_[application.number()] = weight;
    }
    return termWeights_[application.number()];
}

// Small integers come first, and then the large ones that evaluation has made since the census.
std::uint64_t Kbo::rankOf(Term term) const {
    if (!term.isApplication())
        return term.bits();
    const auto symbol = static_cast<std::size_t>(terms_->symbol(term));
    return symbol < ranks_.size() ? (std::uint64_t{2} << 32U) + ranks_[symbol]
                                  : (std::uint64_t{1} << 32U) + symbol;
}

Order Kbo::compare(Term a, Term b) {
    if (a == b)
        return Order::Equal;
    if (b.isVariable())
        return occursIn(*terms_, b, a) ? Order::Greater : Order::Incomparable;
    if (a.isVariable())
        return occursIn(*terms_, a, b) ? Order::Less : Order::Incomparable;
    Order order = Order::Equal;
    if (const std::uint32_t first = weightOf(a), second = weightOf(b); first != second)
        order = first > second ? Order::Greater : Order::Less;
    else if (terms_->head(a) != terms_->head(b))
        order = rankOf(a) > rankOf(b) ? Order::Greater : Order::Less;
    for (std::uint32_t i = 0; order == Order::Equal; ++i)
        order = compare(terms_->argument(a, i), terms_->argument(b, i));
    if (order == Order::Incomparable)
        return order;
    return (order == Order::Greater ? covers(a, b) : covers(b, a)) ? order : Order::Incomparable;
}

bool Kbo::covers(Term greater, Term less) {
    if (terms_->isGround(less) || terms_->isGround(greater))
        return terms_->isGround(less);
    count(greater, 1);
    count(less, -1);
    bool covered = true;
    for (; variables_ > 0; --variables_)
        covered = std::exchange(balance_[variables_ - 1], 0) >= 0 && covered;
    return covered;
}

void Kbo::count(Term term, int change) {
    for (const Term argument : terms_->arguments(term)) {
        if (argument.isVariable()) {
            variables_ = std::max<std::size_t>(variables_, argument.number() + 1);
            if (variables_ > balance_.size())
                balance_.resize(2 * variables_);
            balance_[argument.number()] += change;
        } else if (terms_->openSize(argument) > 0) {
            count(argument, change);
        }
    }
}

Order Kbo::compare(const Literal& a, const Literal& b) {
    const bool equation = terms_->isEquation(a.atom);
    if (equation != terms_->isEquation(b.atom))
        return equation ? Order::Less : Order::Greater;
    if (equation)
        return compareEquations(a, b);
    if (a.atom == b.atom && a.side != b.side)
        return a.side == Side::Condition ? Order::Greater : Order::Less;
    if (predicatesFirst_ && terms_->symbol(a.atom) != terms_->symbol(b.atom))
        return rankOf(a.atom) > rankOf(b.atom) ? Order::Greater : Order::Less;
    return compare(a.atom, b.atom);
}

// As multisets: {s, t} for a conclusion, and {s, s, t, t} for a condition.
Order Kbo::compareEquations(const Literal& a, const Literal& b) {
    const auto multisetOf = [&](const Literal& literal) {
        absl::InlinedVector<Term, 4> sides;
        for (const Term side : terms_->arguments(literal.atom))
            sides.insert(sides.end(), literal.side == Side::Condition ? 2 : 1, side);
        return sides;
    };
    auto first = multisetOf(a);
    auto second = multisetOf(b);
    for (std::size_t i = first.size(); i-- > 0;) {
        if (auto* common = std::ranges::find(second, first[i]); common != second.end()) {
            second.erase(common);
            first.erase(first.begin() + i);
        }
    }
    if (first.empty() && second.empty())
        return Order::Equal;
    first.erase(std::unique(first.begin(), first.end()), first.end());
    second.erase(std::unique(second.begin(), second.end()), second.end());
    const auto dominates = [&](const auto& greater, const auto& less) {
        return std::ranges::all_of(less, [&](Term small) {
            return std::ranges::any_of(greater, [&](Term large) { return isGreater(large, small); });
        });
    };
    if (dominates(first, second))
        return Order::Greater;
    return dominates(second, first) ? Order::Less : Order::Incomparable;
}

} // namespace konnex
