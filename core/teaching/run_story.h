#pragma once

#include "core/history/recorded_search.h"
#include "core/teaching/story.h"

namespace konnex {

// These are for a search that stands in a run.

/// What the step that stands has done.
Story storyOfRun(const RecordedSearch& session);
/// The queues and closures, or what the program has written.
Story stateOfRun(const RecordedSearch& session);

} // namespace konnex
