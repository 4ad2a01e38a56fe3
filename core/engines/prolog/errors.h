#pragma once

#include "core/engines/prolog/heap.h"

namespace konnex::machine {

/// Throws `error(kind(details), _)`, as ISO Prolog has it.
[[noreturn]] void raise(TermBank& terms, std::string_view kind, std::initializer_list<Term> details = {});
/// A type error, or an instantiation error if `culprit` is a variable.
[[noreturn]] void expected(Heap& heap, std::string_view type, Cell culprit);
[[noreturn]] void outOfDomain(Heap& heap, std::string_view domain, Cell culprit);
/// `name/arity`
Term indicatorOf(TermBank& terms, Symbol predicate);
/// Throws what no `catch` can hide: that the program needs something which Konnex leaves out.
[[noreturn]] void refuse(TermBank& terms, std::string_view why);

} // namespace konnex::machine
