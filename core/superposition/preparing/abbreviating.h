#pragma once

#include "core/superposition/preparing/preparation.h"

namespace konnex {

/// Names parts of each atom that is too large for the ordered rules, until it fits or nothing more is gained.
void abbreviateLargeAtoms(Preparation& preparation);

/// Names each term of the goal that has arguments but no variable. The assumptions then get links to those
/// terms, and what mentions them is light. That is how Twee is drawn to its goal (Smallbone 2021).
void abbreviateGoal(Preparation& preparation);

} // namespace konnex
