#pragma once

#include "core/ordered/profile.h"
#include "core/ordered/tuning.h"

namespace konnex {

/// The tuning of `ordered` by itself. It loses no proof.
Tuning defaultTuning(const Profile& profile);
/// Tunings that make up for each other's weaknesses, the most promising first.
std::vector<Tuning> portfolioFor(const Profile& profile);

} // namespace konnex
