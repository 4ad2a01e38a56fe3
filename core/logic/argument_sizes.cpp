#include "core/logic/argument_sizes.h"

#include "core/logic/wide_hash.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <numeric>

namespace konnex {

void ArgumentSizes::add(const TermBank& terms, Term atom) {
    constexpr std::uint32_t largest = 1U << 30U;
    for (std::uint32_t i = 0; i < terms.arity(atom); ++i) {
        const Term argument = terms.argument(atom, i);
        const std::uint32_t size = argument.isSmallInteger()
                                       ? 1 + static_cast<std::uint32_t>(std::abs(argument.value()))
                                   : terms.isInteger(argument) ? largest
                                                               : terms.size(argument);
        std::uint32_t& sum = sizes.at(std::min<std::size_t>(i, sizes.size() - 1));
        sum = std::min(largest, sum + size);
    }
}

std::uint64_t ArgumentSizes::total() const {
    return std::accumulate(sizes.begin(), sizes.end(), std::uint64_t{0});
}

bool ArgumentSizes::keepsUpWith(const ArgumentSizes& earlier) const {
    return total() == earlier.total() || std::ranges::equal(sizes, earlier.sizes, std::greater_equal());
}

// Distinct subterms are numbered as they are met, so a shared one is visited once, and the names of the
// variables drop out.
std::uint64_t variantHashOf(const TermBank& terms, Term root) {
    absl::flat_hash_map<Term, std::size_t> numbers{{root, 0}};
    std::vector<Term> met{root};
    std::uint64_t hash = 0;
    for (std::size_t next = 0; next < met.size(); ++next) {
        const Term term = met[next];
        hash = wideHashOf(hash, term.isVariable() ? Term::variable(0).bits() : terms.head(term));
        for (const Term argument : terms.arguments(term)) {
            const auto [known, isNew] = numbers.try_emplace(argument, met.size());
            if (isNew)
                met.push_back(argument);
            hash = wideHashOf(hash, known->second);
        }
    }
    return hash;
}

} // namespace konnex
