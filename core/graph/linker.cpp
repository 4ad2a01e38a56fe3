#include "core/graph/linker.h"

// Inheritance (Kowalski 1975): an atom of a resolvent is linked only to what the atom that it descends from
// was linked to. So the graph is searched just once, for the input clauses.

namespace konnex {

void Linker::linkInput(Graph& graph, ClauseId id) {
    const Clause& clause = graph.clause(id);
    for (AtomPosition i = 0; i < clause.size(); ++i) {
        const Literal& literal = clause.literals[i];
        if (literal.primitive)
            continue;
        gathered_.clear();
        for (const auto group :
             graph.index().find(opposite(literal.side), literal.atom, Retrieval::Unifiable).groups)
            for (const IndexedAtom& candidate : group)
                if (candidate.at < Occurrence{id, i})
                    gathered_.push_back(candidate);
        linkGathered(graph, {id, i}, literal);
    }
}

// L is linked to K if they match, L descends from L', and L' is linked to K, perhaps by a pseudo-link.
void Linker::inherit(Graph& graph, ClauseId id, std::span<const Descent> descents) {
    const Clause& clause = graph.clause(id);
    absl::InlinedVector<Descent, 6> byAtom(descents.begin(), descents.end());
    if (byAtom.size() != clause.size())
        std::ranges::sort(byAtom, {}, &Descent::atom);
    for (const auto* next = byAtom.begin(); next != byAtom.end();) {
        const AtomPosition heir = next->atom;
        gathered_.clear();
        for (; next != byAtom.end() && next->atom == heir; ++next)
            gatherPartners(graph, clause.literals[heir], next->source);
        // The source may by now be linked to the new clause, whose own atoms are dealt with below.
        std::erase_if(gathered_, [&](const IndexedAtom& partner) { return partner.at.clause == id; });
        linkGathered(graph, {id, heir}, clause.literals[heir]);
    }
    inheritPseudoLinks(graph, clause, byAtom);
}

void Linker::gatherPartners(Graph& graph, const Literal& heir, Occurrence source) {
    const PartnerSet& partners = graph.state(source).partners;
    // A condition may have a link to each of 100,000 facts, of which its instance matches one.
    constexpr std::size_t longestScanned = 16;
    if (partners.size() > longestScanned) {
        const auto candidates = graph.index().find(opposite(heir.side), heir.atom, Retrieval::Unifiable);
        if (2 * candidates.count < partners.size()) {
            budget_->spend(candidates.count);
            for (const auto group : candidates.groups)
                for (const IndexedAtom& candidate : group)
                    if (partners.contains(candidate.at))
                        gathered_.push_back(candidate);
            return;
        }
    }
    for (const IndexedAtom& partner : partners)
        gathered_.push_back(partner);
}

void Linker::linkGathered(Graph& graph, Occurrence at, const Literal& literal) {
    const auto earlier = [](const IndexedAtom& a, const IndexedAtom& b) { return a.at < b.at; };
    if (!std::ranges::is_sorted(gathered_, earlier))
        std::ranges::sort(gathered_, earlier);
    Occurrence previous;
    for (const IndexedAtom& partner : gathered_) {
        budget_->spend();
        if (partner.at != previous && unifier_.unifyApart(literal.atom, partner.atom))
            graph.link(Link::between(at, literal.side, partner.at));
        previous = partner.at;
    }
}

// A pseudo-link joins L and K if they match, and descend from atoms that are linked.
void Linker::inheritPseudoLinks(Graph& graph, const Clause& clause, std::span<const Descent> descents) {
    const auto conditions =
        std::ranges::find_if(descents, [&](Descent d) { return d.atom >= clause.conclusions; });
    for (auto conclusion = descents.begin(); conclusion != conditions; ++conclusion) {
        const Term concluded = clause.literals[conclusion->atom].atom;
        budget_->spend(clause.size());
        for (auto condition = conditions; condition != descents.end(); ++condition) {
            const Term needed = clause.literals[condition->atom].atom;
            const Link pseudo{{clause.id, condition->atom}, {clause.id, conclusion->atom}};
            if (terms_->symbol(needed) == terms_->symbol(concluded) &&
                graph.contains({condition->source, conclusion->source}) && !graph.contains(pseudo) &&
                unifier_.unifyApart(needed, concluded))
                graph.link(pseudo);
        }
    }
}

std::vector<FactorLink> Linker::factorLinks(const Node& node) {
    std::vector<FactorLink> links;
    const Clause& clause = *node.clause;
    for (AtomPosition i = 0; i < clause.size(); ++i) {
        const Literal& first = clause.literals[i];
        if (first.primitive)
            continue;
        budget_->spend(clause.size() - i);
        for (AtomPosition j = i + 1; j < clause.size() && clause.literals[j].side == first.side; ++j) {
            const FactorLink link{{clause.id, i}, {clause.id, j}};
            if (unifier_.unify({first.atom}, {clause.literals[j].atom}) &&
                std::ranges::find(node.factorsTaken, link) == node.factorsTaken.end())
                links.push_back(link);
        }
    }
    return links;
}

} // namespace konnex
