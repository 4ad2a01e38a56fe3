#pragma once

#include "core/graph/partner_set.h"
#include "core/logic/input_clause.h"

namespace konnex {

/// What the graph knows of an atom, apart from its links.
struct AtomTraits {
    Arrow arrow;
    /// It is an end of a link that was deleted as a tautology.
    bool lostLink = false;
    /// It is wanted even while it has no link: the conclusion of a lemma, or one that a surrogate subgoal may
    /// call.
    bool kept = false;
    /// Under the ordered policy: it may have links. A clause with no such atom waits to be simplified.
    bool eligible = false;
    /// The depth of the clause that first brought it in.
    std::uint32_t age = 0;
    /// How many solutions of a primitive have been used.
    std::uint32_t rowsTaken = 0;

    bool operator==(const AtomTraits&) const = default;
};

/// A view of one atom of the graph, which lasts until its clause changes.
struct AtomState {
    const PartnerSet& partners;
    /// Not counting pseudo-links.
    std::uint32_t links;
    AtomTraits traits;
};

/// The links and traits of the atoms of a clause.
///
/// In a long clause, atoms that have the same partners share them, as they share a junction in the picture.
/// An atom gets a copy of its own when it changes. So a goal that has grown by left recursion costs a few
/// bytes for each atom, however many links it has.
class AtomStates {
public:
    /// What atoms may share. Their ages are kept apart.
    struct Junction {
        [[no_unique_address]] PartnerSet partners; // So that `links` can lie in its padding.
        std::uint32_t links = 0;
        AtomTraits traits;
        std::uint32_t users = 1;
    };

    class Iterator {
    public:
        using value_type = AtomState;           // NOLINT(readability-identifier-naming)
        using difference_type = std::ptrdiff_t; // NOLINT(readability-identifier-naming)

        Iterator(const AtomStates& states, AtomPosition at) : states_(&states), at_(at) {}
        AtomState operator*() const { return (*states_)[at_]; }
        Iterator& operator++() {
            ++at_;
            return *this;
        }
        void operator++(int) { ++at_; }
        bool operator==(std::default_sentinel_t /*end*/) const { return at_ == states_->size(); }

    private:
        const AtomStates* states_;
        AtomPosition at_;
    };

    AtomStates() = default;
    /// With no links.
    explicit AtomStates(std::span<const AtomTraits> traits);

    [[nodiscard]] std::size_t size() const { return slots_.empty() ? junctions_.size() : slots_.size(); }
    [[nodiscard]] bool empty() const { return junctions_.empty(); }
    [[nodiscard]] AtomState operator[](std::size_t atom) const {
        const Junction& junction = junctions_[slots_.empty() ? atom : slots_[atom].junction];
        AtomState state{junction.partners, junction.links, junction.traits};
        if (!slots_.empty())
            state.traits.age = slots_[atom].age;
        return state;
    }
    [[nodiscard]] AtomState front() const { return (*this)[0]; }
    [[nodiscard]] Iterator begin() const { return {*this, 0}; }
    [[nodiscard]] static std::default_sentinel_t end() { return {}; }

    [[nodiscard]] bool share(AtomPosition a, AtomPosition b) const {
        return !slots_.empty() && slots_[a].junction == slots_[b].junction;
    }

    /// A junction for these atoms alone, to be changed. They must share one already.
    Junction& junctionOf(AtomPosition first, std::uint32_t count = 1) {
        return slots_.empty() ? junctions_[first] : separate(first, count);
    }
    void setTraits(AtomPosition atom, AtomTraits traits);

private:
    struct Slot {
        std::uint32_t junction, age;
    };

    Junction& separate(AtomPosition first, std::uint32_t count);

    absl::InlinedVector<Junction, 2> junctions_;
    /// Empty in a short clause, where each atom has the junction at its own position.
    std::vector<Slot> slots_;
};

} // namespace konnex
