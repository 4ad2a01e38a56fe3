#include "core/control/primitives/primitives.h"

#include "core/control/primitives/arithmetic.h"
#include "core/control/primitives/negation.h"
#include "core/logic/term_walk.h"
#include "core/syntax/prolog/prolog_purity.h"

#include <stdexcept>

namespace konnex {

std::optional<double> Primitives::estimate(Term atom) {
    const Primitive primitive = primitiveOf(*terms_, atom).value();
    if (primitive == Primitive::Not)
        return terms_->isGround(atom) && !holdsAWitness(atom) ? std::optional(1.0) : std::nullopt;
    if (primitive != Primitive::Diff)
        return problem_->hasPrologArithmetic && differsInProlog(primitive, atom)
                   ? std::nullopt
                   : estimateRows(*terms_, primitive, atom, *budget_);
    const Term left = terms_->argument(atom, 0);
    const Term right = terms_->argument(atom, 1);
    if (left == right)
        return 0;
    const bool differ = holdsAWitness(atom) || !problem_->equatedHeads.empty()
                            ? clashForCertain(left, right)
                            : !unifier_.unify({left}, {right});
    return differ && !problem_->equatesAnything ? std::optional(1.0) : std::nullopt;
}

bool Primitives::isWitness(Term term) const {
    return term.isApplication() && problem_->witnesses.contains(terms_->symbol(term));
}

bool Primitives::holdsAWitness(Term term) const {
    bool found = false;
    if (!problem_->witnesses.empty() && !problem_->usesWithdrawnRules)
        forEachSubterm(*terms_, term, [&](Term part) {
            found = found || isWitness(part);
            return !found;
        });
    return found;
}

bool Primitives::clashForCertain(Term left, Term right) const {
    const auto mayBeAnother = [&](Term term) {
        return term.isVariable() || isWitness(term) || problem_->equatedHeads.contains(terms_->head(term));
    };
    absl::flat_hash_set<std::pair<Term, Term>> seen;
    for (std::vector<std::pair<Term, Term>> pending{{left, right}}; !pending.empty();) {
        const auto [a, b] = pending.back();
        pending.pop_back();
        if (mayBeAnother(a) || mayBeAnother(b) || !seen.emplace(a, b).second)
            continue;
        if (terms_->head(a) != terms_->head(b))
            return true;
        for (std::uint32_t i = 0; i < terms_->arity(a); ++i)
            pending.emplace_back(terms_->argument(a, i), terms_->argument(b, i));
    }
    return false;
}

bool Primitives::differsInProlog(Primitive primitive, Term atom) {
    const auto hasNoValue = [&](Term side) {
        return terms_->isGround(side) && !hasValue(*terms_, side, *budget_);
    };
    return primitive >= Primitive::Less &&
           (!firstNonArithmeticIn(*terms_, atom).isNull() || hasNoValue(terms_->argument(atom, 0)) ||
            hasNoValue(terms_->argument(atom, 1)));
}

Term Primitives::row(Term atom, std::uint32_t index, Incompleteness& incompleteness) {
    const Primitive primitive = primitiveOf(*terms_, atom).value();
    if (primitive != Primitive::Diff && primitive != Primitive::Not)
        return arithmeticRow(*terms_, primitive, atom, index, *budget_);
    if (index > 0)
        return {};
    if (primitive == Primitive::Diff)
        return estimate(atom) == 1 ? atom : Term{};
    const Negation::Result result = negation_->search(terms_->argument(atom, 0));
    if (result.incompleteness != Incompleteness::None)
        incompleteness = result.incompleteness;
    return !result.proved && result.incompleteness == Incompleteness::None ? atom : Term{};
}

ClausePtr Primitives::evaluate(Procedure& procedure, Occurrence condition, Incompleteness& incompleteness) {
    Graph& graph = procedure.graph();
    const Term atom = graph.literal(condition).atom;
    const std::uint32_t taken = graph.state(condition).traits.rowsTaken;
    Incompleteness own = Incompleteness::None;
    const Term fact = row(atom, taken, own);
    const bool more = !fact.isNull() && !row(atom, taken + 1, own).isNull();
    if (own != Incompleteness::None)
        incompleteness = own;
    ClausePtr result = fact.isNull() ? nullptr : procedure.evaluate(condition, fact);
    if (!more)
        graph.remove(condition.clause,
                     {own == Incompleteness::None ? Deletion::Cause::Evaluated : Deletion::Cause::Undecided,
                      condition});
    return result;
}

ClausePtr apply(Move move, Procedure& procedure, Primitives& primitives, Incompleteness& incompleteness) {
    switch (move.kind) {
    case Move::Kind::Resolve: return procedure.resolve(move.link());
    case Move::Kind::Factor: return procedure.factor(move.factorLink());
    case Move::Kind::Predict: return procedure.predict(move.link());
    case Move::Kind::Evaluate: break;
    case Move::Kind::Derive:
    case Move::Kind::Relink: throw std::invalid_argument("that move is for the ordered policy");
    }
    return primitives.evaluate(procedure, move.first, incompleteness);
}

} // namespace konnex
