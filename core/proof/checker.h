#pragma once

#include "core/proof/abbreviation_checker.h"
#include "core/proof/case_checker.h"
#include "core/proof/failure_checker.h"
#include "core/proof/origins.h"
#include "core/proof/plain_logic.h"
#include "core/question/problem.h"

#include <absl/container/flat_hash_set.h>

namespace konnex {

/// Replays derivations from the sentences of the question. No refutation is reported until it has passed
/// here.
class Checker {
public:
    explicit Checker(Problem& problem)
        : problem_(&problem), terms_(&problem.terms), inputs_(problem.clauses) {}
    /// For the search of a negated atom, which has input clauses of its own. Its own negations are not
    /// decided again.
    Checker(Problem& problem, std::span<const InputClause> inputs)
        : problem_(&problem), terms_(&problem.terms), inputs_(inputs), effort_(0) {}

    /// What is wrong with the derivation of `clause`, if anything. A step is replayed only once.
    std::optional<std::string> faultIn(const ClausePtr& clause);
    std::optional<std::string> faultInAny(std::span<const ClausePtr> clauses);
    /// The same, and the clause must be empty.
    std::optional<std::string> faultInRefutation(const ClausePtr& clause);

    /// Checks the clauses and cuts them loose from their ancestors, whose memory can then be freed.
    std::optional<std::string> settle(std::span<const ClausePtr> clauses);

    /// Accepts one step without replaying it. Its parents are still checked.
    void takeOnTrust(const ClausePtr& clause) { trusted_.insert(clause); }

    /// Whether a step has used a negation whose search could not be repeated here.
    [[nodiscard]] bool hasTrustedAFailure() const { return trustedAFailure_; }
    /// Whether the input clauses say all that the question does, so that it is consistent if they are.
    bool hasTheWholeQuestion();
    /// Those of the steps that have been replayed.
    AbbreviationChecker& abbreviations() { return abbreviations_; }

private:
    std::optional<std::string> firstFaultIn(const ClausePtr& clause);
    bool follows(const Clause& clause);
    bool isInput(const Clause& clause);
    bool isRow(Term fact);
    /// Applies a rule to its parents, and says whether that gives what is claimed.
    bool replay(const Derivation& from, const std::function<bool(plain::Atoms)>& isClaimed);
    plain::Atoms atomsOf(const Clause& clause, bool odd);

    Problem* problem_;
    TermBank* terms_;
    CaseChecker cases_{*terms_};
    AbbreviationChecker abbreviations_{*terms_};
    std::span<const InputClause> inputs_;
    absl::flat_hash_set<ClausePtr> checked_, trusted_;
    /// These two last for one check, since terms may be freed between two.
    std::optional<OriginChecker> origins_;
    std::optional<FailureChecker> failures_;
    /// What may still be spent on deciding negations again: some tens of milliseconds in all.
    std::int64_t effort_ = 1'000'000;
    std::optional<bool> isWhole_;
    bool trustedAFailure_ = false;
};

} // namespace konnex
