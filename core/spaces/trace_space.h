#pragma once

#include "core/logic/trace.h"
#include "core/spaces/space.h"

namespace konnex {

// Each of these shows a traced run as it stood after a step.

/// Of a large tree the oldest and the newest part are shown, or the part under the focus. The rest is folded.
/// A focus counts the nodes from 1.
Space spaceOfTrace(const Trace& trace, std::uint32_t step, const SpaceExtent& extent);
Space andOrTreeOfTrace(const Trace& trace, std::uint32_t step, const SpaceExtent& extent);
std::size_t stepsOnProofs(const Trace& trace, std::uint32_t step);

} // namespace konnex
