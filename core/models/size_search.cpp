#include "core/models/size_search.h"

#include <utility>

namespace konnex {

SizeSearch::SizeSearch(const FlatProblem& problem, const Domain& domain, Budget& budget)
    : problem_(&problem), budget_(&budget), grounding_(problem, domain, budget),
      mended_(problem.clauses.size()) {
    constexpr double fewInstances = 64;
    for (const FlatClause& clause : problem.clauses) {
        defers_ = defers_ || clause.isDeferred;
        whole_.push_back(!clause.isDeferred && grounding_.costOf(clause) <= fewInstances);
        if (whole_.back())
            grounding_.addAllInstances(clause);
    }
}

SizeSearch::Result SizeSearch::advance() {
    if (!solved_) {
        const Result result = grounding_.solve();
        if (result == Result::Unsatisfiable)
            return result;
        solved_ = result == Result::Satisfiable;
        broken_ = false;
        startClause(0);
    } else if (clause_ < problem_->clauses.size()) {
        inspect();
    } else if (broken_) {
        solved_ = false;
    } else if (std::exchange(defers_, false)) {
        grounding_.cells().settle();
        startClause(0);
    } else {
        return Result::Satisfiable;
    }
    return Result::Undecided;
}

void SizeSearch::startClause(std::size_t clause) {
    constexpr std::size_t mostMendsInARound = 100;
    clause_ = clause;
    mendsLeft_ = mostMendsInARound;
    values_.assign(1, 0);
}

bool SizeSearch::isTrue(const FlatClause::Atom& atom) const {
    const Element wanted = atom.value == FlatClause::none ? 1 : values_[atom.value];
    return (grounding_.cells().valueOf(atom.lookup, values_) == wanted) == (atom.side == Side::Conclusion);
}

void SizeSearch::inspect() {
    constexpr int slotsInAWhile = 5000;
    const FlatClause& clause = problem_->clauses[clause_];
    const auto anyTrue = [&](const std::vector<FlatClause::Atom>& atoms) {
        return std::ranges::any_of(atoms, [&](const FlatClause::Atom& atom) { return isTrue(atom); });
    };
    const auto isVariable = [&] { return clause.slots[values_.size() - 1].isVariable(); };
    if (whole_[clause_] || (defers_ && clause.isDeferred) || anyTrue(clause.propositions))
        return startClause(clause_ + 1);
    for (int i = 0; i < slotsInAWhile; ++i) {
        budget_->spend(i % 4 == 0 ? 1 : 0);
        const FlatClause::Slot& slot = clause.slots[values_.size() - 1];
        if (!isVariable())
            values_.back() = grounding_.cells().valueOf(slot.lookup, values_);
        if (!anyTrue(slot.atoms)) {
            if (values_.size() < clause.slots.size()) {
                values_.push_back(0);
                continue;
            }
            mend(clause);
        }
        while (!values_.empty() &&
               (!isVariable() ||
                ++values_.back() == grounding_.domain().sizeOf(clause.slots[values_.size() - 1].sort)))
            values_.pop_back();
        if (values_.empty() || whole_[clause_] || mendsLeft_ == 0)
            return startClause(clause_ + 1);
    }
}

void SizeSearch::mend(const FlatClause& clause) {
    constexpr double instancesForAMend = 60;
    constexpr double mostAtOnce = 300'000;
    broken_ = true;
    --mendsLeft_;
    whole_[clause_] = grounding_.costOf(clause) <=
                      std::min(mostAtOnce, instancesForAMend * static_cast<double>(++mended_[clause_]));
    if (whole_[clause_])
        grounding_.addAllInstances(clause);
    else
        grounding_.addInstance(clause, values_);
}

} // namespace konnex
