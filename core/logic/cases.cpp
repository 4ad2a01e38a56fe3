#include "core/logic/cases.h"

#include "core/logic/resolution.h"
#include "core/logic/term_walk.h"

#include <algorithm>
#include <numeric>

namespace konnex {

namespace {

using Spelling = std::vector<std::uint32_t>;

bool isLoneGroundAtom(const TermBank& terms, std::span<const Literal> component) {
    return component.size() == 1 && terms.isGround(component.front().atom);
}

void spell(const TermBank& terms, Term term, Spelling& spelling) {
    spelling.push_back(terms.head(term));
    for (const Term argument : terms.arguments(term))
        spell(terms, argument, spelling);
}

bool spellsAVariable(std::uint32_t head) {
    return head == Term::variable(head >> 2U).bits();
}

/// An order that takes no notice of which variable is which.
bool isSpeltEarlier(const Spelling& a, const Spelling& b) {
    const auto blind = [](std::uint32_t head) {
        return spellsAVariable(head) ? Term::variable(0).bits() : head;
    };
    return std::ranges::lexicographical_compare(a, b, {}, blind, blind);
}

Spelling keyOfComponent(const TermBank& terms, std::span<const Literal> component) {
    std::vector<Spelling> atoms;
    for (const Literal& literal : component) {
        const bool isConcluded = literal.side == Side::Conclusion || isLoneGroundAtom(terms, component);
        Spelling& own = atoms.emplace_back(Spelling{isConcluded ? 0U : 4U, terms.head(literal.atom)});
        std::vector<Spelling> arguments;
        for (const Term argument : terms.arguments(literal.atom))
            spell(terms, argument, arguments.emplace_back());
        if (terms.isEquation(literal.atom))
            std::ranges::stable_sort(arguments, isSpeltEarlier);
        for (const Spelling& argument : arguments)
            own.insert(own.end(), argument.begin(), argument.end());
    }
    std::ranges::stable_sort(atoms, isSpeltEarlier);

    Spelling key;
    absl::flat_hash_map<std::uint32_t, Term> renamed;
    for (const Spelling& atom : atoms)
        for (const std::uint32_t head : atom)
            key.push_back(
                spellsAVariable(head)
                    ? renamed.try_emplace(head, Term::variable(static_cast<std::uint32_t>(renamed.size())))
                          .first->second.bits()
                    : head);
    return key;
}

/// In TPTP it is written like a plain name, so it must differ from those.
Symbol newName(TermBank& terms, std::string name, std::size_t arguments) {
    const auto arity = static_cast<std::uint32_t>(arguments);
    while (terms.symbols().has(name, arity))
        name.insert(0, "new ");
    return terms.symbols().intern(name, arity, SymbolKind::Case);
}

Literal literalOfCase(TermBank& terms, Symbol name, std::span<const Literal> component) {
    return {terms.make(name), isLoneGroundAtom(terms, component) ? component.front().side : Side::Conclusion};
}

template <class Visit>
void forEachVariableIn(const TermBank& terms, Term term, const Visit& visit) {
    if (term.isVariable())
        visit(term);
    else if (!terms.isGround(term))
        for (const Term argument : terms.arguments(term))
            forEachVariableIn(terms, argument, visit);
}

} // namespace

std::vector<AtomPosition> componentsOf(const TermBank& terms, std::span<const Literal> literals) {
    constexpr AtomPosition unseen = ~0U;
    std::vector<AtomPosition> firsts(literals.size());
    std::iota(firsts.begin(), firsts.end(), 0);
    std::vector<AtomPosition> holders;
    for (AtomPosition i = 0; i < literals.size(); ++i) {
        forEachVariableIn(terms, literals[i].atom, [&](Term variable) {
            holders.resize(std::max<std::size_t>(holders.size(), variable.number() + 1), unseen);
            AtomPosition& holder = holders[variable.number()];
            holder = std::min(holder, i);
            const AtomPosition kept = std::min(firsts[holder], firsts[i]);
            if (const AtomPosition merged = std::max(firsts[holder], firsts[i]); merged != kept)
                std::replace(firsts.begin(), firsts.end(), merged, kept);
        });
    }
    return firsts;
}

std::vector<Literal> componentAt(const TermBank& terms, std::span<const Literal> literals,
                                 AtomPosition atom) {
    const std::vector<AtomPosition> firsts = componentsOf(terms, literals);
    std::vector<Literal> component;
    for (AtomPosition i = 0; i < literals.size(); ++i)
        if (firsts[i] == firsts[atom])
            component.push_back(literals[i]);
    return component;
}

Literal CaseNames::nameFor(TermBank& terms, std::span<const Literal> component) {
    const auto [entry, added] = names_.try_emplace(keyOfComponent(terms, component));
    if (added)
        entry->second = newName(terms, "case " + std::to_string(names_.size()), 0);
    return literalOfCase(terms, entry->second, component);
}

std::optional<Literal> CaseNames::find(TermBank& terms, std::span<const Literal> component) const {
    const auto found = names_.find(keyOfComponent(terms, component));
    return found == names_.end() ? std::nullopt
                                 : std::optional(literalOfCase(terms, found->second, component));
}

Term CaseNames::abbreviationOf(TermBank& terms, Term term) {
    Spelling key{~0U}; // No component starts so.
    spell(terms, normalised(terms, term), key);
    const std::vector<Term> variables = variablesOf(terms, term);
    const auto [entry, added] = names_.try_emplace(std::move(key));
    if (added)
        entry->second = newName(terms, "term " + std::to_string(names_.size()), variables.size());
    return terms.make(entry->second, variables);
}

//     C, D                    C, D
//    ------  Split         ---------  Case        k is the case of the component C
//     k, D                  C <- k
std::optional<Clause> Resolver::takeCase(Derivation from) {
    const Clause& parent = *from.parents[0];
    const std::vector<Literal> component = componentAt(*terms_, parent.literals, from.atoms[0]);
    const bool splits = from.rule == Rule::Split;
    if (std::ranges::any_of(component,
                            [&](const Literal& own) { return own.primitive || isCase(*terms_, own.atom); }) ||
        (splits &&
         !std::ranges::all_of(parent.answers, [&](Term answer) { return terms_->isGround(answer); })))
        return std::nullopt;

    Literal name = cases_.nameFor(*terms_, component);
    name.side = splits ? name.side : opposite(name.side);
    from.fact = name.atom;
    unifier_.unify({name.atom}, {name.atom});
    Inference result;
    for (const Side side : {Side::Conclusion, Side::Condition}) {
        for (AtomPosition i = 0; i < parent.size(); ++i)
            if (parent.literals[i].side == side &&
                (std::ranges::count(component, parent.literals[i]) == 0) == splits)
                copyAtoms(result, parent, Copy::First, i, i + 1);
        if (name.side == side)
            append(result, name, {parent.id, from.atoms[0]});
    }
    if (splits)
        copyAnswers(result.clause, parent, Copy::First);
    finish(result.clause, from, parent, nullptr);
    return std::move(result.clause);
}

} // namespace konnex
