#pragma once

// A clause falls into components that share no variable, and is true only if one of them is true by itself.
// A case is an atom that stands for one component: see docs/prover.md.

#include "core/logic/clause.h"

#include <optional>

namespace konnex {

inline bool isCase(const TermBank& terms, Term atom) {
    return terms.hasKind(atom, SymbolKind::Case);
}

/// For each atom, the position of the first atom of its component.
std::vector<AtomPosition> componentsOf(const TermBank& terms, std::span<const Literal> literals);

/// The atoms of the component that one atom is in.
std::vector<Literal> componentAt(const TermBank& terms, std::span<const Literal> literals, AtomPosition atom);

/// Gives components their cases. Most variants get the same one. A lone atom with no variable has one case
/// for both sides, and the case is then on the atom's side. Any other case is a conclusion.
class CaseNames {
public:
    Literal nameFor(TermBank& terms, std::span<const Literal> component);
    /// Nothing if it has not been named.
    std::optional<Literal> find(TermBank& terms, std::span<const Literal> component) const;
    /// A term gets a name in the same way. Its arguments are the term's variables.
    Term abbreviationOf(TermBank& terms, Term term);

private:
    /// The keys are written out, so they outlast any collection of terms.
    absl::flat_hash_map<std::vector<std::uint32_t>, Symbol> names_;
};

} // namespace konnex
