#include "core/superposition/splitter.h"

#include <algorithm>

namespace konnex {

void Splitter::setCases(ClauseId id, CaseSet cases) {
    if (numberOf(id) >= dependencies_.size())
        dependencies_.resize(2 * std::size_t{numberOf(id)});
    dependencies_[numberOf(id)] = std::move(cases);
}

void Splitter::inherit(const Clause& result) {
    const auto& [first, second] = result.from.parents;
    CaseSet cases;
    std::ranges::set_union(casesOf(first->id), casesOf(second ? second->id : ClauseId{}),
                           std::back_inserter(cases));
    setCases(result.id, std::move(cases));
}

bool Splitter::holds(ClauseId id) const {
    return std::ranges::all_of(casesOf(id),
                               [this](int literal) { return cases_[indexOf(literal)].isAssumed; });
}

int Splitter::literalFor(const Literal& name) {
    const int variable =
        variables_.try_emplace(terms_->symbol(name.atom), static_cast<int>(variables_.size()) + 1)
            .first->second;
    cases_.resize(2 * variables_.size() + 2);
    return name.side == Side::Conclusion ? variable : -variable;
}

bool Splitter::isWorthSplitting(const Clause& clause, std::span<const AtomPosition> components) const {
    // Horn clauses need no cases, which is why SPASS splits only between conclusions (Weidenbach 2001).
    const auto counted = splitting_ == SaturationOptions::Splitting::Conclusions
                             ? components.first(clause.conclusions)
                             : components;
    return std::ranges::any_of(counted, [](AtomPosition first) { return first > 0; });
}

bool Splitter::takeOver(const ClausePtr& clause) {
    if (!std::ranges::all_of(clause->answers, [this](Term answer) { return terms_->isGround(answer); }) &&
        !clause->isEmpty())
        return false;
    if (std::ranges::any_of(clause->literals, [](const Literal& literal) { return literal.primitive; }))
        return false;
    const std::vector<AtomPosition> components = componentsOf(*terms_, clause->literals);
    if (!clause->isEmpty() && !isWorthSplitting(*clause, components)) {
        // The solver is told that a component of another clause has been derived by itself.
        if (clause->size() == 1)
            if (const std::optional<Literal> name = resolver_->cases().find(*terms_, clause->literals))
                addSplit(clause, {literalFor(*name)});
        return false;
    }

    CaseSet parts;
    for (AtomPosition i = 0; i < clause->size(); ++i) {
        if (components[i] != i)
            continue;
        budget_->spend(10 + clause->size());
        Case& part = at(parts.emplace_back(
            literalFor(resolver_->cases().nameFor(*terms_, componentAt(*terms_, clause->literals, i)))));
        if (!part.origin) {
            part.origin = held_.emplace_back(clause);
            part.atom = i;
        }
    }
    isStuck_ = isStuck_ || clause->isEmpty();
    addSplit(clause, std::move(parts));
    return true;
}

void Splitter::addSplit(const ClausePtr& clause, CaseSet parts) {
    SatClause premise(parts.begin(), parts.end());
    for (const int literal : casesOf(clause->id))
        premise.push_back(-literal);
    if (!tidy(premise) || !known_.insert(premise).second)
        return;
    solver_.add(premise);

    // The solution is kept if it can be, by giving a value to a part that had none.
    if (std::ranges::none_of(premise, [this](int literal) { return at(literal).isTrue; })) {
        const auto* open = std::ranges::find_if(parts, [this](int literal) { return !at(-literal).isTrue; });
        if (open != parts.end())
            at(*open).isTrue = true;
        isSolved_ = isSolved_ && open != parts.end();
    }
    const auto number = static_cast<std::uint32_t>(splits_.size());
    for (const CaseSet* literals : {static_cast<const CaseSet*>(&parts), &casesOf(clause->id)})
        for (const int literal : *literals)
            at(literal).splits.push_back(number);
    unsettled_.push_back(number);
    splits_.push_back({held_.emplace_back(clause), std::move(parts)});
}

void Splitter::noteActive(ClauseId id) {
    for (const int literal : casesOf(id))
        at(literal).dependants.push_back(id);
}

void Splitter::noteRedundant(const ClausePtr& clause, ClauseId by) {
    for (const int literal : casesOf(by)) {
        if (!std::ranges::binary_search(casesOf(clause->id), literal)) {
            at(literal).suspended.push_back(clause->id);
            if (suspended_.try_emplace(clause->id, clause).second)
                held_.push_back(clause);
        }
    }
}

Splitter::Change Splitter::choose() {
    Change change;
    if (!isSolved_) {
        solver_.reserve(static_cast<int>(variables_.size()));
        const SatSolver::Result result = solver_.solve();
        isRefuted_ = result == SatSolver::Result::Unsatisfiable;
        isSolved_ = result == SatSolver::Result::Satisfiable;
        if (!isSolved_)
            return change;
        for (int variable = 1; variable <= std::ssize(variables_); ++variable)
            at(-variable).isTrue = !(at(variable).isTrue = solver_.isTrue(variable));
        withdrawFalseCases(change);
    }
    isStuck_ = false;

    // No more is assumed than the clauses that hold call for.
    while (!unsettled_.empty()) {
        const Split& split = splits_[unsettled_.back()];
        unsettled_.pop_back();
        budget_->spend();
        if (split.clause->size() < 2 || !holds(split.clause->id) ||
            std::ranges::any_of(split.parts, [this](int part) { return at(part).isAssumed; }))
            continue;
        change.admitted.push_back(
            assume(*std::ranges::find_if(split.parts, [this](int part) { return at(part).isTrue; })));
    }
    return change;
}

// What followed from a withdrawn case is derived again if the case comes back.
void Splitter::withdrawFalseCases(Change& change) {
    std::vector<ClauseId> freed;
    for (const int literal : assumed_) {
        Case& own = at(literal);
        if (own.isTrue)
            continue;
        own.isAssumed = false;
        solver_.prefer(-std::abs(literal));
        std::ranges::copy(std::exchange(own.dependants, {}), std::back_inserter(change.withdrawn));
        std::ranges::copy(std::exchange(own.suspended, {}), std::back_inserter(freed));
        std::ranges::copy(own.splits, std::back_inserter(unsettled_));
    }
    std::erase_if(assumed_, [this](int literal) { return !at(literal).isAssumed; });
    for (const ClauseId id : freed)
        if (auto entry = suspended_.extract(id); entry && holds(id))
            change.admitted.push_back(std::move(entry.mapped()));
}

ClausePtr Splitter::assume(int literal) {
    Case& own = at(literal);
    own.isAssumed = true;
    assumed_.push_back(literal);
    solver_.prefer(literal);
    std::ranges::copy(own.splits, std::back_inserter(unsettled_));

    Clause component =
        resolver_->derive({Rule::Case, false, {}, {own.atom, own.atom}, {}, {own.origin}}).value();
    const auto* name = std::ranges::find(component.literals, component.from.fact, &Literal::atom);
    component.conclusions -= name->side == Side::Conclusion ? 1 : 0;
    component.literals.erase(name);
    component.depth = own.origin->depth;
    ClausePtr clause = held_.emplace_back(numbered(std::move(component)));
    setCases(clause->id, {literal});
    return own.assumption = clause;
}

std::vector<ClausePtr> Splitter::assumptions() const {
    std::vector<ClausePtr> components;
    for (const int literal : assumed_)
        components.push_back(cases_[indexOf(literal)].assumption);
    return components;
}

} // namespace konnex
