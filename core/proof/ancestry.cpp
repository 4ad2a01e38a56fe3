#include "core/proof/ancestry.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

namespace konnex {

std::vector<ClausePtr> derivationOf(const ClausePtr& clause) {
    std::vector<ClausePtr> found{clause};
    absl::flat_hash_set<const Clause*> seen{clause.get()};
    for (std::size_t next = 0; next < found.size(); ++next)
        for (const ClausePtr& parent : found[next]->from.parents)
            if (parent && seen.insert(parent.get()).second)
                found.push_back(parent);
    std::ranges::sort(found, {}, [](const ClausePtr& step) { return step->id; });
    return found;
}

absl::flat_hash_set<ClauseId> ancestryOf(std::vector<const Clause*> clauses) {
    absl::flat_hash_set<ClauseId> found;
    while (!clauses.empty()) {
        const Clause* clause = clauses.back();
        clauses.pop_back();
        if (clause != nullptr && found.insert(clause->id).second)
            clauses.insert(clauses.end(), {clause->from.parents[0].get(), clause->from.parents[1].get()});
    }
    return found;
}

} // namespace konnex
