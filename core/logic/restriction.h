#pragma once

#include "core/logic/clause.h"

#include <span>
#include <string_view>

namespace konnex {

/// Which two clauses may be the parents of a step. Factoring and evaluation are never restricted.
enum class Restriction : std::uint8_t { None, Unit, Input, Linear, Support, Positive, Negative };

struct RestrictionWords {
    Restriction restriction;
    /// As an option and in an exercise, and then as it stands before the word "resolution".
    std::string_view name, adjective;
    /// What one parent must be.
    std::string_view demand;
};

std::span<const RestrictionWords> restrictions();
inline const RestrictionWords& wordsFor(Restriction restriction) {
    return restrictions()[static_cast<std::size_t>(restriction)];
}

/// The clause that this one is a factor of, or else itself. A factor stands in for its parent.
const Clause& unfactored(const Clause& clause);
bool isAncestorOf(const Clause& ancestor, const Clause& clause);

/// For a person, who follows one line. `newest` is the last resolvent, or null before the first.
bool allows(Restriction restriction, const Clause& a, const Clause& b, const Clause* newest);
/// For a search, which tries many lines. In a linear one, a parent is an input clause or an ancestor of the
/// other.
bool allowsInASearch(Restriction restriction, const Clause& a, const Clause& b);

/// Whether a restriction favours a clause for where it has come from, and not for what it says.
bool hasAPrivilege(Restriction restriction, const Clause& clause, const Clause* newest);

/// Those of linear, input, unit and set of support that a derivation keeps to. Parents come before their
/// children.
std::vector<Restriction> restrictionsKeptBy(std::span<const ClausePtr> derivation);

} // namespace konnex
