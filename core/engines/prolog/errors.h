#pragma once

#include "core/engines/prolog/heap.h"
#include "core/syntax/notation.h"

namespace konnex::machine {

/// Throws `error(kind(details), _)`, as ISO Prolog has it.
[[noreturn]] void raise(TermBank& terms, std::string_view kind, std::initializer_list<Term> details = {});
/// A type error, or an instantiation error if `culprit` is a variable.
[[noreturn]] void expected(Heap& heap, std::string_view type, Cell culprit);
[[noreturn]] void outOfDomain(Heap& heap, std::string_view domain, Cell culprit);
/// `name/arity`
Term indicatorOf(TermBank& terms, Symbol predicate);
/// A ball that nothing has caught, as the end of a sentence.
std::string explain(const TermBank& terms, const Notation& notation, Term ball);

} // namespace konnex::machine
