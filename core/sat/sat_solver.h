#pragma once

#include "core/logic/budget.h"

#include <memory>
#include <span>
#include <vector>

namespace konnex {

/// Variables count from 1, and a negative number is a condition, as in DIMACS.
using SatClause = std::vector<int>;

/// Sorts a clause and drops its repeats. Returns false if it is a tautology.
bool tidy(SatClause& clause);

/// CaDiCaL, within a budget.
class SatSolver {
public:
    enum class Result : std::uint8_t { Undecided, Satisfiable, Unsatisfiable };
    /// For a refutation it keeps what it is given and what it learns. For a small model it tends to
    /// make nothing true without need, where for another it takes whatever is quickest.
    enum class Use : std::uint8_t { Models, Refutations, SmallModels };

    SatSolver(Budget& budget, Use use);
    SatSolver(const SatSolver&) = delete;
    SatSolver& operator=(const SatSolver&) = delete;
    ~SatSolver();

    void add(std::span<const int> clause);
    /// Makes sure that a solution gives a value to so many variables.
    void reserve(int variables);
    /// Has a literal tried first from now on.
    void prefer(int literal);
    /// Works for a short while.
    Result solve();
    /// In the last solution, while nothing has been added.
    [[nodiscard]] bool isTrue(int literal) const;

    [[nodiscard]] const std::vector<SatClause>& premises() const { return premises_; }
    /// Each follows from the premises and the earlier ones by unit propagation.
    [[nodiscard]] const std::vector<SatClause>& lemmas() const;

private:
    struct Cadical;

    Budget* budget_;
    Use use_;
    std::unique_ptr<Cadical> cadical_;
    std::vector<SatClause> premises_;
};

} // namespace konnex
