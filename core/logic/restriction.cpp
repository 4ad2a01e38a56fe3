#include "core/logic/restriction.h"

#include <absl/container/flat_hash_set.h>

namespace konnex {

std::span<const RestrictionWords> restrictions() {
    static constexpr auto all = std::to_array<RestrictionWords>({
        {Restriction::None, "none", "unrestricted", "any clause"},
        {Restriction::Unit, "unit", "unit", "a clause of one atom"},
        {Restriction::Input, "input", "input", "an input clause"},
        {Restriction::Linear, "linear", "linear", "the newest resolvent"},
        {Restriction::Support, "support", "set-of-support", "the goal, or a clause that descends from it"},
        {Restriction::Positive, "positive", "positive", "a clause with only positive literals"},
        {Restriction::Negative, "negative", "negative", "a clause with only negative literals"},
    });
    return all;
}

const Clause& unfactored(const Clause& clause) {
    const Clause* own = &clause;
    while (own->from.rule == Rule::Factoring)
        own = own->from.parents[0].get();
    return *own;
}

bool isAncestorOf(const Clause& ancestor, const Clause& clause) {
    absl::flat_hash_set<const Clause*> seen;
    for (std::vector<const Clause*> pending{&clause}; !pending.empty();) {
        const Clause* next = pending.back();
        pending.pop_back();
        if (next->id == ancestor.id)
            return true;
        for (const ClausePtr& parent : next->from.parents)
            if (parent && parent->id >= ancestor.id && seen.insert(parent.get()).second)
                pending.push_back(parent.get());
    }
    return false;
}

bool allows(Restriction restriction, const Clause& a, const Clause& b, const Clause* newest) {
    const auto qualifies = [&](const Clause& parent) {
        switch (restriction) {
        case Restriction::Unit: return parent.size() == 1;
        case Restriction::Input: return unfactored(parent).depth == 0;
        case Restriction::Linear: return newest == nullptr || unfactored(parent).id == newest->id;
        case Restriction::Support: return parent.fromGoal;
        case Restriction::Positive: return parent.isAssertion();
        case Restriction::Negative: return parent.isDenial();
        case Restriction::None: break;
        }
        return true;
    };
    return qualifies(a) || qualifies(b);
}

bool allowsInASearch(Restriction restriction, const Clause& a, const Clause& b) {
    if (restriction != Restriction::Linear)
        return allows(restriction, a, b, nullptr);
    return allows(Restriction::Input, a, b, nullptr) || isAncestorOf(unfactored(a), b) ||
           isAncestorOf(unfactored(b), a);
}

bool hasAPrivilege(Restriction restriction, const Clause& clause, const Clause* newest) {
    return (restriction == Restriction::Input || restriction == Restriction::Linear ||
            restriction == Restriction::Support) &&
           allows(restriction, clause, clause, newest);
}

std::vector<Restriction> restrictionsKeptBy(std::span<const ClausePtr> derivation) {
    std::vector kept{Restriction::Linear, Restriction::Input, Restriction::Unit, Restriction::Support};
    const Clause* newest = nullptr;
    for (const ClausePtr& step : derivation) {
        const Derivation& from = step->from;
        if (from.rule == Rule::Input || from.rule == Rule::Factoring)
            continue;
        if (from.rule != Rule::Resolution)
            return {};
        std::erase_if(
            kept, [&](Restriction own) { return !allows(own, *from.parents[0], *from.parents[1], newest); });
        newest = step.get();
    }
    return newest == nullptr ? std::vector<Restriction>() : kept;
}

} // namespace konnex
