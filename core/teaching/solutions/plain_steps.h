#pragma once

#include "core/logic/resolution.h"

namespace konnex {

/// The steps of resolution that clauses allow, with no graph and no deletions.
class PlainSteps {
public:
    explicit PlainSteps(TermBank& terms) : resolver_(terms, Resolver::Answers::None), unifier_(terms) {}

    /// From now on the results can be written.
    void nameVariables() { resolver_.nameVariables({}); }
    /// Null if the two atoms do not match.
    ClausePtr resolvent(const ClausePtr& caller, AtomPosition condition, const ClausePtr& procedure,
                        AtomPosition conclusion);
    /// On any pair of atoms, whichever clause has the condition. A clause meets itself as a copy, and then
    /// its factors are given too.
    std::vector<ClausePtr> resultsOf(const ClausePtr& a, const ClausePtr& b);

private:
    Resolver resolver_;
    Unifier unifier_;
};

} // namespace konnex
