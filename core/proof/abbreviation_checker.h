#pragma once

#include "core/proof/plain_logic.h"

namespace konnex {

/// Replays the rule that gives a term a name. That adds nothing to what the clauses say, so long as the name
/// is Konnex's own, takes all the term's variables, has only one meaning, and is not defined in a circle.
class AbbreviationChecker {
public:
    explicit AbbreviationChecker(TermBank& terms) : terms_(&terms) {}

    /// Whether `name = term` may be assumed.
    bool admits(Term equation);

    [[nodiscard]] bool isEmpty() const { return equations_.empty(); }
    [[nodiscard]] bool areUsedIn(Term term) const;
    /// With the terms in the place of their names. `whole` is no name itself.
    Term writtenOut(Term whole);

private:
    /// One that `suits`, or null.
    template <class Suits>
    [[nodiscard]] Term nameIn(Term term, const Suits& suits) const;

    TermBank* terms_;
    absl::flat_hash_map<Symbol, Term> equations_;
};

} // namespace konnex
