#include "core/explain/spaces/link_details.h"

#include "core/explain/narration/narrator.h"
#include "core/history/trials.h"

#include <chrono>

namespace konnex {

void describeLinks(RecordedSearch& session, std::span<ShownLink> links, std::size_t longestTerm,
                   bool withEffects) {
    if (session.task().exercise.prediction != Exercise::Prediction::None)
        return;
    const Graph& graph = session.graph();
    const Narrator narrator(session, longestTerm);
    Resolver resolver(session.terms());
    resolver.nameVariables(session.problem().goalVariables);
    for (ShownLink& link : links) {
        if (!isOpen(session, link.move()))
            continue;
        const ClausePtr& first = session.clause(link.from.clause);
        if (withEffects && link.canBeTaken())
            link.weight = weightOf(session, link.move());
        if (link.kind == ShownLink::Kind::Evaluation) {
            link.resolvent = "evaluate " + narrator.atom(*first, link.from.atom);
            continue;
        }
        const UnificationStory match = narrator.unification(link.move());
        link.unifier = narrator.substitution(match.bindings);
        link.renaming = writeRenamings(match.renamings, numberOf(link.to.clause));
        if (isForbidden(session, link.move()))
            link.effect = "forbidden by the restriction";
        if (!link.canBeTaken() || !link.effect.empty())
            continue;
        if (graph.isOrdered()) {
            link.resolvent = narrator.clause(*tryOut(session, link.move()).result);
            continue;
        }
        link.resolvent = narrator.clause(
            (link.kind == ShownLink::Kind::Factor
                 ? resolver.factor(first, link.from.atom, link.to.atom)
                 : resolver.resolve(first, link.from.atom, session.clause(link.to.clause), link.to.atom))
                .clause);
        if (withEffects)
            link.effect = (link.tautology == ShownLink::Tautology::None ? "" : "gives a tautology, and ") +
                          Narrator::effect(tryOut(session, link.move()));
    }
}

std::vector<ShownLink> linksInRange(const RecordedSearch& session, std::size_t first, std::size_t count) {
    const Graph& graph = session.graph();
    std::vector<ShownLink> links;
    std::size_t seen = 0;
    const auto isWanted = [&] { return seen++ >= first && links.size() < count; };
    for (const ClauseId id : graph.clauses()) {
        graph.forEachLinkToElders(graph.node(id), [&](Link link) {
            if (!link.isPseudo() && isWanted())
                links.push_back({ShownLink::Kind::Link, link.condition, link.conclusion, {}, {}, {}, {}});
        });
        for (const OrderedLink& link : graph.ruleLinksAt(id))
            if (std::max(link.first.clause, link.second.clause) == id && isWanted())
                links.push_back(shownLinkOf(link));
        if (links.size() == count)
            break;
    }
    return links;
}

LinkPage filledIn(RecordedSearch& session, LinkPage page) {
    constexpr std::size_t longestTerm = 100;
    constexpr std::size_t largestCopied = 200'000;
    constexpr std::chrono::milliseconds moment(60);
    if (page.count > 0) {
        const std::vector<ShownLink> counted =
            linksInRange(session, page.first, std::exchange(page.count, 0));
        page.links.insert(page.links.begin(), counted.begin(), counted.end());
    }
    if (page.tried == 0)
        describeLinks(session, page.links, longestTerm, false);
    const bool isTooLarge = session.graph().linkCount() + session.graph().clauseCount() > largestCopied;
    const auto end = std::chrono::steady_clock::now() + moment;
    while (page.tried < page.links.size()) {
        ShownLink& link = page.links[page.tried++];
        if (!isTooLarge)
            describeLinks(session, {&link, 1}, longestTerm, true);
        else if (!link.resolvent.empty())
            link.effect = "not tried in so large a graph";
        if (std::chrono::steady_clock::now() > end)
            break;
    }
    return page;
}

ShownLink shownLinkOf(const OrderedLink& link) {
    const bool hasHead = link.hasTwoParents() && link.first != link.second;
    return {ShownLink::Kind::Rule,
            link.first,
            link.second,
            {},
            {},
            {},
            {},
            hasHead ? ShownLink::Head::AtFrom : ShownLink::Head::None,
            Move::along(link)};
}

bool isForbidden(const RecordedSearch& session, Move move) {
    const Restriction restriction = session.options().restriction;
    return restriction != Restriction::None && move.hasTwoParents() && !session.graph().isOrdered() &&
           !allows(restriction, *session.clause(move.first.clause), *session.clause(move.second.clause),
                   session.newestResolvent(session.position()));
}

bool isOpen(const RecordedSearch& session, Move move) {
    const Graph& graph = session.graph();
    const auto exists = [&](Occurrence at) {
        return graph.find(at.clause) != nullptr && at.atom < graph.clause(at.clause).size();
    };
    return exists(move.first) && exists(move.second) && move.isOpen(graph);
}

} // namespace konnex
