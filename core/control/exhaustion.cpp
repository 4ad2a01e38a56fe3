#include "core/control/exhaustion.h"

namespace konnex {
namespace {

std::optional<AtomPosition> pick(const Node& node, const Strategy* strategy) {
    for (AtomPosition i = 0; i < node.clause->size(); ++i)
        if (node.atoms[i].links == 0 && !node.clause->literals[i].primitive)
            return i;
    return strategy != nullptr ? strategy->stuckOn(node) : std::nullopt;
}

} // namespace

Doubt Strategy::doubtWhenIdle() const {
    return doubtAboutExhaustion(place().terms(), place().graph(), this);
}

Doubt doubtAboutStuckClause(const TermBank& terms, const Clause& clause) {
    Doubt doubt = Doubt::LinksLeft;
    for (const Literal& literal : clause.literals) {
        if (literal.primitive && primitiveOf(terms, literal.atom) == Primitive::Not)
            return Doubt::Floundered;
        doubt = literal.primitive ? Doubt::UnreadyPrimitive : doubt;
    }
    return doubt;
}

Doubt doubtAboutExhaustion(const TermBank& terms, const Graph& graph, const Strategy* strategy) {
    absl::flat_hash_set<Occurrence> picked;
    for (const ClauseId id : graph.clauses()) {
        const Node& node = graph.node(id);
        if (node.clause->isEmpty())
            continue; // An answer already given. The question is whether there is another.
        const std::optional<AtomPosition> atom = pick(node, strategy);
        if (!atom || node.clause->literals[*atom].primitive)
            return doubtAboutStuckClause(terms, *node.clause);
        for (const IndexedAtom& partner : node.atoms[*atom].partners)
            if (picked.contains(partner.at))
                return Doubt::LinksLeft;
        picked.insert({id, *atom});
    }
    return Doubt::None;
}

} // namespace konnex
