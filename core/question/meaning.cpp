#include "core/question/meaning.h"

#include "core/logic/term_walk.h"
#include "core/logic/unifier.h"
#include "core/question/arithmetic.h"
#include "core/syntax/prolog/prolog_purity.h"

namespace konnex {
namespace {

template <class Test>
bool hasASubterm(const TermBank& terms, Term term, const Test& test) {
    bool found = false;
    forEachSubterm(terms, term, [&](Term part) {
        found = found || test(part);
        return !found;
    });
    return found;
}

} // namespace

std::optional<Primitive> Meaning::primitiveOf(const TermBank& terms, Term atom) const {
    const std::optional<Primitive> named =
        declared_.hasPrimitives ? primitiveNamedBy(terms, atom) : std::nullopt;
    return named && !declared_.defined.contains(terms.symbol(atom)) ? named : std::nullopt;
}

bool Meaning::isUnsolved(const TermBank& terms, Term atom) const {
    if (declared_.unsolved.empty())
        return false;
    while (primitiveOf(terms, atom) == Primitive::Not)
        atom = terms.argument(atom, 0);
    return atom.isApplication() && declared_.unsolved.contains(terms.symbol(atom));
}

bool Meaning::hasClassicalNegation(const TermBank& terms, Term atom) const {
    return atom.isApplication() &&
           (isEvaluated(terms, atom) || declared_.closed.contains(terms.symbol(atom)));
}

Literal Meaning::literalFor(TermBank& terms, Literal written, bool isInAProcedure) const {
    const std::optional<Primitive> primitive = primitiveOf(terms, written.atom);
    if (written.side == Side::Conclusion)
        return primitive || (!isInAProcedure && isUnsolved(terms, written.atom))
                   ? Literal{terms.make("not", {written.atom}), Side::Condition, true}
                   : Literal{written.atom, Side::Conclusion};
    if (const Term negated = primitive == Primitive::Not ? terms.argument(written.atom, 0) : Term{};
        negated.isApplication() && declared_.closed.contains(terms.symbol(negated)) &&
        !isUnsolved(terms, negated))
        return {negated, Side::Conclusion};
    return {written.atom, Side::Condition, primitive || isUnsolved(terms, written.atom)};
}

Incompleteness Meaning::obstacleTo(TermBank& terms, Term atom, Budget& budget) const {
    if (isUnsolved(terms, atom))
        return Incompleteness::UnsolvedConditions;
    const Primitive primitive = primitiveNamedBy(terms, atom).value();
    if (primitive == Primitive::Not) {
        if (const Term negated = withoutNegations(terms, atom);
            negated.isApplication() && declared_.negatedEarly.contains(terms.symbol(negated)))
            return Incompleteness::PrologNegation;
        if (terms.isGround(atom) && !holdsAWitness(terms, atom))
            return Incompleteness::None;
        return primitiveOf(terms, withoutNegations(terms, atom)) ? Incompleteness::UnreadyPrimitive
                                                                 : Incompleteness::Floundered;
    }
    const bool isDecided =
        primitive == Primitive::Diff
            ? terms.argument(atom, 0) == terms.argument(atom, 1) || differForCertain(terms, atom)
            : !holdsAWitness(terms, atom) && !isOutsideArithmetic(terms, atom, budget);
    return isDecided ? Incompleteness::None : Incompleteness::UnreadyPrimitive;
}

bool Meaning::holdsAnEquatedName(const TermBank& terms, Term term) const {
    return declared_.equatesAnything || hasASubterm(terms, term, [&](Term part) {
               return declared_.equatedHeads.contains(terms.head(part));
           });
}

bool Meaning::meetsAnEquation(const TermBank& terms, Term atom) const {

    return equatesNames() &&
           ((declared_.equatesNumbers && primitiveOf(terms, atom)) || holdsAnEquatedName(terms, atom));
}

bool Meaning::hasOnlyItsRows(const TermBank& terms, Term atom) const {
    // Diff is not ready until equations cannot matter, and the search for a negation uses all but the goal's.
    const std::optional<Primitive> primitive = equatesNames() ? primitiveNamedBy(terms, atom) : std::nullopt;
    if (!primitive || primitive == Primitive::Diff ||
        (primitive == Primitive::Not && !declared_.goalAssumesEquations))
        return true;

    return !holdsAnEquatedName(terms, atom);
}

bool Meaning::holdsAWitness(const TermBank& terms, Term term) const {
    return !declared_.witnesses.empty() && hasASubterm(terms, term, [&](Term part) {
        return part.isApplication() && isWitness(terms.symbol(part));
    });
}

// Two terms differ if they cannot match. Where a name may stand for another, they must clash at some other
// place.
bool Meaning::differForCertain(TermBank& terms, Term diff) const {
    const Term left = terms.argument(diff, 0);
    const Term right = terms.argument(diff, 1);
    if (!equatesNames() && !holdsAWitness(terms, diff))
        return terms.isGround(diff) || !Unifier(terms).unify({left}, {right});
    const auto mayBeAnother = [&](Term term) {
        return declared_.equatesAnything || term.isVariable() ||
               declared_.equatedHeads.contains(terms.head(term)) ||
               (term.isApplication() && isWitness(terms.symbol(term)));
    };
    absl::flat_hash_set<std::pair<Term, Term>> seen;
    for (std::vector<std::pair<Term, Term>> pending{{left, right}}; !pending.empty();) {
        const auto [a, b] = pending.back();
        pending.pop_back();
        if (mayBeAnother(a) || mayBeAnother(b) || !seen.emplace(a, b).second)
            continue;
        if (terms.head(a) != terms.head(b))
            return true;
        for (std::uint32_t i = 0; i < terms.arity(a); ++i)
            pending.emplace_back(terms.argument(a, i), terms.argument(b, i));
    }
    return false;
}

bool Meaning::isOutsideArithmetic(const TermBank& terms, Term atom, Budget& budget) const {
    if (!declared_.isArithmeticOpen)
        return false;
    const auto hasNoValue = [&](Term argument) {
        return terms.isGround(argument) && !hasValue(terms, argument, budget);
    };
    return std::ranges::any_of(terms.arguments(atom), hasNoValue) ||
           (declared_.isProlog && !firstNonArithmeticIn(terms, atom).isNull());
}

} // namespace konnex
