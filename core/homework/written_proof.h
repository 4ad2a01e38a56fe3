#pragma once

#include "core/session/session.h"
#include "core/snapshot/paper.h"
#include "core/snapshot/written_proof.h"

namespace konnex {

/// The work that a session holds, on whichever branch. It takes no step, and leaves the session where it
/// stands.
WrittenProof writtenProofOf(Session& session, const std::atomic<bool>* stop = nullptr);
/// The same under the student's name, and for a sheet with every part, finished or not.
WrittenProof writtenWorkOf(Session& session, const std::atomic<bool>* stop = nullptr);
/// For its author, who wants to see what the student may not.
void setExerciseAside(RecordedSearch& search);
/// Sets any exercise aside, and lets the strategy search a new session to its end, in such a way that a
/// refutation leaves its steps.
void searchForAProof(Session& session);

} // namespace konnex
