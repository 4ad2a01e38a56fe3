#pragma once

#include "core/history/recorded_search.h"

namespace konnex {

/// In format version 1, top-down with a global strategy or `@unsolved` left the graph at its start, and only
/// its number of steps was saved. This run shows such a session as it was.
std::shared_ptr<Run> runOfTopDownBesideTheGraph(RecordedSearch& session);

} // namespace konnex
