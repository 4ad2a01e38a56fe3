#include "core/sat/sat_solver.h"

#include <cadical.hpp>

#include <algorithm>
#include <utility>

namespace konnex {

bool tidy(SatClause& clause) {
    std::ranges::sort(clause, {}, [](int literal) { return std::pair(std::abs(literal), literal); });
    clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
    return std::ranges::adjacent_find(clause, [](int a, int b) { return a == -b; }) == clause.end();
}

struct SatSolver::Cadical : CaDiCaL::Terminator, CaDiCaL::Learner {
    explicit Cadical(Budget& spent) : budget(&spent) {}

    // No exception may pass through CaDiCaL.
    bool terminate() override {
        if (!limit)
            limit = limitReachedBy([this] { budget->spend(10); });
        return limit.has_value();
    }
    bool learning(int /*size*/) override { return true; }
    void learn(int literal) override {
        literal == 0 ? lemmas.push_back(std::exchange(lemma, {})) : lemma.push_back(literal);
    }

    Budget* budget;
    std::optional<Limit> limit;
    SatClause lemma;
    std::vector<SatClause> lemmas;
    CaDiCaL::Solver solver;
};

SatSolver::SatSolver(Budget& budget, Use use)
    : budget_(&budget), use_(use), cadical_(std::make_unique<Cadical>(budget)) {
    CaDiCaL::Solver& solver = cadical_->solver;
    solver.configure("plain"); // Simplifying does not pay where clauses keep coming.
    if (use == Use::Models) {
        solver.set("stabilizeonly", 1); // The way of searching that suits clauses which have a solution.
        solver.set("rephase", 0);       // A new solution should differ little from the last.
    } else if (use == Use::Refutations) {
        solver.set("otfs", 0); // In newer versions it shortens clauses without telling the learner.
    }
    solver.set("quiet", 1);
    solver.set("phase", 0);
    solver.set("lucky", 0);
    solver.set("elim", 0);   // Each new clause would undo it.
    solver.set("factor", 0); // Since version 3 it would take variables for itself.
    solver.connect_terminator(cadical_.get());
    if (use == Use::Refutations)
        solver.connect_learner(cadical_.get());
}

SatSolver::~SatSolver() = default;

void SatSolver::add(std::span<const int> clause) {
    budget_->spend(2);
    for (const int literal : clause)
        cadical_->solver.add(literal);
    cadical_->solver.add(0);
    if (use_ == Use::Refutations)
        premises_.emplace_back(clause.begin(), clause.end());
}

void SatSolver::reserve(int variables) {
    // Newer versions have another name for it.
    const auto makeRoom = [variables](auto& solver) {
        if constexpr (requires { solver.resize(variables); })
            solver.resize(variables);
        else
            solver.reserve(variables);
    };
    makeRoom(cadical_->solver);
}

void SatSolver::prefer(int literal) {
    cadical_->solver.phase(literal);
}

SatSolver::Result SatSolver::solve() {
    constexpr int conflictsInAWhile = 500;
    constexpr int satisfiable = 10;
    constexpr int unsatisfiable = 20;
    budget_->spend(100 + static_cast<std::uint64_t>(cadical_->solver.vars()) / 2);
    cadical_->solver.limit("conflicts", conflictsInAWhile);
    const int result = cadical_->solver.solve();
    if (const std::optional<Limit> limit = std::exchange(cadical_->limit, std::nullopt))
        throw LimitReached(*limit);
    return result == satisfiable     ? Result::Satisfiable
           : result == unsatisfiable ? Result::Unsatisfiable
                                     : Result::Undecided;
}

bool SatSolver::isTrue(int literal) const {
    return (cadical_->solver.val(std::abs(literal)) > 0) == (literal > 0);
}

const std::vector<SatClause>& SatSolver::lemmas() const {
    return cadical_->lemmas;
}

} // namespace konnex
