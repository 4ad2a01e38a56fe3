#pragma once

#include "tests/tuning/workshop.h"

namespace konnex::tuning {

/// Tries new tunings for about so long, and looks harder at those of the best schedule so far. No trial of a
/// new tuning takes over `secondsOfATrial`.
void explore(Workshop& workshop, double seconds, double secondsOfATrial, std::ostream& report);

/// Tries each search of the best schedule on all the problems of its kind that are not easy, for as long as
/// the schedule would run it.
void confirm(Workshop& workshop, double seconds, std::ostream& report);

} // namespace konnex::tuning
