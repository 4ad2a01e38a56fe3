#pragma once

#include "core/proof/plain_logic.h"
#include "core/question/problem.h"

#include <absl/container/node_hash_map.h>

namespace konnex {

/// Decides again whether an atom has a proof from the Horn clauses of a program, for a derivation that uses
/// its negation. It makes terms, and must not outlive a collection of them.
class FailureChecker {
public:
    /// The work that it does is taken from `effort`.
    FailureChecker(Problem& problem, std::int64_t& effort);

    /// Nothing if the effort runs out, or the answer depends on more than Horn clauses and ready primitives.
    std::optional<bool> isProvable(Term atom);

private:
    struct Table {
        std::vector<Term> answers;
        absl::flat_hash_set<Term> known;
    };
    using Calls = absl::flat_hash_set<Term>;

    // These throw if they cannot decide.
    bool decide(Term atom);
    std::vector<Term> answersTo(Term call, Calls& met);
    /// `clause` is a tuple of a conclusion and its conditions.
    void solve(Term clause, Table& table, Calls& met);
    std::optional<std::vector<Term>> rowsOf(Term primitive);
    [[nodiscard]] bool clash(Term a, Term b) const;
    void spend(std::int64_t work);

    Problem* problem_;
    TermBank* terms_;
    std::int64_t* effort_;
    absl::flat_hash_map<Symbol, std::vector<const Clause*>> procedures_;
    absl::node_hash_map<Term, Table> tables_;
    absl::flat_hash_map<Term, std::optional<bool>> decided_;
    std::size_t answers_ = 0, depth_ = 0;
};

} // namespace konnex
