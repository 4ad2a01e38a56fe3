// The search is A* over derivations (Hart, Nilsson and Raphael, 1968). A clause costs the number of distinct
// steps that derive it. A step takes at most one literal away, so its length is a bound on what is left to
// do. Only the cheapest derivation of a clause is kept, so a proof that shares more steps can be missed.

#include "core/teaching/solutions/nearness.h"

#include "core/teaching/solutions/plain_steps.h"

#include <algorithm>
#include <map>

namespace konnex {
namespace {

class NearestRefutation {
public:
    NearestRefutation(TermBank& terms, std::span<const Restriction> restrictions)
        : steps_(terms), subsumes_(terms), restrictions_(restrictions) {}

    std::optional<std::size_t> from(std::span<const ClausePtr> clauses) {
        constexpr std::size_t mostKept = 600;
        constexpr std::size_t mostWaiting = 100'000;
        for (const ClausePtr& clause : clauses)
            offer({clause, {}}, 0);
        while (!waiting_.empty() && kept_.size() < mostKept && waiting_.size() < mostWaiting) {
            auto node = waiting_.extract(waiting_.begin());
            Derived& next = node.mapped();
            const std::size_t cost = node.key().first - node.key().second;
            if (next.clause->isEmpty())
                return cost;
            if (isRedundant(*next.clause))
                continue;
            if (cost > 0)
                next.steps.push_back(kept_.size());
            assert(next.steps.size() == cost);
            kept_.push_back(std::move(next));
            for (const Derived& other : kept_)
                combine(kept_.back(), other);
        }
        return std::nullopt;
    }

private:
    struct Derived {
        ClausePtr clause;
        /// The kept clauses that had to be derived for it, in order.
        std::vector<std::size_t> steps;
    };

    void offer(Derived derived, std::size_t cost) {
        const std::size_t length = derived.clause->size();
        if (!derived.clause->isTautology())
            waiting_.emplace(std::pair(cost + length, length), std::move(derived));
    }

    bool isRedundant(const Clause& clause) {
        return std::ranges::any_of(kept_, [&](const Derived& old) {
            const auto keepsItsPrivilege = [&](Restriction own) {
                return hasAPrivilege(own, *old.clause, nullptr) || !hasAPrivilege(own, clause, nullptr);
            };
            return old.clause->size() <= clause.size() &&
                   std::ranges::all_of(restrictions_, keepsItsPrivilege) &&
                   subsumes_.holds(old.clause->literals, clause.literals);
        });
    }

    void combine(const Derived& a, const Derived& b) {
        const bool isAllowed = std::ranges::all_of(
            restrictions_, [&](Restriction own) { return allowsInASearch(own, *a.clause, *b.clause); });
        if (!isAllowed && &a != &b)
            return;
        for (ClausePtr& result : steps_.resultsOf(a.clause, b.clause)) {
            if (!isAllowed && result->from.rule != Rule::Factoring)
                continue;
            Derived derived{std::move(result), {}};
            std::ranges::set_union(a.steps, b.steps, std::back_inserter(derived.steps));
            const std::size_t cost = derived.steps.size() + 1;
            offer(std::move(derived), cost);
        }
    }

    PlainSteps steps_;
    SubsumptionTest subsumes_;
    std::span<const Restriction> restrictions_;
    /// By cost and length together, and then by length.
    std::multimap<std::pair<std::size_t, std::size_t>, Derived> waiting_;
    std::vector<Derived> kept_;
};

} // namespace

std::optional<std::size_t> stepsToARefutation(TermBank& terms, std::span<const ClausePtr> clauses,
                                              std::span<const Restriction> restrictions) {
    // A line is no property of two clauses, and every refutation has a linear counterpart.
    std::vector<Restriction> kept(restrictions.begin(), restrictions.end());
    std::erase(kept, Restriction::Linear);
    return NearestRefutation(terms, kept).from(clauses);
}

} // namespace konnex
