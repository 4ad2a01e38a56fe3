#include "views/graph/phases.h"

#include "views/canvas/theme.h"

#include <QObject>

#include <map>

namespace konnex::views {

std::vector<Pause> pausesOf(const GraphSnapshot& graph, Stepping stepping) {
    std::vector<Pause> pauses;
    if (stepping == Stepping::Whole)
        return pauses;
    const auto fresh = std::ranges::find_if(graph.clauses, &ShownClause::fresh);
    if (stepping == Stepping::ByPhase && fresh != graph.clauses.end()) {
        if (std::ranges::any_of(
                graph.links, [](const ShownLink& link) { return link.departure == UnlinkCause::Resolved; }))
            pauses.push_back({linkHasGone, QObject::tr("The link goes.")});
        pauses.push_back({resolventHasArrived, QObject::tr("Clause %1 is added.").arg(numberOf(fresh->id))});
    }
    pauses.push_back(
        {linksHaveGrown, fresh == graph.clauses.end()
                             ? QObject::tr("Nothing is added.")
                             : QObject::tr("Clause %1 inherits its links.").arg(numberOf(fresh->id))});
    std::map<std::size_t, const ShownClause*> departed;
    for (const ShownClause& clause : graph.clauses)
        if (clause.hasDeparted())
            departed[clause.departureOrder] = &clause;
    for (const auto& [order, clause] : departed)
        pauses.push_back(
            {timeAfterDeletions(order, departed.size()),
             QObject::tr("Clause %1 goes: %2.").arg(numberOf(clause->id)).arg(toQt(clause->departure))});
    pauses.pop_back();
    return pauses;
}

} // namespace konnex::views
