#pragma once

#include "core/models/grounding.h"

namespace konnex {

/// Looks for a model of one size. A clause is given to the solver only when a solution breaks it: whole if it
/// has few instances, and otherwise the broken ones.
class SizeSearch {
public:
    using Result = SatSolver::Result;

    SizeSearch(const FlatProblem& problem, const Domain& domain, Budget& budget);

    /// Does a small piece of the work.
    Result advance();
    [[nodiscard]] Element size() const { return grounding_.domain().common(); }
    /// Once it has been found. It is not checked.
    [[nodiscard]] Model model() const { return grounding_.cells().model(); }

private:
    void startClause(std::size_t clause);
    /// Goes on looking for instances of the present clause that the solution breaks.
    void inspect();
    void mend(const FlatClause& clause);
    [[nodiscard]] bool isTrue(const FlatClause::Atom& atom) const;

    const FlatProblem* problem_;
    Budget* budget_;
    Grounding grounding_;
    /// For each clause, whether the solver has all its instances, and how many it has had singly.
    std::vector<bool> whole_;
    std::vector<std::uint64_t> mended_;
    bool solved_ = false, broken_ = false, defers_ = false;
    std::size_t clause_ = 0, mendsLeft_ = 0;
    /// The slots that are filled so far. The last has not been looked at.
    std::vector<Element> values_;
};

} // namespace konnex
