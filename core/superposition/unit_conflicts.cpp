#include "core/superposition/unit_conflicts.h"

namespace konnex {

void UnitConflicts::add(const ActiveClause& active) {
    if (active.atoms.size() != 1 || active.atoms[0].primitive)
        return;
    const Literal unit = active.atoms[0];
    const Site site{{active.clause->id, 0}};
    unitsOn(unit.side).insert(unit.atom, site);
    if (terms_->isEquation(unit.atom))
        unitsOn(unit.side).insert(
            held_.emplace_back(terms_->make(
                equalitySymbol, std::array{terms_->side(unit.atom, true), terms_->side(unit.atom, false)})),
            site);
}

bool UnitConflicts::arise(std::span<const Literal> result) {
    if (result.size() != 1 || terms_->isGround(result[0].atom))
        return false;
    const Literal unit = result[0];
    if (unit.side == Side::Condition && terms_->isEquation(unit.atom) &&
        unifier_.unify({terms_->side(unit.atom, false)}, {terms_->side(unit.atom, true)}))
        return true;
    return std::ranges::any_of(unitsOn(opposite(unit.side)).find(unit.atom, Retrieval::Unifiable),
                               [&](FingerprintIndex::Bucket* bucket) {
                                   return !active_->sitesIn(*bucket).empty() &&
                                          unifier_.unifyApart(unit.atom, bucket->term);
                               });
}

} // namespace konnex
