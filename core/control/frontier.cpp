#include "core/control/frontier.h"

namespace konnex {

void Frontier::admit(const Node& node) {
    const Clause& clause = *node.clause;
    const Graph& graph = place_.graph();
    agenda_.beginBatch();
    if (place_.takesFactors())
        for (const FactorLink link : place_.procedure->factorLinks(clause.id))
            agenda_.push(Move::factor(link));

    const bool topDown = direction_ == Direction::TopDown;
    if (const auto selected = selection_->of(clause.id); selected && works(clause)) {
        for (const IndexedAtom& partner : node.atoms[*selected].partners)
            if (partner.at.clause < clause.id && (topDown || graph.clause(partner.at.clause).isAssertion()))
                agenda_.push(Move::resolve({{clause.id, *selected}, partner.at}));
    }
    for (AtomPosition i = 0; i < clause.conclusions && (topDown || clause.isAssertion()); ++i)
        for (const IndexedAtom& partner : node.atoms[i].partners)
            if (partner.at.clause < clause.id && selection_->has(partner.at) &&
                (!topDown || graph.clause(partner.at.clause).isDenial()))
                agenda_.push(Move::resolve({partner.at, {clause.id, i}}));
}

std::optional<AtomPosition> Frontier::stuckOn(const Node& node) const {
    return works(*node.clause) ? selection_->of(node.clause->id) : 0;
}

} // namespace konnex
