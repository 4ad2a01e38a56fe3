#include "core/proof/checker.h"

#include "core/logic/answer.h"
#include "core/proof/facts.h"

#include <fmt/core.h>

namespace konnex {
namespace {

using plain::Atoms;
using plain::Part;

Part partOf(const Literal& literal) {
    return literal.side == Side::Conclusion ? Part::Conclusion : Part::Condition;
}

bool has(const Atoms& atoms, AtomPosition position, Part part) {
    return position < atoms.size() && atoms[position].part == part;
}

/// A derived clause may call a condition primitive only if its parents did.
bool keepsPrimitivesApart(const TermBank& terms, const Clause& clause) {
    return std::ranges::all_of(clause.literals, [&](const Literal& literal) {
        const auto alike = [&](const Literal& source) {
            return source.primitive && terms.symbol(source.atom) == terms.symbol(literal.atom);
        };
        return !literal.primitive || std::ranges::any_of(clause.from.parents, [&](const ClausePtr& parent) {
            return parent && std::ranges::any_of(parent->literals, alike);
        });
    });
}

Term takeOut(Atoms& atoms, AtomPosition position) {
    const Term term = atoms[position].term;
    atoms.erase(atoms.begin() + position);
    return term;
}

} // namespace

std::optional<std::string> Checker::faultIn(const ClausePtr& clause) {
    for (std::vector<ClausePtr> pending{clause}; !pending.empty();) {
        const ClausePtr step = pending.back();
        const std::size_t waiting = pending.size();
        for (const ClausePtr& parent : step->from.parents) {
            if (parent && parent->id >= step->id)
                return fmt::format("clause {} is no younger than its parent", numberOf(step->id));
            if (parent && !checked_.contains(parent))
                pending.push_back(parent);
        }
        if (pending.size() > waiting)
            continue;
        if (!checked_.contains(step) && !follows(*step))
            return fmt::format("clause {} does not follow as it claims to", numberOf(step->id));
        checked_.insert(step);
        pending.pop_back();
    }
    return std::nullopt;
}

std::optional<std::string> Checker::faultInRefutation(const ClausePtr& clause) {
    if (!clause->isEmpty())
        return fmt::format("clause {} is not the empty clause", numberOf(clause->id));
    return faultIn(clause);
}

std::optional<std::string> Checker::settle(std::span<const ClausePtr> clauses) {
    for (const ClausePtr& clause : clauses)
        if (auto fault = faultIn(clause))
            return fault;
    checked_ = absl::flat_hash_set<ClausePtr>(clauses.begin(), clauses.end());
    for (const ClausePtr& clause : clauses)
        if (clause->from.rule != Rule::Input)
            clause->from = {Rule::Settled, false, {}, {}, {}};
    return std::nullopt;
}

bool Checker::follows(const Clause& clause) {
    if (clause.from.rule == Rule::Input)
        return isInput(clause);
    const std::optional<Atoms> result = replay(clause.from);
    Atoms claimed;
    for (const Literal& literal : clause.literals)
        claimed.push_back({partOf(literal), literal.atom});
    for (const Term answer : clause.answers)
        claimed.push_back({Part::Answer, clause.from.folded ? unfoldOnce(*terms_, answer) : answer});
    return result && keepsPrimitivesApart(*terms_, clause) && plain::subsumes(*terms_, *result, claimed);
}

bool Checker::isInput(const Clause& clause) const {
    const std::size_t index = numberOf(clause.id) - 1;
    return index < inputs_.size() && inputs_[index].clause->literals == clause.literals &&
           inputs_[index].clause->answers == clause.answers;
}

std::optional<Atoms> Checker::replay(const Derivation& from) {
    if (!from.parents[0])
        return std::nullopt;
    TermBank& terms = *terms_;
    Atoms atoms = atomsOf(*from.parents[0], false);
    const auto [first, second] = from.atoms;
    switch (from.rule) {
    case Rule::Resolution: {
        Atoms other = from.parents[1] ? atomsOf(*from.parents[1], true) : Atoms{};
        if (!has(atoms, first, Part::Condition) || !has(other, second, Part::Conclusion))
            return std::nullopt;
        const Term condition = takeOut(atoms, first);
        const Term conclusion = takeOut(other, second);
        atoms.insert(atoms.begin() + first, other.begin(), other.end());
        return plain::unifyAndApply(terms, condition, conclusion, atoms) ? std::optional(atoms)
                                                                         : std::nullopt;
    }
    case Rule::Factoring:
        if (first >= atoms.size() || !has(atoms, second, atoms[first].part) ||
            !plain::unifyAndApply(terms, atoms[first].term, atoms[second].term, atoms))
            return std::nullopt;
        return atoms;
    case Rule::Evaluation: {
        if (!has(atoms, first, Part::Condition) || !from.parents[0]->literals[first].primitive ||
            !plain::isFact(terms, from.fact))
            return std::nullopt;
        const Term condition = takeOut(atoms, first);
        return plain::unifyAndApply(terms, condition, plain::renamed(terms, from.fact, true), atoms)
                   ? std::optional(atoms)
                   : std::nullopt;
    }
    case Rule::Instance: return atoms;
    default: return std::nullopt;
    }
}

Atoms Checker::atomsOf(const Clause& clause, bool odd) {
    Atoms atoms;
    atoms.reserve(clause.size() + clause.answers.size());
    for (const Literal& literal : clause.literals)
        atoms.push_back({partOf(literal), plain::renamed(*terms_, literal.atom, odd)});
    for (const Term answer : clause.answers)
        atoms.push_back({Part::Answer, plain::renamed(*terms_, answer, odd)});
    return atoms;
}

} // namespace konnex
