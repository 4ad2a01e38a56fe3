#pragma once

#include "core/session/session.h"
#include "core/teaching/exercise_rules.h"

namespace konnex {

/// A step in the history of a session.
struct Milestone {
    std::size_t branch = 0, position = 0;
};

/// On each branch that has one, the step of its first refutation. A Prolog run keeps none.
std::vector<Milestone> refutationsIn(Session& session);
/// The refutation to hand in, on any branch: one that solves the exercise, or else one by hand, and of those
/// the shortest. Among equals, the branch that stands is preferred. The session is left there.
std::optional<Milestone> goToOwnProof(Session& session);
/// The same for an SLD tree: the end of the branch that has the most of it, if any has some.
std::optional<Milestone> goToFullestTree(Session& session);
/// To the end of the longest branch whose last step was taken by hand.
void goToLongestAttempt(Session& session);
void goTo(Session& session, Milestone milestone);

} // namespace konnex
