#include "core/superposition/joinability.h"

#include "core/logic/subterms.h"
#include "core/logic/term_walk.h"

#include <numeric>

namespace konnex {

bool seemsJoinable(TermBank& terms, Rewriter& rewriter, Term equation) {
    if (!rewriter.hasHadAnUnorientedRule())
        return false;
    constexpr std::size_t mostOrders = 24;
    constexpr std::size_t stride = 7919; // A prime, so that no order comes twice.
    const std::size_t variables = variablesOf(terms, equation).size();
    std::size_t orders = 1;
    for (std::size_t i = 2; i <= variables; ++i)
        orders = std::min(orders * i, mostOrders);
    std::vector<std::int32_t> ranks(variables);
    std::vector<Term> stack;
    for (std::size_t order = 0; order < orders; ++order) {
        std::iota(ranks.begin(), ranks.end(), 0);
        for (std::size_t i = 1, digits = order * stride; i < variables; digits /= ++i)
            std::swap(ranks[i], ranks[digits % (i + 1)]);
        // Integers serve as constants that the ordering knows, and these are too low to be in use.
        const auto constantFor = [&](Term variable) {
            return Term::smallInteger(ranks.at(variable.number()) - Term::largestSmallInteger);
        };
        const Term joined = rewriter.normalAtom(instanceOf(terms, equation, constantFor, stack), false);
        if (terms.side(joined, false) != terms.side(joined, true))
            return false;
    }
    return true;
}

} // namespace konnex
