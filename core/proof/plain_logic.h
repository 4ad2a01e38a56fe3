#pragma once

// The checker's own unification and subsumption. They share nothing with the search but the term bank,
// so that a fault in the search cannot vouch for itself.

#include "core/logic/clause.h"

#include <functional>
#include <optional>

namespace konnex::plain {

/// An answer is one more kind of atom.
enum class Part : std::uint8_t { Conclusion, Condition, Answer };
struct Atom {
    Part part;
    Term term;
};
using Atoms = std::vector<Atom>;
using Substitution = absl::flat_hash_map<Term, Term>;

Term applied(TermBank& terms, Term term, const Substitution& substitution);

/// Variable n becomes 2n or 2n + 1, so that two clauses can be kept apart.
Term renamed(TermBank& terms, Term term, bool odd);

/// Applies the most general unifier of `a` and `b` to `atoms`. Returns false if there is none.
bool unifyAndApply(TermBank& terms, Term a, Term b, Atoms& atoms);

/// Puts `replacement` for each `subterm` in the arguments of an atom.
Term replacedIn(TermBank& terms, Term atom, Term subterm, Term replacement);

Term turnedRound(TermBank& terms, Term equation);

/// The same clause, with each equation written both ways.
Atoms withBothWays(TermBank& terms, Atoms atoms);

/// Whether a substitution turns every atom of `general` into one of `special`, and `suits`, if that is given.
/// The test can take exponential time, so after ten million tries the answer is no.
bool subsumes(const TermBank& terms, const Atoms& general, const Atoms& special,
              const std::function<bool(const Substitution&)>& suits = {});

} // namespace konnex::plain
