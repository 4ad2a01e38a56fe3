#pragma once

#include "core/session/graph_snapshot.h"
#include "core/session/space.h"

#include <QString>

namespace konnex::views {

// What a picture leaves out, or why it is empty. Empty if there is nothing to say.

QString omissionsOf(const GraphSnapshot& graph);
QString omissionsOf(const Space& space);

} // namespace konnex::views
