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

} // namespace konnex
