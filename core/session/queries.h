#pragma once

// What a front end can ask of a session, besides a snapshot. It needs nothing that lies behind these.

#include "core/control/control_choices.h"
#include "core/session/session.h"
#include "core/snapshot/shown_graph.h"
#include "core/snapshot/standing.h"
#include "core/snapshot/story.h"

namespace konnex {

ProblemTraits traitsOf(const Session& session);
/// A copy of the task with its problem, and the options that hold now.
Task wholeTaskOf(const Session& session);
GraphSnapshot snapshotOfGraph(Session& session, const GraphExtent& extent = {});

/// What a step did, and then what its engine holds. `position` is that of the step that stands, or of an
/// earlier one.
Story storyOfStep(Session& session, std::size_t position, std::size_t longestTerm);
/// Answers `why 3`, `where 1.1 2.2`, `unify 1.1 2.2` or `hint 2`. Nothing if the line is none of these.
std::optional<Story> answerQuestion(Session& session, const std::string& line);
/// If the book's tautology rule has lost the proof: the position of the step that lost it.
std::optional<std::size_t> stepThatLostTheProof(Session& session);
/// Those of linear, input, unit and set of support that the proof keeps to, if just one stands on the graph.
std::vector<Restriction> restrictionsKeptByTheProof(Session& session);
/// Runs a query of Prolog on, goes to its deepest failure, and says why no clause matches there.
Story goToDeepestFailure(Session& session);

// These three are about the graph that is drawn. For a program that is not pure, that is its outline.

/// With the details of its links, but only as many more effects as take a moment. Ask again for the rest.
LinkPage filledIn(Session& session, LinkPage page);
Story aboutLink(Session& session, Move move);
Story aboutClause(Session& session, ClauseId id);

/// Nothing if the problem sets no exercise.
std::optional<ExerciseReport> reportOnExercise(Session& session);
/// Why a task's exercise cannot be solved, if a short search shows that.
std::optional<Diagnostic> warningAboutExercise(const Task& task);
/// While the student works in writing, and the graph would be in the way or give the answer.
bool hidesItsClauses(const Session& session);
/// Level 1 names a clause, level 2 one of its atoms, and level 3 the link. The session counts the hint.
Hint hintFor(Session& session, int level);
/// Counts a look at what a strategy would do as a hint, unless the exercise has been solved.
void countPeek(Session& session);

} // namespace konnex
