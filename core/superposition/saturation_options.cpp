#include "core/superposition/saturation_options.h"

#include <algorithm>

namespace konnex {

bool SaturationOptions::isGuided() const {
    return std::ranges::any_of(queues, [](const Queue& queue) { return queue.guide > 0; });
}

SaturationOptions SaturationOptions::withoutShortcuts() const {
    SaturationOptions complete = *this;
    complete.dropsPermutations = complete.selectsConclusions = complete.needsSupport = false;
    complete.skipsJoinable = false;
    complete.relevanceDepth = complete.largestResult = 0;
    complete.splitting = Splitting::None;
    return complete;
}

} // namespace konnex
