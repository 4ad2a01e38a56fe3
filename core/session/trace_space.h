#pragma once

#include "core/logic/trace.h"
#include "core/session/space.h"

namespace konnex {

/// The tree of a traced run, as it stood after a step. Of a large tree the newest part is shown.
Space spaceOfTrace(const Trace& trace, std::uint32_t step, const SpaceExtent& extent);

} // namespace konnex
