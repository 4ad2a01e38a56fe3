#pragma once

#include "core/logic/term.h"

#include <optional>

namespace konnex {

/// The predicates that stand for infinite tables of assertions, unless a file defines them itself.
enum class Primitive : std::uint8_t { Plus, Times, Less, AtMost, Greater, AtLeast, Is, Diff, Not };

/// By the atom's name and arity alone.
std::optional<Primitive> primitiveNamedBy(const TermBank& terms, Term atom);

/// A, for `not not A`.
inline Term withoutNegations(const TermBank& terms, Term atom) {
    while (terms.is(atom, "not", 1))
        atom = terms.argument(atom, 0);
    return atom;
}

} // namespace konnex
