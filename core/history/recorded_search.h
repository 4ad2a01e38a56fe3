#pragma once

#include "core/control/commands.h"
#include "core/engines/graph/graph_search.h"
#include "core/history/breakpoints.h"
#include "core/history/checkpoints.h"
#include "core/prover/judge.h"
#include "core/snapshot/verdict.h"
#include "core/syntax/term_writer.h"

namespace konnex {

/// How much help a student has had with an exercise.
struct Help {
    std::uint32_t hints = 0, wrongPredictions = 0;
};

/// What a student has written in an exercise that is not done on the graph.
struct Worksheet {
    /// Those that were right, as they were typed.
    std::vector<std::string> entries;
    /// The work so far, a line each.
    std::vector<std::string> lines = {};
    /// What is asked now, and the hints for that, each clearer than the last. Empty once it is solved.
    std::string question = {};
    std::vector<std::string> hints = {};
    /// An exercise on the graph sets this too, once it has been seen solved. Help after that is not counted.
    bool isSolved = false;
    /// The task as a sentence, and how to write a line.
    std::string task = {}, example = {};
    /// How many of the things that are asked for have been found, and what those are, as in `clause`.
    std::size_t found = 0, wanted = 1;
    std::string_view noun = {};
    /// The graph would give the answer away, or has nothing to do with the task.
    bool hidesTheGraph = false;
    /// The file lacks the right answer, so an entry is only kept, for the marker to judge.
    bool isUnjudged = false;
};

/// A search that stands at one position of its history. It records the steps that it is given, and goes to
/// any other position. It chooses no step itself. Views and narration read it.
class RecordedSearch {
public:
    /// Builds the initial graph. Throws LimitReached if that is beyond the limits.
    RecordedSearch(Task task, const std::atomic<bool>* stop);

    /// Without its problem, which is problem().
    [[nodiscard]] const Task& task() const { return task_; }
    [[nodiscard]] const Problem& problem() const { return evidence_.problem(); }
    /// A copy of the task with its problem, and the options that hold now.
    [[nodiscard]] Task wholeTask() const;
    [[nodiscard]] const Options& options() const { return graphSearch_.search().options(); }
    [[nodiscard]] const Graph& graph() const { return graphSearch_.search().graph(); }
    /// Those of the graph.
    [[nodiscard]] const Answers& answers() const { return evidence_.answers(); }
    [[nodiscard]] Report report() const;
    [[nodiscard]] Verdict verdict(std::size_t mostAnswers = ~std::size_t{0}) const {
        return judge(report(), task_.notation, mostAnswers);
    }
    /// Whether the strategy has nothing more to do.
    [[nodiscard]] bool hasEnded() const;
    /// The run whose steps stand, if they are not the graph's.
    [[nodiscard]] const Run* run() const;
    /// The run that the options ask for, if they do.
    [[nodiscard]] const std::shared_ptr<Run>& runOfOptions() const { return runOfOptions_; }

    /// The search whose graph is drawn. For a program that is not pure it is an outline, on which no step is
    /// taken.
    RecordedSearch& drawn();
    [[nodiscard]] const History& history() const { return history_; }
    [[nodiscard]] std::size_t position() const { return position_; }
    [[nodiscard]] const ClausePtr& clause(ClauseId id) const { return history_.clause(id); }
    [[nodiscard]] const Step& stepOf(ClauseId id) const { return history_[history_.birthOf(id)]; }
    [[nodiscard]] std::optional<Fate> fateOf(ClauseId id) const {
        return graph().find(id) != nullptr ? std::nullopt : history_.fateOf(id, position_);
    }
    /// The last clause that has come from two parents by a position, or null.
    [[nodiscard]] const Clause* newestResolvent(std::size_t position) const;
    /// Of the step that stands.
    [[nodiscard]] StepFootprint footprint() const;
    Breakpoints& breakpoints() { return breakpoints_; }
    [[nodiscard]] const Breakpoints& breakpoints() const { return breakpoints_; }
    Worksheet& worksheet() { return worksheet_; }
    [[nodiscard]] const Worksheet& worksheet() const { return worksheet_; }
    /// For judging the steps by other rules than their file's.
    void setExercise(Exercise exercise) { task_.exercise = std::move(exercise); }
    void writeFor(Audience audience) { task_.notation.audience = audience; }
    void warn(Diagnostic warning) { task_.warnings.push_back(std::move(warning)); }
    Help& help() { return help_; }
    [[nodiscard]] const Help& help() const { return help_; }
    /// Describing a clause makes terms, but changes nothing else.
    TermBank& terms() { return evidence_.problem().terms; }
    [[nodiscard]] TermWriter writer(std::size_t longest = TermWriter::noLimit) const {
        return TermWriter(problem().terms, task_.notation, longest).remembering();
    }

