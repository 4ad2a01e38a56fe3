#pragma once

#include "core/logic/link.h"
#include "core/superposition/active_set.h"

namespace konnex {

/// Links a clause that concludes x = y, such as "sets with the same members are equal", to each equation that
/// has to be shown. No ordering makes x = y eligible, so the calculus gets there only by a long way round
/// (Gupta, Kovács, Kragl and Voronkov 2014).
class Extensionality {
public:
    Extensionality(const TermBank& terms, const ActiveSet& active) : terms_(&terms), active_(&active) {}

    /// Appends those of a new active clause.
    void findLinks(const ActiveClause& given, std::vector<OrderedLink>& links);

private:
    [[nodiscard]] std::optional<AtomPosition> principleIn(const Clause& clause) const;

    const TermBank* terms_;
    const ActiveSet* active_;
    /// The atoms x = y, and the eligible conditions that are equations with no variable.
    std::vector<Occurrence> principles_, questions_;
};

} // namespace konnex
