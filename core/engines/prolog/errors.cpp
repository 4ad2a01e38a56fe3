#include "core/engines/prolog/errors.h"

namespace konnex::machine {

void raise(TermBank& terms, std::string_view kind, std::initializer_list<Term> details) {
    throw Thrown{terms.make("error", {terms.make(kind, details), Term::variable(Term::largestSmallInteger)})};
}

void expected(Heap& heap, std::string_view type, Cell culprit) {
    if (isVariable(culprit))
        raise(heap.terms(), "instantiation_error");
    raise(heap.terms(), "type_error", {heap.terms().make(type), heap.store(culprit)});
}

void outOfDomain(Heap& heap, std::string_view domain, Cell culprit) {
    if (isVariable(culprit))
        raise(heap.terms(), "instantiation_error");
    raise(heap.terms(), "domain_error", {heap.terms().make(domain), heap.store(culprit)});
}

Term indicatorOf(TermBank& terms, Symbol predicate) {
    return terms.make("/", {terms.make(terms.symbols().name(predicate)),
                            Term::smallInteger(static_cast<std::int32_t>(terms.symbols().arity(predicate)))});
}

void refuse(TermBank& terms, std::string_view why) {
    throw Thrown{terms.make("$refused", {terms.make(why)})};
}

} // namespace konnex::machine
