#pragma once

#include "views/meeting/meeting_scene.h"

namespace konnex::views {

enum class Crowding : std::uint8_t {
    Whole,  ///< Every atom is wanted, with all its arcs.
    Sample, ///< A few atoms stand for the rest, each with the arc that first reached it.
};

/// Gives a scene its boxes and lines, in its font and within `room`. Returns whether each level has got by
/// with one row.
bool layOutAtoms(MeetingScene& scene, const QRectF& room, Crowding crowding);

} // namespace konnex::views
