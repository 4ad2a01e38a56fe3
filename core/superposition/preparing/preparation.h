#pragma once

#include "core/logic/budget.h"
#include "core/logic/resolution.h"
#include "core/question/problem.h"

namespace konnex {

/// The clauses that a search will start from. Whatever changes one is a step, which the checker replays.
class Preparation {
public:
    Preparation(Problem& problem, Resolver& resolver, Budget& budget, std::vector<ClausePtr> clauses)
        : terms_(&problem.terms), resolver_(&resolver), budget_(&budget), clauses_(std::move(clauses)),
          nextNumber_(static_cast<std::uint32_t>(problem.clauses.size() + 1)) {}

    TermBank& terms() { return *terms_; }
    Budget& budget() { return *budget_; }
    std::vector<ClausePtr>& clauses() { return clauses_; }

    /// An equation between a new name and a subterm of an atom.
    ClausePtr abbreviation(const ClausePtr& clause, AtomPosition atom, Term subterm) {
        return derived({Rule::Abbreviation, false, {}, {atom, atom}, subterm, {clause}});
    }
    /// `subterm` is an instance of the side of the equation that `reversed` names.
    ClausePtr rewritten(const ClausePtr& clause, AtomPosition atom, Term subterm, const ClausePtr& equation,
                        bool reversed) {
        return derived({Rule::Rewriting, false, {false, reversed}, {atom, 0}, subterm, {clause, equation}});
    }

private:
    ClausePtr derived(const Derivation& from);

    TermBank* terms_;
    Resolver* resolver_;
    Budget* budget_;
    std::vector<ClausePtr> clauses_;
    std::uint32_t nextNumber_;
};

} // namespace konnex
