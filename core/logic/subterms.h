#pragma once

#include "core/logic/clause.h"

#include <algorithm>

namespace konnex {

/// The ordered calculus takes no atom with more symbols, which bounds the recursion of its walks. Nor does it
/// let a clause grow beyond that, unless the problem has one that is nearly as large.
constexpr std::uint32_t largestClause = 4000;
/// An atom of up to so many symbols can be made to fit, by abbreviating its terms.
constexpr std::uint32_t largestAbbreviated = 200'000;
constexpr std::uint32_t mostOrderedAtoms = 1U << 16U;

inline bool fitsOrderedRules(const TermBank& terms, std::span<const Literal> literals,
                             std::uint32_t largestAtom = largestClause) {
    return literals.size() <= mostOrderedAtoms && std::ranges::all_of(literals, [&](const Literal& literal) {
               return terms.size(literal.atom) <= largestAtom;
           });
}

inline std::uint64_t sizeOf(const TermBank& terms, std::span<const Literal> literals) {
    std::uint64_t size = 0;
    for (const Literal& literal : literals)
        size += terms.size(literal.atom);
    return size;
}

// A place in a term counts the symbols that are written before it.

/// `place` is less than the term's size.
inline Term subtermAt(const TermBank& terms, Term term, std::uint32_t place) {
    while (place > 0) {
        --place;
        std::size_t position = 0;
        for (; place >= terms.size(terms.argument(term, position)); ++position)
            place -= terms.size(terms.argument(term, position));
        term = terms.argument(term, position);
    }
    return term;
}

/// Calls `visit(subterm, place)` for `term`, which is at `place`, and for all in it that is no variable.
template <class Visit>
void forEachPlace(const TermBank& terms, Term term, std::uint32_t place, const Visit& visit) {
    if (term.isVariable())
        return;
    visit(term, place++);
    for (std::uint32_t i = 0; i < terms.arity(term); ++i) {
        const Term argument = terms.argument(term, i);
        forEachPlace(terms, argument, place, visit);
        place += terms.size(argument);
    }
}

/// The first place below the top of a subterm that is no variable. The term may be of any depth.
inline std::uint32_t placeOf(const TermBank& terms, Term term, Term subterm) {
    std::vector<Term> pending(terms.arguments(term).rbegin(), terms.arguments(term).rend());
    for (std::uint32_t place = 1; !pending.empty(); ++place) {
        const Term part = pending.back();
        if (part == subterm && !part.isVariable())
            return place;
        pending.pop_back();
        pending.insert(pending.end(), terms.arguments(part).rbegin(), terms.arguments(part).rend());
    }
    return ~0U;
}

inline bool occursIn(const TermBank& terms, Term variable, Term term) {
    return term == variable ||
           (terms.openSize(term) > 0 && std::ranges::any_of(terms.arguments(term), [&](Term part) {
                return occursIn(terms, variable, part);
            }));
}

/// Puts `valueOf(variable)` for each variable. `stack` is working space.
template <class ValueOf>
Term instanceOf(TermBank& terms, Term term, const ValueOf& valueOf, std::vector<Term>& stack) {
    if (term.isVariable())
        return valueOf(term);
    if (terms.isGround(term))
        return term;
    const std::uint32_t arity = terms.arity(term);
    for (std::uint32_t i = 0; i < arity; ++i) {
        const Term argument = instanceOf(terms, terms.argument(term, i), valueOf, stack);
        stack.push_back(argument);
    }
    const Term made = terms.make(terms.symbol(term), std::span(stack).last(arity));
    stack.resize(stack.size() - arity);
    return made;
}

} // namespace konnex
