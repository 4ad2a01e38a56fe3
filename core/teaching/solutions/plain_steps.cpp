#include "core/teaching/solutions/plain_steps.h"

namespace konnex {

ClausePtr PlainSteps::resolvent(const ClausePtr& caller, AtomPosition condition, const ClausePtr& procedure,
                                AtomPosition conclusion) {
    if (caller->literals[condition].primitive ||
        !unifier_.unifyApart(caller->literals[condition].atom, procedure->literals[conclusion].atom))
        return nullptr;
    return std::make_shared<const Clause>(resolver_.resolve(caller, condition, procedure, conclusion).clause);
}

std::vector<ClausePtr> PlainSteps::resultsOf(const ClausePtr& a, const ClausePtr& b) {
    std::vector<ClausePtr> results;
    for (AtomPosition i = 0; i < a->size(); ++i) {
        for (AtomPosition j = a == b ? i + 1 : 0; j < b->size(); ++j) {
            const Literal& first = a->literals[i];
            const Literal& second = b->literals[j];
            if (first.side != second.side)
                results.push_back(first.side == Side::Condition ? resolvent(a, i, b, j)
                                                                : resolvent(b, j, a, i));
            else if (a == b && unifier_.unify({first.atom}, {second.atom}))
                results.push_back(std::make_shared<const Clause>(resolver_.factor(a, i, j).clause));
        }
    }
    std::erase(results, nullptr);
    return results;
}

} // namespace konnex
