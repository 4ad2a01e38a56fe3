#include "core/control/primitives.h"

#include "core/control/arithmetic.h"
#include "core/control/negation.h"

namespace konnex {

std::optional<double> Primitives::estimate(Term atom) {
    const Primitive primitive = primitiveOf(*terms_, atom).value();
    if (primitive == Primitive::Not)
        return terms_->isGround(atom) ? std::optional(1.0) : std::nullopt;
    if (primitive != Primitive::Diff)
        return estimateRows(*terms_, primitive, atom, *budget_);
    const Term left = terms_->argument(atom, 0);
    const Term right = terms_->argument(atom, 1);
    if (left == right)
        return 0;
    return unifier_.unify({left}, {right}) ? std::nullopt : std::optional(1.0);
}

ClausePtr Primitives::evaluate(Procedure& procedure, Occurrence condition, Doubt& doubt) {
    Graph& graph = procedure.graph();
    const Term atom = graph.literal(condition).atom;
    const Primitive primitive = primitiveOf(*terms_, atom).value();
    Deletion::Cause cause = Deletion::Cause::Evaluated;
    Term row;
    bool more = false;
    if (primitive == Primitive::Diff) {
        row = estimate(atom) == 1 ? atom : Term{};
    } else if (primitive == Primitive::Not) {
        const Negation::Result result = negation_->search(terms_->argument(atom, 0));
        row = !result.proved && result.doubt == Doubt::None ? atom : Term{};
        if (result.doubt != Doubt::None) {
            doubt = result.doubt;
            cause = Deletion::Cause::Undecided;
        }
    } else {
        const std::uint32_t taken = graph.state(condition).traits.rowsTaken;
        row = arithmeticRow(*terms_, primitive, atom, taken, *budget_);
        more = !row.isNull() && !arithmeticRow(*terms_, primitive, atom, taken + 1, *budget_).isNull();
    }
    ClausePtr result = row.isNull() ? nullptr : procedure.evaluate(condition, row);
    if (!more)
        graph.remove(condition.clause, {cause, condition});
    return result;
}

ClausePtr apply(Move move, Procedure& procedure, Primitives& primitives, Doubt& doubt) {
    switch (move.kind) {
    case Move::Kind::Resolve: return procedure.resolve(move.link());
    case Move::Kind::Factor: return procedure.factor(move.factorLink());
    case Move::Kind::Predict: return procedure.predict(move.link());
    case Move::Kind::Evaluate: break;
    }
    return primitives.evaluate(procedure, move.first, doubt);
}

} // namespace konnex
