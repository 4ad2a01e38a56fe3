#include "core/engines/graph/strategies/weigher.h"

#include "core/logic/term_walk.h"

namespace konnex {

bool Weigher::triesOut() const {
    constexpr std::size_t largestCopied = 100; // In atoms and links.
    return looksAround() && context_.graph().atomCount() + context_.graph().linkCount() <= largestCopied;
}

double Weigher::now() const {
    return numberOf(context_.graph().nextId()) - 1.0 - static_cast<double>(context_.problem->clauses.size());
}

LinkTraits Weigher::timelessTraitsOf(Move move, Notes notes) {
    using enum LinkTrait;
    context_.budget->spend(2);
    const Clause& first = context_.graph().clause(move.first.clause);
    const Clause& second = context_.graph().clause(move.second.clause);
    LinkTraits traits;
    traits[Depth] = 1 + std::max(first.depth, second.depth);
    traits[Goal] = first.fromGoal || second.fromGoal ? 1 : 0;
    traits[Age] = std::min(0.0, static_cast<double>(context_.problem->clauses.size()) -
                                    numberOf(std::max(first.id, second.id)));
    if (!weight_.uses(Atoms) && !weight_.uses(Symbols) && !weight_.uses(Variables) && !looksAround())
        return traits;
    const Inference inference = inferenceOf(move);
    traits[Atoms] = inference.clause.size();
    for (const Literal& literal : inference.clause.literals)
        traits[Symbols] += context_.terms().size(literal.atom);
    if (weight_.uses(Variables))
        traits[Variables] = static_cast<double>(variablesIn(inference.clause));
    if (triesOut())
        tryOut(move, notes, traits);
    else if (looksAround())
        foresee(move, inference, traits);
    return traits;
}

// The solutions of a primitive are not known yet, so it counts as simply going.
Inference Weigher::inferenceOf(Move move) {
    const ClausePtr& first = context_.graph().node(move.first.clause).clause;
    context_.budget->spend(first->size());
    if (move.kind == Move::Kind::Evaluate)
        return resolver_.evaluate(first, move.first.atom, first->literals[move.first.atom].atom);
    return move.kind == Move::Kind::Factor
               ? resolver_.factor(first, move.first.atom, move.second.atom)
               : resolver_.resolve(first, move.first.atom, context_.graph().node(move.second.clause).clause,
                                   move.second.atom);
}

std::size_t Weigher::variablesIn(const Clause& clause) {
    absl::flat_hash_set<Term> variables;
    for (const Literal& literal : clause.literals)
        for (const Term variable : variablesOf(context_.terms(), literal.atom))
            variables.insert(variable);
    return variables.size();
}

void Weigher::tryOut(Move move, Notes notes, LinkTraits& traits) const {
    context_.budget->spend(context_.graph().atomCount() + context_.graph().linkCount());
    Procedure trial = *context_.procedure;
    trial.graph().recordIn(nullptr);
    if (DeletionRules rules = context_.options->deletion;
        std::exchange(rules.byHand, false) || notes == Notes::Stale)
        trial.resume(rules);
    Incompleteness ignored = Incompleteness::None;
    const ClausePtr result = apply(move, trial, *context_.primitives, ignored);
    for (AtomPosition i = 0; result && i < result->size(); ++i)
        traits[LinkTrait::Links] += trial.graph().state({result->id, i}).links;
    trial.simplify();
    traits[LinkTrait::Deletes] =
        static_cast<double>(context_.graph().clauseCount() + (result ? 1 : 0) - trial.graph().clauseCount());
}

// Of the deletions, only those of a parent or a resolvent that is left pure can be seen from here.
void Weigher::foresee(Move move, const Inference& inference, LinkTraits& traits) {
    const Graph& graph = context_.graph();
    const bool countsAll = weight_.uses(LinkTrait::Links);
    absl::InlinedVector<std::uint32_t, 8> links(inference.clause.size());
    for (const Descent& descent : inference.descents) {
        const Term heir = inference.clause.literals[descent.atom].atom;
        const PartnerSet& partners = graph.state(descent.source).partners;
        std::uint32_t inherited = descent.isRenamed ? static_cast<std::uint32_t>(partners.size()) : 0;
        for (auto partner = partners.begin();
             !descent.isRenamed && partner != partners.end() && (countsAll || inherited == 0); ++partner) {
            context_.budget->spend();
            inherited += unifier_.unifyApart(heir, graph.atomOf(*partner)) ? 1 : 0;
        }
        links[descent.atom] = std::max(links[descent.atom], inherited);
    }
    bool isPure = false;
    for (AtomPosition i = 0; i < links.size(); ++i) {
        traits[LinkTrait::Links] += links[i];
        isPure = isPure || (links[i] == 0 && !inference.clause.literals[i].primitive);
    }
    if (!context_.options->deletion.purity)
        return;
    traits[LinkTrait::Deletes] = isPure ? 1 : 0;
    for (const Occurrence end : {move.first, move.second})
        if (move.kind == Move::Kind::Resolve && !context_.options->deletion.isPlain &&
            graph.state(end).links == 1)
            ++traits[LinkTrait::Deletes];
}

} // namespace konnex
