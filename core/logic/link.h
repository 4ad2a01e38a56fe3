#pragma once

#include "core/logic/clause.h"

namespace konnex {

/// Joins a condition and a matching conclusion, and stands for their resolvent.
struct Link {
    Occurrence condition;
    Occurrence conclusion;

    static Link between(Occurrence at, Side side, Occurrence partner) {
        return side == Side::Condition ? Link{at, partner} : Link{partner, at};
    }
    /// Both ends are in one clause: it is inherited, and never selected.
    [[nodiscard]] bool isPseudo() const { return condition.clause == conclusion.clause; }
    /// The ends in the order of their numbers, as the user sees them.
    [[nodiscard]] std::pair<Occurrence, Occurrence> ends() const {
        return std::minmax(condition, conclusion);
    }
    bool operator==(const Link&) const = default;
};

/// Joins two unifiable atoms on one side of a clause, the earlier one first.
struct FactorLink {
    Occurrence first;
    Occurrence second;

    bool operator==(const FactorLink&) const = default;
};

/// A step of the ordered calculus that has not been taken. The ends are those of a Derivation; a rule with
/// one parent has both in it.
struct OrderedLink {
    Rule rule = Rule::Resolution;
    std::array<bool, 2> reversed{};
    Occurrence first, second;
    /// Where the replaced subterm is in the first atom (see subterms.h), or which row a primitive takes.
    std::uint32_t place = 0;

    [[nodiscard]] bool hasTwoParents() const {
        return rule == Rule::Resolution || rule == Rule::Superposition || rule == Rule::Rewriting ||
               rule == Rule::SubsumptionResolution;
    }
    /// It works on the subterm at `place`.
    [[nodiscard]] bool hasASubterm() const {
        return rule == Rule::Superposition || rule == Rule::Rewriting || rule == Rule::Abbreviation;
    }
    /// Its result takes the place of the first parent.
    [[nodiscard]] bool simplifies() const {
        return rule == Rule::Rewriting || rule == Rule::SubsumptionResolution || rule == Rule::Condensation;
    }
    bool operator==(const OrderedLink&) const = default;
    bool operator<(const OrderedLink& other) const {
        return std::tie(first, second, rule, reversed, place) <
               std::tie(other.first, other.second, other.rule, other.reversed, other.place);
    }
};

enum class UnlinkCause : std::uint8_t { Resolved, Tautology, UnguardedTautology, ClauseDeleted, Ordered };

} // namespace konnex
