#pragma once

#include "core/logic/clause.h"

#include <absl/container/flat_hash_set.h>

#include <optional>

namespace konnex {

class AbbreviationChecker;

struct Answer {
    /// The empty clause, or for a conditional answer the goal that has only unsolved subgoals left.
    ClausePtr refutation;
    /// Tuples of values for the goal's variables, one of which is right. None if the goal has no
    /// variables or was not needed.
    std::vector<Term> alternatives;
    /// The same for all variants.
    Term key;
    /// Its derivation may use a negation whose search the checker could not repeat.
    bool trustsAFailure = false;
    /// Its derivation drops a subgoal that the properties make redundant.
    bool trustsProperties = false;
    /// Otherwise it is only what the Prolog machine has found.
    bool isChecked = true;
    /// It has too many alternatives to keep, and stands for every such answer.
    bool isLost = false;

    [[nodiscard]] bool bindsNothing() const { return alternatives.empty() && !isLost; }
};

/// The distinct answers of a search, in the order they were found.
class Answers {
public:
    /// The answer of an empty clause, unless it is known, or is a disjunction that holds a known answer.
    std::optional<Answer> ifNew(TermBank& terms, const ClausePtr& refutation,
                                AbbreviationChecker* abbreviations = nullptr) const;
    void add(Answer answer);
    void removeLast();

    [[nodiscard]] const std::vector<Answer>& all() const { return answers_; }
    [[nodiscard]] const std::vector<Answer>& conditional() const { return conditional_; }
    /// These two count both kinds.
    [[nodiscard]] std::size_t size() const { return order_.size(); }
    [[nodiscard]] const Answer& newest() const { return (order_.back() ? conditional_ : answers_).back(); }
    /// The numbers of all the clauses that their proofs use.
    [[nodiscard]] absl::flat_hash_set<ClauseId> usedClauses() const;
    /// There is a refutation that binds nothing, so no other can add to it.
    [[nodiscard]] bool areComplete() const { return unconditional_ > 0; }

    void appendTerms(std::vector<Term>& roots) const;

private:
    std::vector<Answer> answers_, conditional_;
    /// Whether each was conditional.
    std::vector<bool> order_;
    absl::flat_hash_set<Term> keys_;
    std::size_t unconditional_ = 0;
};

} // namespace konnex
