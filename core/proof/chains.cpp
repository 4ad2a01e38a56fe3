#include "core/proof/chains.h"

#include <algorithm>

namespace konnex {

bool areRefutedBy(std::span<const ClausePtr> premises, const Chains& chains) {
    // Atom n is 2n as a conclusion, and 2n + 1 as a condition.
    absl::flat_hash_map<Term, std::uint32_t> numbers;
    std::vector<std::vector<std::uint32_t>> clauses;
    for (const ClausePtr& premise : premises) {
        std::vector<std::uint32_t>& clause = clauses.emplace_back();
        for (const Literal& literal : premise->literals)
            clause.push_back(2 * numbers.try_emplace(literal.atom, numbers.size()).first->second +
                             (literal.side == Side::Condition ? 1 : 0));
    }

    std::vector<bool> isHeld(2 * numbers.size());
    for (const std::vector<std::uint32_t>& chain : chains) {
        std::vector<std::uint32_t> met;
        for (const std::uint32_t& link : chain) {
            if (link >= clauses.size())
                return false;
            const std::vector<std::uint32_t>& clause = clauses[link];
            const auto pivot =
                std::ranges::find_if(clause, [&](std::uint32_t literal) { return isHeld[literal ^ 1U]; });
            if (pivot != clause.end())
                isHeld[*pivot ^ 1U] = false;
            else if (&link != chain.data())
                return false;
            for (const std::uint32_t literal : clause)
                if (pivot == clause.end() || literal != *pivot)
                    isHeld[met.emplace_back(literal)] = true;
        }
        std::vector<std::uint32_t>& result = clauses.emplace_back();
        for (const std::uint32_t literal : met) {
            if (isHeld[literal])
                result.push_back(literal);
            isHeld[literal] = false;
        }
    }
    return !chains.empty() && std::ranges::none_of(chains, &std::vector<std::uint32_t>::empty) &&
           clauses.back().empty();
}

} // namespace konnex
