#pragma once

#include "core/logic/clause.h"

#include <algorithm>

namespace konnex {

/// The ordered calculus takes no clause with more symbols, which bounds the recursion of its walks.
constexpr std::uint32_t largestClause = 4000;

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

/// The first place below the top of a subterm that is no variable.
inline std::uint32_t placeOf(const TermBank& terms, Term term, Term subterm) {
    std::uint32_t first = ~0U;
    forEachPlace(terms, term, 0, [&](Term part, std::uint32_t place) {
        if (part == subterm && place > 0)
            first = std::min(first, place);
    });
    return first;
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
