#pragma once

#include "core/engines/ordered/profile.h"
#include "core/engines/ordered/tuning.h"

namespace konnex {

/// The tuning of `ordered` by itself. It loses no proof.
Tuning defaultTuning(const Profile& profile);
/// Tunings that make up for each other's weaknesses, the most promising first.
std::vector<Tuning> tuningsFor(const Profile& profile);

} // namespace konnex
