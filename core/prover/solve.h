#pragma once

#include "core/prover/plan.h"
#include "core/prover/portfolio.h"
#include "core/snapshot/verdict.h"

namespace konnex {

struct SecondSearch;

/// What the searches for a task have come to. The task must outlive it.
struct Solution {
    /// Of the best search. At most `mostAnswers` answers are written out. If the time has run out, only so
    /// many are as take a tenth of that time, or half a second, with what is done between them.
    [[nodiscard]] Verdict verdict(std::size_t mostAnswers = ~std::size_t{0},
                                  const std::function<void()>& betweenAnswers = {}) const;

    /// That of `best`, unless a shorter proof of the same has been found.
    [[nodiscard]] Evidence& proofs() const;

    const Task* task;
    /// Freeing a large search takes a while, so the caller decides when.
    std::shared_ptr<Portfolio> searches;
    /// The winner, or else the one that got furthest. Null if none was started.
    Engine* best = nullptr;
    /// Set if a limit or Stop has ended the searches.
    std::optional<Limit> limit = {};
    /// For its clock.
    Budget budget = Budget();
    std::shared_ptr<SecondSearch> shorter = {};
};

struct SolveRequest {
    Engine::Needs needs = {};
    Listener listener = {};
    /// No search may work on fewer or other clauses than the task's own, as its proof is to be played on
    /// those.
    bool keepsTheClauses = false;
    /// Someone will read the proof, so it is worth a moment to look for a shorter one.
    bool shortens = false;
};

/// The one way to search for an answer: it plans the searches that the task's options stand for, and lets
/// them take turns until one has a verdict or `budget` is used up. No history is kept.
Solution solve(const Task& task, const Budget& budget, const SolveRequest& request = {});

} // namespace konnex
