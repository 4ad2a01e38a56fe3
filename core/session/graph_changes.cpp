#include "core/session/graph_changes.h"

#include "core/explain/spaces/link_details.h"
#include "core/syntax/clause_writer.h"

namespace konnex {
namespace {

ShownLink bareLink(ShownLink::Kind kind, Occurrence from, Occurrence to) {
    return {kind, from, to, {}, {}, {}, {}};
}

ShownLink bareLink(Link link) {
    return bareLink(link.isPseudo() ? ShownLink::Kind::Pseudo : ShownLink::Kind::Link, link.condition,
                    link.conclusion);
}

void addNewClause(Session& session, const Node& node, GraphSnapshot& added) {
    const Clause& clause = *node.clause;
    ShownClause& shown = added.clauses.emplace_back();
    shown.id = clause.id;
    shown.text = textOfClause(session, clause);
    for (const ClausePtr& parent : clause.from.parents)
        if (parent)
            shown.parents.push_back(parent->id);
    for (const FactorLink link : session.factorLinks(clause.id))
        added.links.push_back(bareLink(ShownLink::Kind::Factor, link.first, link.second));
    for (AtomPosition i = 0; i < clause.size(); ++i)
        if (session.isReady(clause.literals[i]))
            added.links.push_back(bareLink(ShownLink::Kind::Evaluation, {clause.id, i}, {clause.id, i}));
}

} // namespace

std::optional<GraphChanges> changesSince(Session& session, std::size_t position) {
    const Graph& graph = session.graph();
    if (position > session.position() || session.run() != nullptr || graph.isOrdered() ||
        session.options().deletion.byHand || session.options().restriction == Restriction::Linear)
        return std::nullopt;
    GraphChanges changes;
    ClauseId firstNew = graph.nextId();
    const auto isOld = [&](Occurrence at) {
        return at.clause < firstNew && graph.find(at.clause) != nullptr;
    };
    const auto note = Overloaded{[&](const ClauseAdded& added) {
                                     firstNew = std::min(firstNew, added.node->clause->id);
                                     if (const Node* node = graph.find(added.node->clause->id))
                                         addNewClause(session, *node, changes.added);
                                 },
                                 [&](const ClauseDeleted& gone) {
                                     if (gone.node->clause->id < firstNew)
                                         changes.removedClauses.push_back(gone.node->clause->id);
                                 },
                                 [&](const LinkAdded& added) {
                                     if (graph.contains(added.link))
                                         changes.added.links.emplace_back(bareLink(added.link)).isForbidden =
                                             isForbidden(session, Move::resolve(added.link));
                                 },
                                 [&](const LinkDeleted& gone) {
                                     if (isOld(gone.link.condition) && isOld(gone.link.conclusion))
                                         changes.removedLinks.emplace_back(bareLink(gone.link)).isForbidden =
                                             isForbidden(session, Move::resolve(gone.link));
                                 },
                                 [&](const FactorTaken& taken) {
                                     if (isOld(taken.link.first))
                                         changes.removedLinks.push_back(bareLink(
                                             ShownLink::Kind::Factor, taken.link.first, taken.link.second));
                                 },
                                 [](const auto&) {}};
    while (position < session.position())
        for (const Change& change : session.history()[++position].changes)
            std::visit(note, change);
    return changes;
}

std::string resolventOf(Session& session, Move move) {
    Resolver resolver(session.terms());
    resolver.nameVariables(session.problem().goalVariables);
    const ClausePtr& first = session.clause(move.first.clause);
    return textOfClause(
        session,
        (move.kind == Move::Kind::Factor
             ? resolver.factor(first, move.first.atom, move.second.atom)
             : resolver.resolve(first, move.first.atom, session.clause(move.second.clause), move.second.atom))
            .clause);
}

std::string textOfClause(const Session& session, const Clause& clause) {
    const Notation& notation = session.task().notation;
    return notation.display == Display::Signed || notation.isClassical()
               ? writeClause(session.writer(), clause)
               : writeWithArrow(session.writer(), clause);
}

} // namespace konnex
