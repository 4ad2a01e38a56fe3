#pragma once

#include "core/homework/paper.h"
#include "core/session/session.h"
#include "core/spaces/space.h"

namespace konnex {

struct WrittenProof {
    Paper paper;
    /// The same refutation as a resolution tree, whose clauses have the numbers of their lines. Empty if
    /// there is none.
    Space tree;
    /// It holds a refutation, a model, or a solved exercise. Otherwise the paper says why not.
    bool isComplete = false;
};

/// The work that a session holds, on whichever branch. It takes no step, and leaves the session where it
/// stands.
WrittenProof writtenProofOf(Session& session, const std::atomic<bool>* stop = nullptr);
/// For its author, who wants to see what the student may not.
void setExerciseAside(RecordedSearch& search);
/// Sets any exercise aside, and lets the strategy search a new session to its end, in such a way that a
/// refutation leaves its steps.
void searchForAProof(Session& session);

} // namespace konnex
