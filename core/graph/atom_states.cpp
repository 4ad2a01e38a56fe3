#include "core/graph/atom_states.h"

#include <utility>

namespace konnex {

AtomStates::AtomStates(std::span<const AtomTraits> traits) {
    constexpr std::size_t longestUnshared = 8;
    if (traits.size() <= longestUnshared) {
        junctions_.resize(traits.size());
        for (std::size_t i = 0; i < traits.size(); ++i)
            junctions_[i].traits = traits[i];
        return;
    }
    slots_.reserve(traits.size());
    for (AtomTraits own : traits) {
        const std::uint32_t age = std::exchange(own.age, 0);
        if (junctions_.empty() || junctions_.back().traits != own)
            junctions_.emplace_back().traits = own;
        else
            ++junctions_.back().users;
        slots_.push_back({static_cast<std::uint32_t>(junctions_.size() - 1), age});
    }
}

void AtomStates::setTraits(AtomPosition atom, AtomTraits traits) {
    junctionOf(atom).traits = traits;
    if (!slots_.empty())
        slots_[atom].age = traits.age;
}

AtomStates::Junction& AtomStates::separate(AtomPosition first, std::uint32_t count) {
    Junction& shared = junctions_[slots_[first].junction];
    if (shared.users == count)
        return shared;
    shared.users -= count;
    Junction own = shared;
    own.users = count;
    for (Slot& slot : std::span(slots_).subspan(first, count))
        slot.junction = static_cast<std::uint32_t>(junctions_.size());
    return junctions_.emplace_back(std::move(own));
}

} // namespace konnex
