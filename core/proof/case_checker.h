#pragma once

#include "core/proof/plain_logic.h"

namespace konnex {

/// Replays the two rules of splitting. Both follow from the definition of a case, which is that it is true
/// exactly when its component is. So what has to be checked is that each case has only one definition.
class CaseChecker {
public:
    explicit CaseChecker(TermBank& terms) : terms_(&terms) {}

    /// Turns the atoms of the parent into those of the result, or returns false.
    bool replay(const Derivation& from, plain::Atoms& atoms);

private:
    /// Removes the atoms that are joined to one by their variables, and gives them.
    plain::Atoms takeComponent(plain::Atoms& atoms, AtomPosition position) const;
    bool defines(Term name, const plain::Atoms& meaning);

    TermBank* terms_;
    absl::flat_hash_map<Symbol, plain::Atoms> meanings_;
};

} // namespace konnex
