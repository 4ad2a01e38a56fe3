#pragma once

#include "core/graph/change.h"
#include "core/logic/resolution.h"
#include "core/superposition/permutations.h"
#include "core/superposition/rewriter.h"
#include "core/superposition/subsumers.h"

#include <variant>

namespace konnex {

/// Simplifies new clauses by the active ones, and active clauses by a new one.
class Reducer {
public:
    /// Why a clause can go, or a step whose result can take its place, or neither.
    using Simplification = std::variant<std::monostate, Deletion, OrderedLink>;

    /// With `answersCount`, a clause makes another redundant only if it has the answers for it.
    Reducer(TermBank& terms, Ordering& ordering, ActiveSet& active, Budget& budget,
            const SaturationOptions& tuning, const SymbolCensus& census, bool answersCount);

    [[nodiscard]] bool isTooLarge(std::span<const Literal> atoms) const {
        const std::uint64_t size = sizeOf(*terms_, atoms);
        return size > largestClause && (size > census_->largestResult || !fitsOrderedRules(*terms_, atoms));
    }
    /// The clauses up to this number are those that the search starts from, whatever has derived them.
    void setLastPrepared(ClauseId id) { lastPrepared_ = id; }

    /// A clause's atoms, and then its answers if they count.
    [[nodiscard]] Literals atomsOf(const Clause& clause) const;

    void add(ActiveClause& active);
    void remove(const ActiveClause& active);

    /// Does the cheap part of the work at once, and keeps no record. Returns false if the clause is
    /// redundant.
    bool simplifyCheaply(Literals& atoms);
    bool isSubsumed(const Literals& atoms) { return subsumers_.find(atoms, false).has_value(); }

    Simplification forwardSimplify(const ClausePtr& clause);

    /// The other active clauses that a new one subsumes or could simplify.
    std::vector<Subsumers::Finding> simplifiableBy(const ActiveClause& given);

    [[nodiscard]] bool hasDroppedPermutations() const { return droppedPermutations_; }
    Rewriter& rewriter() { return rewriter_; }
    [[nodiscard]] bool isLoneEquation(std::span<const Literal> atoms) const {
        return atoms.size() == 1 && atoms[0].side == Side::Conclusion && terms_->isEquation(atoms[0].atom);
    }

private:
    [[nodiscard]] bool isTrivial(Term atom) const {
        return terms_->isEquation(atom) && terms_->side(atom, false) == terms_->side(atom, true);
    }
    [[nodiscard]] bool areAlike(Term a, Term b) const;
    bool isTautology(std::span<const Literal> atoms);
    ClauseId unitThatSubsumes(std::span<const Literal> atoms);
    std::optional<OrderedLink> findSolvedEquation(const Clause& clause) const;
    std::optional<OrderedLink> findRewriting(const Clause& clause, bool lone);
    std::optional<OrderedLink> findCondensation(const ClausePtr& clause, const Literals& atoms);
    void findRewritable(const ActiveClause& rule, bool reversed,
                        std::vector<Subsumers::Finding>& simplifiable);

    TermBank* terms_;
    Ordering* ordering_;
    ActiveSet* active_;
    Budget* budget_;
    const SymbolCensus* census_;
    ClauseId lastPrepared_{};
    bool answersCount_, dropsPermutations_, droppedPermutations_ = false;
    Rewriter rewriter_;
    Subsumers subsumers_;
    Permutations permutations_;
    /// Every subterm of every active clause but the unindexed. It is filled when an equation needs it.
    FingerprintIndex subterms_;
    std::vector<ClauseId> unindexed_;
    Matcher matcher_;
    Resolver resolver_;
    SubsumptionTest subsumes_;
    std::vector<Term> stack_;
};

} // namespace konnex