    // For those that choose the steps. Any of these may throw LimitReached, and then changes nothing.
    Evidence& evidence() { return evidence_; }
    [[nodiscard]] const Evidence& evidence() const { return evidence_; }
    GraphSearch& graphSearch() { return graphSearch_; }
    Search& search() { return graphSearch_.search(); }
    Budget& budget() { return budget_; }
    Step& standingStep() { return history_[position_]; }
    /// Builds an initial graph as the start of a new branch. `build` makes it instead, if that is given.
    void begin(History::Idle idle = History::Idle::Replace, const std::function<void()>& build = {});
    /// The clauses in `unused` go as well.
    void take(Move move, StrategyId strategy, GraphSearch::Effects effects = GraphSearch::Effects::All,
              std::span<const ClauseId> unused = {});
    /// Records a change to the graph that is no move.
    void mark(const std::function<void(Graph&)>& change);
    /// Takes the next step of a run, or its first if another has been standing.
    void advance(const std::shared_ptr<Run>& run);
    /// Makes the step that stands have these changes and then those that `change` makes. The graph must have
    /// just the first.
    void amend(Changes changes, const std::function<void()>& change);
    /// Changes the options, and dismisses the strategy if they concern it.
    void adopt(Options changed);
    /// The same at the start, for options that give another initial graph.
    void startAgainWith(Options changed);

    /// Readies the strategy for a step at this position, and returns its choice.
    std::optional<Move> consultStrategy();
    /// Has it choose its next move now, so that the verdict comes with the last step, not one click later.
    void askAhead();
    /// Whether the next step is one that the strategy now at work has taken already.
    [[nodiscard]] bool hasStrategyGoneAhead() const {
        return strategySince_ && position_ >= *strategySince_ && position_ + 1 < history_.size();
    }
    void dismissStrategy();

    void goTo(std::size_t position);
    void enterBranch(std::size_t branch, std::size_t position);
    /// A step on the graph cannot follow those of a run, so this goes back to before them.
    void leaveRun();
    std::optional<Refusal> edit(const BranchEdit& edit);

private:
    /// Records what `change` does to the graph, or undoes it if a limit is reached.
    Journal journalOf(const std::function<void()>& change);
    void record(std::size_t position, Step step, std::size_t answersBefore,
                History::Idle idle = History::Idle::Keep);
    void noteStanding(Step& step);
    /// Winds the graph and the answers from one count of standing steps to another.
    void wind(std::size_t from, std::size_t to);
    /// The run that these options ask for, if they do. A new one may throw LimitReached.
    [[nodiscard]] std::shared_ptr<Run> runFor(const Options& wanted) const;
    [[nodiscard]] const std::shared_ptr<Run>& runOfBranch() const {
        return history_.branches()[history_.branch()].run;
    }

    Task task_;
    Budget budget_;
    Evidence evidence_;
    GraphSearch graphSearch_;
    History history_;
    Checkpoints checkpoints_;
    std::size_t position_ = 0;
    std::shared_ptr<Run> runOfOptions_;
    Breakpoints breakpoints_;
    Help help_;
    Worksheet worksheet_;
    std::unique_ptr<RecordedSearch> outline_;
    bool hasTriedOutline_ = false;
    /// The steps after this position are all by the strategy now at work, which stands at the end of the
    /// history.
    std::optional<std::size_t> strategySince_;
    /// The deletion rules' notes on the graph are out of date.
    bool disturbed_ = false;
};

} // namespace konnex
