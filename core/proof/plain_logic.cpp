#include "core/proof/plain_logic.h"

#include "core/logic/term_walk.h"

#include <algorithm>
#include <optional>

namespace konnex::plain {
namespace {

using Equations = std::vector<std::pair<Term, Term>>;

bool occurs(const TermBank& terms, Term variable, Term term) {
    if (terms.openSize(term) == 0)
        return false;
    const std::vector<Term> variables = variablesOf(terms, term);
    return std::ranges::find(variables, variable) != variables.end();
}

/// Replaces f(a, b) = f(c, d) by a = c and b = d.
bool decompose(const TermBank& terms, Term a, Term b, Equations& equations) {
    if (terms.isGround(a) || !b.isApplication() || terms.symbol(a) != terms.symbol(b))
        return false;
    for (std::uint32_t i = 0; i < terms.arity(a); ++i)
        equations.emplace_back(terms.argument(a, i), terms.argument(b, i));
    return true;
}

/// Extends `values`, in which every subterm of the pattern gets a value, so that a shared one is met once.
bool match(const TermBank& terms, Term pattern, Term target, Substitution& values, std::vector<Term>& trail) {
    for (Equations equations{{pattern, target}}; !equations.empty();) {
        const auto [from, to] = equations.back();
        equations.pop_back();
        if (terms.isGround(from)) {
            if (from != to)
                return false;
        } else if (const auto [known, added] = values.try_emplace(from, to); !added) {
            if (known->second != to)
                return false;
        } else {
            trail.push_back(from);
            if (!from.isVariable() && !decompose(terms, from, to, equations))
                return false;
        }
    }
    return true;
}

// Backtracking. The atoms are tried from just after the last image, since a rule mostly keeps their order.
std::optional<bool> subsumesWithin(std::size_t tries, const TermBank& terms, const Atoms& general,
                                   const Atoms& special,
                                   const std::function<bool(const Substitution&)>& suits) {
    struct Choice {
        std::size_t start, tried, trail;
    };
    Substitution values;
    std::vector<Term> trail;
    std::vector<Choice> choices{{0, 0, 0}};
    while (!choices.empty()) {
        if (choices.size() > general.size()) {
            if (!suits || suits(values))
                return true;
            choices.pop_back();
            continue;
        }
        Choice& choice = choices.back();
        for (; trail.size() > choice.trail; trail.pop_back())
            values.erase(trail.back());
        if (choice.tried == special.size()) {
            choices.pop_back();
            continue;
        }
        if (tries-- == 0)
            return std::nullopt;
        const std::size_t image = (choice.start + choice.tried++) % special.size();
        const Atom& pattern = general[choices.size() - 1];
        if (pattern.part == special[image].part &&
            match(terms, pattern.term, special[image].term, values, trail))
            choices.push_back({std::max(choice.start, image + 1), 0, trail.size()});
    }
    return false;
}

} // namespace

Term applied(TermBank& terms, Term term, const Substitution& substitution) {
    if (terms.isGround(term) || substitution.empty())
        return term;
    return substitute(terms, term, [&](Term variable) {
        const auto bound = substitution.find(variable);
        return bound == substitution.end() ? variable : bound->second;
    });
}

Term renamed(TermBank& terms, Term term, bool odd) {
    if (terms.isGround(term))
        return term;
    return substitute(terms, term,
                      [&](Term variable) { return Term::variable(2 * variable.number() + (odd ? 1 : 0)); });
}

Term replacedIn(TermBank& terms, Term atom, Term subterm, Term replacement) {
    Substitution done{{subterm, replacement}};
    for (std::vector<Term> pending{atom};;) {
        const Term term = pending.back();
        std::vector<Term> arguments;
        for (const Term argument : terms.arguments(term)) {
            if (const auto known = done.find(argument); known != done.end())
                arguments.push_back(known->second);
            else
                pending.push_back(argument);
        }
        if (arguments.size() < terms.arity(term))
            continue;
        const Term made = arguments.empty() ? term : terms.make(terms.symbol(term), arguments);
        pending.pop_back();
        if (pending.empty())
            return made;
        done.emplace(term, made);
    }
}

// Robinson's algorithm: each binding is applied at once to those before it.
bool unifyAndApply(TermBank& terms, Term a, Term b, Atoms& atoms) {
    Substitution unifier;
    std::size_t openValues = 0;
    for (Equations equations{{a, b}}; !equations.empty();) {
        a = applied(terms, equations.back().first, unifier);
        b = applied(terms, equations.back().second, unifier);
        equations.pop_back();
        if (a == b)
            continue;
        if (b.isVariable() || terms.isGround(a))
            std::swap(a, b);
        if (!a.isVariable()) {
            if (!decompose(terms, a, b, equations))
                return false;
            continue;
        }
        if (occurs(terms, a, b))
            return false;
        if (openValues > 0) {
            const Substitution binding{{a, b}};
            for (auto& [variable, value] : unifier)
                value = applied(terms, value, binding);
        }
        unifier.emplace(a, b);
        openValues += terms.isGround(b) ? 0 : 1;
    }
    for (Atom& atom : atoms)
        atom.term = applied(terms, atom.term, unifier);
    return true;
}

bool subsumes(const TermBank& terms, const Atoms& general, const Atoms& special,
              const std::function<bool(const Substitution&)>& suits) {
    const std::size_t onePass = general.size() * special.size();
    if (const std::optional<bool> found = subsumesWithin(2 * onePass, terms, general, special, suits))
        return *found;
    // A large atom has few images, and settles the variables of the small ones.
    Atoms largestFirst = general;
    std::ranges::stable_sort(largestFirst, std::greater(),
                             [&](const Atom& atom) { return terms.size(atom.term); });
    constexpr std::size_t mostTries = 1'000'000;
    return subsumesWithin(mostTries + 2 * onePass, terms, largestFirst, special, suits).value_or(false);
}

} // namespace konnex::plain
