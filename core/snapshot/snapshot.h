#pragma once

#include "core/control/options.h"
#include "core/logic/program.h"
#include "core/snapshot/least_model.h"
#include "core/snapshot/level_space.h"
#include "core/snapshot/shown_graph.h"
#include "core/snapshot/space.h"
#include "core/snapshot/standing.h"
#include "core/snapshot/work_profile.h"

namespace konnex {

/// How much a front end wants to see.
struct Extent {
    GraphExtent graph{2000, 6000, {}, 100, true, 2000};
    SpaceExtent space;
    /// Whether to measure the history, for a chart.
    bool measures = false;
    /// Whether to list the clauses.
    bool clauses = false;
    /// Whether to give the proof, the answers or the model that a run has ended on.
    bool result = false;
    /// Whether to give every clause by its level, if the search has gone in no one direction.
    bool levels = false;
};

Extent withNothingLeftOut(Extent extent);

/// All that a window shows of a session at one moment.
struct Snapshot {
    GraphSnapshot graph;
    Space space;
    Story story;
    /// With at most 200 of the answers.
    Verdict verdict;
    std::size_t answerCount = 0;
    Options options;
    /// The step that stands, and the last one that can be redone.
    std::size_t position = 0, lastPosition = 0;
    /// Who chose the step that stands: a strategy, or "by hand". Empty if it is no step of inference.
    std::string chooser;
    bool hasEnded = false;
    bool hasHitALimit = false;
    /// A breakpoint has paused the run.
    bool hasPaused = false;
    /// Each branch in a few words, or none if there is only one.
    std::vector<std::string> branches;
    std::size_t branch = 0;
    /// The positions on this branch after which another one goes its own way.
    std::vector<std::size_t> forks;
    /// In all branches.
    std::size_t handSteps = 0;
    std::optional<ExerciseReport> exercise;
    /// The steps are those of compiled clauses, and not of the graph.
    bool isCompiled = false;
    /// Their queues and closures, or what they have written.
    Story machine;
    bool hasMachine = false;
    /// A few hundred at most, and the steps that proofs have used. Only if the extent asks for them.
    std::vector<Measure> measures;
    std::uint64_t usefulSteps = 0;
    /// What the user calls each of the `branches`.
    std::vector<std::string> branchNames;
    /// See History::edits.
    std::size_t edits = 0;
    /// The input clauses that the step has used.
    std::vector<ClauseId> cited;
    /// Where the goal that Prolog is about to call is written.
    Program::Span place;
    /// See clauseListOf. Only if the extent asks for them.
    std::vector<ClauseLine> clauses;
    std::size_t unlistedClauses = 0;
    /// What has just happened, in a sentence or two. `story` has the rest.
    std::string caption;
    /// Set if the run has ended at the step that stands.
    std::optional<Finding> finding;
    /// The proof that stands, if one does. Only if the extent asks for the result, as is `outcome`.
    Space proof;
    /// What the finding rests on or comes with, apart from a proof: the answers, or the model.
    Story outcome;
    /// About the finding, which names them too. Only if the extent asks for the result.
    std::vector<Doubt> doubts;
    /// How many deletions of the step that stands can be watched one by one, and how many of those it shows
    /// as made.
    std::size_t deletions = 0, deletionsMade = 0;
    /// They are being watched, so the caption is about the last of them.
    bool isWatchingDeletions = false;
    /// The number of `deletions` at each position, if the history is short.
    std::vector<std::uint8_t> deletionsOfSteps;
    /// Set if the steps are those of the rounds.
    std::shared_ptr<const LeastModel> leastModel;
    /// See Extent::levels.
    std::shared_ptr<const LevelSpace> levels;
    /// It has no parts unless the problem is one of a sheet.
    SheetStanding sheet;

    [[nodiscard]] bool withholdsDeletions() const { return deletionsMade < deletions; }
    [[nodiscard]] bool canGoBack() const { return position > 0 || deletionsMade > 0; }
    [[nodiscard]] bool canGoForward() const { return position < lastPosition || withholdsDeletions(); }
};

/// The text of a line of the story. A heading gets the number of its step, and who chose it.
std::string headed(const Snapshot& snapshot, const StoryLine& line);
/// `Open: 4 clauses, 3 links, 3 steps`. The first word answers the question, once there is an answer.
std::string summaryOf(const Verdict& verdict, const GraphSnapshot& graph);
/// The same, or `2 answers, 12 steps` where the steps are not the graph's.
std::string summaryOf(const Snapshot& snapshot);

/// What a move would do, for a tooltip.
struct Preview {
    Move move;
    /// The unifier, the resolvent and the effect on the graph, a line each.
    std::string text;
    std::vector<ClauseId> deleted;
};

/// `13 steps: 9 in the proof, 4 wasted`. The snapshot must have its measures.
std::string scoreOf(const Snapshot& snapshot);

struct ComparedRuns {
    std::string title;
    std::array<std::string, 2> names;
    std::vector<ListedClause> listing;
    /// The steps that are told, and for each side a snapshot at each. A side that has ended stays as it is.
    std::vector<std::size_t> positions;
    std::array<std::vector<std::shared_ptr<const Snapshot>>, 2> snapshots;
};

} // namespace konnex
