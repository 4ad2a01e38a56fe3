#pragma once

#include "core/sat/lifting.h"
#include "core/superposition/saturation_options.h"

#include <absl/container/flat_hash_set.h>

namespace konnex {

/// Splits clauses into their components, and has the solver choose which of those to assume, as Voronkov's
/// AVATAR does (2014). The cases that a clause depends on are kept here, and not among its atoms.
class Splitter {
public:
    /// What a new choice of cases means for the search.
    struct Change {
        /// They depend on a case that is no longer assumed.
        std::vector<ClauseId> withdrawn;
        /// The components that are now assumed, and the clauses that only a withdrawn one made redundant.
        std::vector<ClausePtr> admitted;
    };

    /// New clauses take their numbers from `*nextNumber`.
    Splitter(TermBank& terms, Resolver& resolver, Budget& budget, SaturationOptions::Splitting splitting,
             std::uint32_t* nextNumber)
        : terms_(&terms), resolver_(&resolver), budget_(&budget), splitting_(splitting),
          nextNumber_(nextNumber), solver_(budget, SatSolver::Use::Refutations) {}

    /// A new clause depends on the cases that its parents do.
    void inherit(const Clause& result);
    [[nodiscard]] bool isConditional(ClauseId id) const { return !casesOf(id).empty(); }
    [[nodiscard]] std::size_t caseCountOf(ClauseId id) const { return casesOf(id).size(); }
    /// Whether all the cases that it depends on are assumed.
    [[nodiscard]] bool holds(ClauseId id) const;

    /// Takes over a clause that can be split, or is empty. Returns false if the search is to keep it.
    bool takeOver(const ClausePtr& clause);
    void noteActive(ClauseId id);
    void noteRedundant(const ClausePtr& clause, ClauseId by);

    [[nodiscard]] bool hasToChoose() const { return !unsettled_.empty() && !isRefuted_; }
    /// A choice that is known to be inconsistent cannot wait.
    [[nodiscard]] bool isStuck() const { return isStuck_; }
    /// May have to be called again.
    Change choose();

    /// No choice of cases is left.
    [[nodiscard]] bool isRefuted() const { return isRefuted_; }
    [[nodiscard]] const SatSolver& solver() const { return solver_; }
    /// The clause that a premise of the solver stands for.
    [[nodiscard]] const ClausePtr& sourceOf(std::uint32_t premise) const { return splits_[premise].clause; }
    /// The components that are assumed now. They do not follow from the problem.
    [[nodiscard]] std::vector<ClausePtr> assumptions() const;
    /// Some premises of the solver, derived again with their cases written out as atoms. Empty if that fails.
    std::vector<Lifted> writtenOut(std::span<const std::uint32_t> premises);

    /// The clauses that have not been active, and whose terms are still needed.
    [[nodiscard]] const std::vector<ClausePtr>& held() const { return held_; }

private:
    /// Literals of the solver, sorted.
    using CaseSet = absl::InlinedVector<int, 4>;
    /// One of the solver's premises: if all the cases of its clause are assumed, one of `parts` must be.
    struct Split {
        ClausePtr clause;
        CaseSet parts;
    };
    /// One side of a variable of the solver.
    struct Case {
        /// Where its component first occurred.
        ClausePtr origin;
        /// The component, as it was last assumed.
        ClausePtr assumption;
        AtomPosition atom = 0;
        bool isTrue = false, isAssumed = false;
        std::vector<ClauseId> dependants, suspended;
        /// The splits that it is a part or a condition of.
        std::vector<std::uint32_t> splits;
    };

    static std::size_t indexOf(int literal) {
        return 2 * static_cast<std::size_t>(std::abs(literal)) + (literal < 0 ? 1 : 0);
    }
    Case& at(int literal) { return cases_[indexOf(literal)]; }
    [[nodiscard]] const CaseSet& casesOf(ClauseId id) const {
        return dependencies_[numberOf(id) < dependencies_.size() ? numberOf(id) : 0];
    }
    void setCases(ClauseId id, CaseSet cases);
    int literalFor(const Literal& name);
    [[nodiscard]] bool isWorthSplitting(const Clause& clause, std::span<const AtomPosition> components) const;
    void addSplit(const ClausePtr& clause, CaseSet parts);
    void withdrawFalseCases(Change& change);
    ClausePtr assume(int literal);

    // In splitter_proofs.cpp.
    ClausePtr numbered(std::optional<Clause> clause);
    ClausePtr derivedAgain(const Clause& clause, const absl::flat_hash_map<ClauseId, ClausePtr>& copies);

    TermBank* terms_;
    Resolver* resolver_;
    Budget* budget_;
    SaturationOptions::Splitting splitting_;
    std::uint32_t* nextNumber_;
    SatSolver solver_;
    absl::flat_hash_map<Symbol, int> variables_;
    std::vector<Case> cases_{2};
    /// By the number of a clause.
    std::vector<CaseSet> dependencies_{1};
    std::vector<Split> splits_;
    absl::flat_hash_set<SatClause> known_;
    /// The splits that may need a part assumed.
    std::vector<std::uint32_t> unsettled_;
    std::vector<int> assumed_;
    absl::flat_hash_map<ClauseId, ClausePtr> suspended_;
    std::vector<ClausePtr> held_;
    bool isSolved_ = true, isStuck_ = false, isRefuted_ = false;
};

} // namespace konnex
