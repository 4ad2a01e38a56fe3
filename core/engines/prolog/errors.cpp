#include "core/engines/prolog/errors.h"

#include "core/syntax/prolog/prolog_writer.h"

#include <fmt/core.h>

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

std::string explain(const TermBank& terms, const Notation& notation, Term ball) {
    const auto text = [&](Term term) { return writeProlog(terms, notation, term, {.longest = 300}); };
    if (!terms.is(ball, "error", 2))
        return "nothing caught " + text(ball);
    const Term error = terms.argument(ball, 0);
    const auto detail = [&](std::size_t position) { return text(terms.argument(error, position)); };
    if (terms.is(error, "existence_error", 2) && detail(0) == "procedure")
        return "there is no predicate " + detail(1);
    if (terms.is(error, "instantiation_error", 0))
        return "a built-in needed a value where there was still a variable";
    if (terms.is(error, "type_error", 2) && detail(0) == "evaluable")
        return detail(1) + " is no arithmetic function";
    if (terms.is(error, "type_error", 2) || terms.is(error, "domain_error", 2))
        return fmt::format("a built-in expected {}, but got {}", detail(0), detail(1));
    if (terms.is(error, "evaluation_error", 1) && detail(0) == "zero_divisor")
        return "there was a division by zero";
    if (terms.is(error, "permission_error", 3) && detail(0) == "modify")
        return detail(2) + " cannot be changed, because it is not declared dynamic";
    if (terms.is(error, "circular_negation", 1))
        return "the negation of " + detail(0) + " depends on itself through a tabled predicate";
    return "nothing caught the error " + text(error);
}

} // namespace konnex::machine
