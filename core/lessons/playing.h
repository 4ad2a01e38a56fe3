#pragma once

#include "core/session/lecture.h"
#include "core/session/saved_session.h"
#include "core/snapshot/told_lesson.h"

namespace konnex {

/// Takes the steps of a stop in a new session on its problem. Returns why not, if a move is refused.
std::optional<Refusal> takeStepsOf(const LectureStop& stop, Session& session);
/// Where each click leads, from the question to the answer. A stop of one search needs the session that has
/// taken its steps.
std::vector<command::GoTo> clicksOf(const LectureStop& stop, const Session* session = nullptr);

/// Plays every stop. Throws BadInput, which names the stop, and LimitReached.
ToldLesson tell(const Lecture& lesson, const std::atomic<bool>* stop = nullptr);

/// A stop with no words yet, which starts where the session stands and ends where its branch does. If the
/// desktop has a comparison, it is of that. `picture` is for one search.
LectureStop stopAt(Session& session, const Desktop& desktop, const std::string& picture);

} // namespace konnex
