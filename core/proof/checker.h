#pragma once

#include "core/proof/plain_logic.h"
#include "core/question/problem.h"

#include <absl/container/flat_hash_set.h>

namespace konnex {

/// Replays derivations from the problem's input clauses. No refutation is reported until it has passed here.
class Checker {
public:
    Checker(TermBank& terms, std::span<const InputClause> inputs) : terms_(&terms), inputs_(inputs) {}
    explicit Checker(Problem& problem) : Checker(problem.terms, problem.clauses) {}

    /// What is wrong with the derivation of `clause`, if anything. A step is replayed only once.
    std::optional<std::string> faultIn(const ClausePtr& clause);
    /// The same, and the clause must be empty.
    std::optional<std::string> faultInRefutation(const ClausePtr& clause);

    /// Checks the clauses and cuts them loose from their ancestors, whose memory can then be freed.
    std::optional<std::string> settle(std::span<const ClausePtr> clauses);

    /// Accepts one step without replaying it. Its parents are still checked.
    void takeOnTrust(const ClausePtr& clause) { trusted_.insert(clause); }

private:
    bool follows(const Clause& clause);
    [[nodiscard]] bool isInput(const Clause& clause) const;
    /// Applies a rule to its parents, and says whether that gives what is claimed.
    bool replay(const Derivation& from, const std::function<bool(plain::Atoms)>& isClaimed);
    plain::Atoms atomsOf(const Clause& clause, bool odd);

    TermBank* terms_;
    std::span<const InputClause> inputs_;
    absl::flat_hash_set<ClausePtr> checked_, trusted_;
};

} // namespace konnex
