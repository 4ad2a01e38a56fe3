#include "views/omissions.h"

#include "core/syntax/diagnostic.h"
#include "views/theme.h"

#include <QObject>

namespace konnex::views {

QString omissionsOf(const GraphSnapshot& graph) {
    if (graph.clauses.empty())
        return toQt(graph.placeholder);
    if (graph.hiddenClauses + graph.hiddenLinks == 0)
        return {};
    return QObject::tr("Not shown: %1 and %2.")
        .arg(toQt(counted(graph.hiddenClauses, "clause")), toQt(counted(graph.hiddenLinks, "link")));
}

QString omissionsOf(const Space& space) {
    if (space.nodes.empty())
        return toQt(space.placeholder);
    if (space.hiddenSteps > 0)
        return QObject::tr("Not shown: %1.").arg(toQt(counted(space.hiddenSteps, "clause")));
    return space.hiddenArcs == 0 ? QString()
                                 : QObject::tr("Not shown: %1 back to earlier nodes.")
                                       .arg(toQt(counted(space.hiddenArcs, "arc")));
}

} // namespace konnex::views
