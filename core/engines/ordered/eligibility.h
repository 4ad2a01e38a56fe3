#pragma once

#include "core/engines/ordered/active_set.h"

namespace konnex {

/// Decides which atoms of a clause get links: one selected condition, or else all the maximal conclusions.
class Eligibility {
public:
    Eligibility(const TermBank& terms, Kbo& kbo, ActiveSet& active, Tuning::Selection selection)
        : terms_(&terms), kbo_(&kbo), active_(&active), selection_(selection) {}

    /// `ready` is a primitive condition that can be evaluated, if there is one.
    void mark(ActiveClause& active, std::optional<AtomPosition> ready);

private:
    void findMaximal(const Clause& clause);
    std::optional<AtomPosition> select(const Clause& clause);
    /// The condition with the lowest is selected.
    std::array<std::int64_t, 4> rankOf(const Clause& clause, AtomPosition position);
    std::int64_t expectedLinks(const Literal& literal);

    const TermBank* terms_;
    Kbo* kbo_;
    ActiveSet* active_;
    Tuning::Selection selection_;
    std::vector<AtomPosition> maximal_;
};

} // namespace konnex
