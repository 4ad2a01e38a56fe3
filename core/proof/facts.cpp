#include "core/proof/facts.h"

#include "core/logic/integer.h"
#include "core/logic/primitive.h"
#include "core/logic/term_walk.h"
#include "core/proof/plain_logic.h"

#include <algorithm>

namespace konnex::plain {
namespace {

using Number = std::optional<mpz_class>;

Number combine(const TermBank& terms, Term term, const mpz_class& a, const mpz_class& b) {
    mpz_class result;
    if (terms.is(term, "+", 2))
        result = a + b;
    else if (terms.is(term, "-", 2))
        result = a - b;
    else if (terms.is(term, "-", 1))
        result = -a;
    else if (terms.is(term, "*", 2))
        result = a * b;
    else if ((terms.is(term, "/", 2) || terms.is(term, "//", 2)) && b != 0)
        mpz_tdiv_q(result.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
    else if (terms.is(term, "mod", 2) && b != 0)
        mpz_fdiv_r(result.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
    else
        return std::nullopt;
    return result;
}

Number valueOf(const TermBank& terms, Term expression) {
    std::vector<Term> parts;
    forEachSubterm(terms, expression, [&](Term part) {
        parts.push_back(part);
        return true;
    });
    // An argument is smaller than its term, except where sizes have stopped growing, which takes more rounds.
    std::ranges::sort(parts, {}, [&](Term part) { return terms.size(part); });
    absl::flat_hash_map<Term, Number> values;
    while (!values.contains(expression)) {
        for (const Term part : parts) {
            const std::span<const Term> arguments = terms.arguments(part);
            if (values.contains(part) ||
                !std::ranges::all_of(arguments, [&](Term argument) { return values.contains(argument); }))
                continue;
            Number value = integerOf(terms, part);
            if (!arguments.empty() && values[arguments.front()] && values[arguments.back()])
                value = combine(terms, part, *values[arguments.front()], *values[arguments.back()]);
            values[part] = value;
        }
    }
    return values[expression];
}

} // namespace

bool isFact(TermBank& terms, Term atom) {
    const std::optional<Primitive> primitive = primitiveNamedBy(terms, atom);
    if (!primitive || *primitive == Primitive::Not)
        return false;
    const Term first = terms.argument(atom, 0);
    const Term second = terms.argument(atom, 1);
    if (Atoms none; *primitive == Primitive::Diff)
        return !unifyAndApply(terms, first, second, none);
    if (*primitive == Primitive::Plus || *primitive == Primitive::Times) {
        const Number a = integerOf(terms, first);
        const Number b = integerOf(terms, second);
        const Number c = integerOf(terms, terms.argument(atom, 2));
        return a && b && c && *a >= 0 && *b >= 0 &&
               (*primitive == Primitive::Plus ? *a + *b == *c : *a * *b == *c);
    }
    const Number a = *primitive == Primitive::Is ? integerOf(terms, first) : valueOf(terms, first);
    const Number b = valueOf(terms, second);
    if (!a || !b)
        return false;
    return (*primitive == Primitive::Is && *a == *b) || (*primitive == Primitive::Less && *a < *b) ||
           (*primitive == Primitive::AtMost && *a <= *b) || (*primitive == Primitive::Greater && *a > *b) ||
           (*primitive == Primitive::AtLeast && *a >= *b);
}

Term candidateRow(TermBank& terms, Term atom) {
    const Primitive primitive = primitiveNamedBy(terms, atom).value();
    if (terms.isGround(atom) || primitive == Primitive::Diff)
        return atom;
    std::vector<Term> row(terms.arguments(atom).begin(), terms.arguments(atom).end());
    if (primitive == Primitive::Is && terms.isGround(row[1])) {
        row[0] = termOf(terms, valueOf(terms, row[1]).value_or(0));
        return terms.make(terms.symbol(atom), row);
    }
    if (row.size() != 3)
        return {};
    const Number a = integerOf(terms, row[0]);
    const Number b = integerOf(terms, row[1]);
    const Number c = integerOf(terms, row[2]);
    const Number operand = a ? a : b;
    if (a && b)
        row[2] = termOf(terms, primitive == Primitive::Plus ? mpz_class(*a + *b) : mpz_class(*a * *b));
    else if (operand && c && (primitive == Primitive::Plus || *operand != 0))
        row[a ? 1 : 0] =
            termOf(terms, primitive == Primitive::Plus ? mpz_class(*c - *operand) : mpz_class(*c / *operand));
    else
        return {};
    return terms.make(terms.symbol(atom), row);
}

} // namespace konnex::plain
