#pragma once

#include "views/canvas/surface.h"
#include "views/canvas/theme.h"
#include "views/meeting/meeting_scene.h"

namespace konnex::views {

/// As things stand when each direction has taken `position` steps.
void paintMeeting(Surface& surface, const MeetingScene& scene, const Theme& theme, std::size_t position);
/// The whole text of an atom, and who reaches it when.
QString wordsFor(const MeetingAtom& atom);

} // namespace konnex::views
