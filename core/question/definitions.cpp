#include "core/question/definitions.h"

// Tseitin's renaming, with the polarities of Plaisted and Greenbaum, and only where it saves clauses
// (Nonnengart and Weidenbach, "Computing small clause normal forms", 2001).

#include "core/platform/stack.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace konnex {
namespace {

/// Below this many clauses the textbook's plain distribution is kept.
constexpr double mostDistributed = 24;

/// How many clauses a formula gives, and its negation.
struct Count {
    double positive = 1, negative = 1;

    [[nodiscard]] Count flipped() const { return {negative, positive}; }
};

struct Polarity {
    bool positive, negative;

    [[nodiscard]] Polarity flipped() const { return {negative, positive}; }
};

class Definer {
public:
    Definer(TermBank& terms, FreshSymbols& fresh, ClausalForm& record)
        : terms_(&terms), fresh_(&fresh), record_(&record) {}

    Formula define(Formula formula) {
        visit(formula, {true, false});
        if (!definitions_.empty())
            record_->abbreviated = formula;
        definitions_.insert(definitions_.begin(), std::move(formula));
        return Formula::junction(Formula::Kind::And, std::move(definitions_));
    }

private:
    static Polarity polarityOf(const Formula& formula, std::size_t part, Polarity outer) {
        if (formula.kind == Formula::Kind::Iff)
            return {true, true};
        return formula.kind == Formula::Kind::Not || (formula.kind == Formula::Kind::Implies && part == 0)
                   ? outer.flipped()
                   : outer;
    }

    Count visit(Formula& formula, Polarity polarity) {
        if (isStackLow())
            return onAFreshStack([&] { return visit(formula, polarity); });
        std::vector<Count> counts;
        for (std::size_t i = 0; i < formula.parts.size(); ++i)
            counts.push_back(visit(formula.parts[i], polarityOf(formula, i, polarity)));
        if (counts.size() < 2)
            return counts.empty()                       ? Count{}
                   : formula.kind == Formula::Kind::Not ? counts[0].flipped()
                                                        : counts[0];
        return formula.kind == Formula::Kind::Iff ? limitEquivalence(formula, counts)
                                                  : limitProduct(formula, counts, polarity);
    }

    /// A disjunction multiplies the clauses of its parts, and so does a negated conjunction.
    Count limitProduct(Formula& formula, std::vector<Count>& counts, Polarity polarity) {
        const bool conjunction = formula.kind == Formula::Kind::And;
        for (std::size_t i = 0; i < counts.size(); ++i)
            if (conjunction || (formula.kind == Formula::Kind::Implies && i == 0))
                counts[i] = counts[i].flipped();
        const bool multiplies = conjunction ? polarity.negative : polarity.positive;
        std::vector<std::size_t> order(counts.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](std::size_t i) { return counts[i].positive; });
        Count whole{1, 0};
        for (const std::size_t i : order) {
            if (multiplies && whole.positive > 1 && whole.positive * counts[i].positive > mostDistributed) {
                name(formula.parts[i], polarityOf(formula, i, polarity));
                counts[i] = {};
            }
            whole = {std::min(whole.positive * counts[i].positive, 1e30),
                     whole.negative + counts[i].negative};
        }
        return conjunction ? whole.flipped() : whole;
    }

    Count limitEquivalence(Formula& formula, std::vector<Count>& counts) {
        for (;;) {
            const Count a = counts[0];
            const Count b = counts[1];
            const Count whole{a.negative * b.positive + a.positive * b.negative,
                              a.positive * b.positive + a.negative * b.negative};
            if (std::max(whole.positive, whole.negative) <= mostDistributed)
                return whole;
            const std::size_t larger = a.positive + a.negative > b.positive + b.negative ? 0 : 1;
            name(formula.parts[larger], {true, true});
            counts[larger] = {};
        }
    }

    /// Only the half of the definition that the part's place calls for is added.
    void name(Formula& part, Polarity polarity) {
        const std::vector<Term> free = freeVariablesOf(*terms_, part);
        const Formula atom = Formula::ofAtom(fresh_->apply("def", free));
        Formula meaning = std::exchange(part, atom);
        record_->definitions.push_back({atom.atom, meaning});
        definitions_.push_back(Formula::quantified(
            Formula::Kind::ForAll, free,
            polarity.positive
                ? Formula::binary(polarity.negative ? Formula::Kind::Iff : Formula::Kind::Implies, atom,
                                  std::move(meaning))
                : Formula::binary(Formula::Kind::Implies, std::move(meaning), atom)));
    }

    TermBank* terms_;
    FreshSymbols* fresh_;
    ClausalForm* record_;
    std::vector<Formula> definitions_;
};

} // namespace

Formula withDefinitions(TermBank& terms, FreshSymbols& fresh, Formula formula, ClausalForm& record) {
    return Definer(terms, fresh, record).define(std::move(formula));
}

} // namespace konnex
