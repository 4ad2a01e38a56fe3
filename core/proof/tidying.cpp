#include "core/proof/tidying.h"

#include "core/logic/restriction.h"
#include "core/logic/term_walk.h"
#include "core/logic/wide_hash.h"
#include "core/proof/ancestry.h"

#include <algorithm>
#include <numeric>

namespace konnex {
namespace {

/// What the variants of a clause have in common, and how this one differs from it. Two variants may still
/// differ in `key` if they have atoms that are alike but for their variables. Then both are kept.
struct CanonicalForm {
    CanonicalForm(TermBank& terms, const Clause& clause) : atoms(clause.size()) {
        std::vector<std::tuple<Side, bool, std::size_t>> ranks;
        for (const Literal& literal : clause.literals)
            ranks.emplace_back(literal.side, literal.primitive, wideHashOf(normalised(terms, literal.atom)));
        std::iota(atoms.begin(), atoms.end(), 0);
        std::ranges::stable_sort(atoms, {}, [&](AtomPosition atom) { return ranks[atom]; });
        std::vector<Term> parts;
        for (const AtomPosition atom : atoms) {
            const Literal& literal = clause.literals[atom];
            parts.push_back(Term::smallInteger(literal.primitive ? 2 : static_cast<int>(literal.side)));
            parts.push_back(literal.atom);
        }
        parts.push_back(terms.tuple(clause.answers));
        const Term whole = terms.tuple(parts);
        variables = variablesOf(terms, whole);
        key = normalised(terms, whole);
    }

    Term key;
    /// The clause's own, in the order of the key.
    std::vector<AtomPosition> atoms;
    std::vector<Term> variables;
};

/// Equal for variants, and cheap enough for every input clause.
std::size_t outlineOfClause(const TermBank& terms, const Clause& clause) {
    std::size_t sum = 0;
    for (const Literal& literal : clause.literals)
        sum += wideHashOf(literal.side, terms.size(literal.atom), terms.symbol(literal.atom));
    return sum;
}

template <class Item>
Item counterpartOf(Item item, const std::vector<Item>& own, const std::vector<Item>& others) {
    const auto found = std::ranges::find(own, item);
    return found == own.end() ? item : others[static_cast<std::size_t>(found - own.begin())];
}

/// Makes a step use `original` in the place of the parent that repeats it.
void redirect(TermBank& terms, Derivation& from, std::size_t parent, const ClausePtr& original) {
    const CanonicalForm old(terms, *from.parents.at(parent));
    const CanonicalForm now(terms, *original);
    for (std::size_t end = 0; end < from.atoms.size(); ++end)
        if (end == parent || !from.parents[1])
            from.atoms.at(end) = counterpartOf(from.atoms.at(end), old.atoms, now.atoms);
    // The row of a primitive has variables of its own. Any other fact has those of the first parent.
    if (parent == 0 && !from.fact.isNull() && from.rule != Rule::Evaluation)
        from.fact = substitute(terms, from.fact, [&](Term variable) {
            return counterpartOf(variable, old.variables, now.variables);
        });
    from.parents.at(parent) = original;
}

} // namespace

std::vector<ClausePtr> tidyDerivationOf(TermBank& terms, std::span<const InputClause> inputs,
                                        const ClausePtr& clause) {
    const std::vector<ClausePtr> steps = derivationOf(clause);
    // A proof from the set of support stays one, so there only a descendant of the goal can stand for
    // another.
    const bool isSupported = std::ranges::count(restrictionsKeptBy(steps), Restriction::Support) > 0;
    const auto keyOf = [&](const Clause& own) {
        return std::pair(CanonicalForm(terms, own).key, isSupported && own.fromGoal);
    };
    absl::flat_hash_map<std::pair<Term, bool>, ClausePtr> originals;
    absl::flat_hash_set<std::size_t> outlines;
    for (const ClausePtr& step : steps) {
        if (step->from.rule == Rule::Input)
            originals.try_emplace(keyOf(*step), step);
        else
            outlines.insert(outlineOfClause(terms, *step));
    }
    for (const InputClause& input : inputs)
        if (!input.clause->isEmpty() && outlines.contains(outlineOfClause(terms, *input.clause)))
            originals.try_emplace(keyOf(*input.clause), input.clause);

    absl::flat_hash_map<ClauseId, ClausePtr> tidied;
    for (const ClausePtr& step : steps) {
        ClausePtr& result = tidied[step->id] = step;
        if (step->from.rule == Rule::Input)
            continue;
        const auto [original, isNew] = originals.try_emplace(keyOf(*step));
        if (isNew) {
            auto copy = std::make_shared<Clause>(*step);
            for (std::size_t i = 0; i < copy->from.parents.size(); ++i)
                if (ClausePtr& parent = copy->from.parents.at(i);
                    parent && tidied.at(parent->id)->id == parent->id)
                    parent = tidied.at(parent->id);
                else if (parent)
                    redirect(terms, copy->from, i, tidied.at(parent->id));
            original->second = std::move(copy);
        }
        result = original->second;
    }
    return derivationOf(tidied.at(clause->id));
}

} // namespace konnex
