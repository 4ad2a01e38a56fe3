#pragma once

#include "core/logic/unifier.h"
#include "core/superposition/active_set.h"

namespace konnex {

/// Notices that a result of one atom contradicts an active one. The last clause of a proof is often heavy,
/// and would otherwise wait long for its turn. This is Otter's unit conflict (McCune 1990).
class UnitConflicts {
public:
    UnitConflicts(TermBank& terms, ActiveSet& active, Budget& budget)
        : terms_(&terms), active_(&active), unifier_(terms), units_{{{terms, budget}, {terms, budget}}} {}

    void add(const ActiveClause& active);
    /// A result with no variable is never reported, since simplifying has dealt with that.
    bool arise(std::span<const Literal> result);

    void appendTerms(std::vector<Term>& roots) const {
        roots.insert(roots.end(), held_.begin(), held_.end());
    }

private:
    FingerprintIndex& unitsOn(Side side) { return units_.at(static_cast<std::size_t>(side)); }

    TermBank* terms_;
    ActiveSet* active_;
    Unifier unifier_;
    std::array<FingerprintIndex, 2> units_;
    /// The equations that were turned round.
    std::vector<Term> held_;
};

} // namespace konnex
