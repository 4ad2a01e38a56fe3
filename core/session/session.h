#pragma once

#include "core/engines/attempt.h"
#include "core/engines/ordered/profile.h"
#include "core/engines/portfolio.h"
#include "core/session/breakpoints.h"
#include "core/session/checkpoints.h"
#include "core/session/command.h"
#include "core/session/load.h"
#include "core/session/playback.h"
#include "core/session/proof_script.h"

namespace konnex {

/// How much help a student has had with an exercise.
struct Help {
    std::uint32_t hints = 0, wrongPredictions = 0;
};

/// A search with its history: the one door for front ends. Use it from one thread at a time.
class Session {
public:
    /// Builds the initial graph. Another thread may set `*stop` to end a long command early.
    /// Throws LimitReached if even the initial graph is beyond the limits.
    explicit Session(Task task, const std::atomic<bool>* stop = nullptr);

    /// A refused command changes nothing.
    std::optional<Refusal> execute(const Command& command);
    /// Hears how the whole prover is getting on, perhaps on another thread.
    void listen(Listener listener) { listener_ = std::move(listener); }

    /// Without its problem, which is problem().
    [[nodiscard]] const Task& task() const { return task_; }
    [[nodiscard]] const Problem& problem() const { return attempt_->problem(); }
    [[nodiscard]] const Options& options() const { return attempt_->search().options(); }
    [[nodiscard]] const Graph& graph() const { return attempt_->search().graph(); }
    [[nodiscard]] const Answers& answers() const { return attempt_->answers(); }
    [[nodiscard]] Verdict verdict(std::size_t mostAnswers = ~std::size_t{0}) const;
    /// Whether the strategy has nothing more to do.
    [[nodiscard]] bool hasEnded() const {
        return playback() != nullptr ? playback()->hasEnded() : attempt_->hasEnded();
    }
    [[nodiscard]] bool hasHitALimit() const {
        return playback() != nullptr ? playback()->hasHitALimit() : attempt_->ending().limit.has_value();
    }
    /// The run of compiled clauses, if that is what the steps are. The graph then stands at its start.
    [[nodiscard]] const Playback* playback() const {
        return position_ == 0 && playback_ && (playback_->lastPosition() > 0 || history_.size() == 1)
                   ? playback_.get()
                   : nullptr;
    }

    /// The steps up to position() stand, and those after it can be redone.
    [[nodiscard]] const History& history() const { return history_; }
    [[nodiscard]] std::size_t position() const { return position_; }
    /// Any clause up to now, deleted or not.
    [[nodiscard]] const ClausePtr& clause(ClauseId id) const { return history_.clause(id); }
    /// The step that added a clause.
    [[nodiscard]] const Step& stepOf(ClauseId id) const { return history_[history_.birthOf(id)]; }
    /// Nothing while the clause is in the graph.
    [[nodiscard]] std::optional<Fate> fateOf(ClauseId id) const { return history_.fateOf(id, position_); }

    [[nodiscard]] const Breakpoints& breakpoints() const { return breakpoints_; }
    /// Why the last command paused, if a breakpoint made it.
    [[nodiscard]] const std::optional<std::string>& pause() const { return pause_; }
    Help& help() { return help_; }
    [[nodiscard]] const Help& help() const { return help_; }

    /// What a link would do. It is tried on a copy of the graph. An evaluation might never end, so do not try
    /// one. In an ordered graph only the result is filled in.
    Step preview(Move move);
    std::vector<FactorLink> factorLinks(ClauseId id);
    bool isReady(const Literal& literal);
    /// Describing a clause makes terms, but changes nothing else.
    TermBank& terms() { return attempt_->problem().terms; }
    [[nodiscard]] TermWriter writer(std::size_t longest = TermWriter::noLimit) const {
        return {problem().terms, task_.notation, longest};
    }

private:
    friend class Replay;

    static constexpr std::size_t longestInAMessage = 200;

    /// Builds an initial graph under the options that hold now, as the start of a new branch.
    /// `build` makes it instead, if that is given.
    void begin(History::Idle idle = History::Idle::Replace, const std::function<void()>& build = {});
    /// Records what `change` does to the graph, or undoes it if a limit is reached.
    Journal journalOf(const std::function<void()>& change);
    void take(Move move, std::string_view strategy, Attempt::Effects effects = Attempt::Effects::All,
              std::span<const ClauseId> unused = {});
    void record(std::size_t position, Step step, std::size_t answersBefore,
                History::Idle idle = History::Idle::Keep);

    // In session_by_hand.cpp.
    std::optional<Refusal> takeByHand(const std::variant<Move, Refusal>& choice,
                                      std::optional<Symbol> prediction = {});
    std::optional<Refusal> predict(const command::Predict& guess);
    std::optional<Refusal> eliminate(const std::string& predicate);
    std::optional<Refusal> setArrows(std::span<const command::SetArrow> marks);
    std::optional<Refusal> flip(Occurrence a, Occurrence b);

    // In session_by_strategy.cpp.
    std::optional<Refusal> runStrategy(command::Auto run);
    /// Readies the strategy for a step at this position, and returns its choice.
    std::optional<Move> consultStrategy();
    void stepAutomatically();
    /// Has the strategy choose its next move now, so that the verdict comes with the last step, not one click
    /// later.
    void askAhead();
    void interrupt();

    // In session_travel.cpp.
    /// Winds the graph and the answers from one count of standing steps to another.
    void wind(std::size_t from, std::size_t to);
    void goTo(std::size_t position);
    std::optional<Refusal> goToBranch(std::size_t branch);
    void enterBranch(std::size_t branch, std::size_t position);

    // In session_options.cpp.
    std::optional<Refusal> setOption(const command::SetOption& setting);
    /// Changes the options, and dismisses the strategy if they concern it.
    void adopt(Options changed);

    // In session_playback.cpp.
    /// Makes or drops the playback, as the options ask. `before` are those that it was made under.
    void renewPlayback(const Options& before);
    /// Nothing if the command is for the graph.
    std::optional<std::optional<Refusal>> executeOnPlayback(const Command& command);

    // In session_solving.cpp.
    [[nodiscard]] bool isTimeToSolve(const command::Auto& run) const;
    /// Gives the problem to all of `auto`'s searches. A proof that they find is played as a new branch.
    void solve();
    void play(const ProofScript& script);
    void removeUnused(std::span<const ClauseId> clauses);

    Task task_;
    Budget budget_;
    std::unique_ptr<Attempt> attempt_;
    Profile profile_{problem()};
    History history_;
    Checkpoints checkpoints_;
    std::size_t position_ = 0;
    Breakpoints breakpoints_;
    std::optional<std::string> pause_;
    Help help_;
    Listener listener_;
    const std::atomic<bool>* stop_;
    std::unique_ptr<Playback> playback_;
    /// The steps after this position are all by the strategy now at work, which stands at the end of the
    /// history. Between the two, an automatic step is a redo.
    std::optional<std::size_t> strategySince_;
    /// The deletion rules' notes on the graph are out of date.
    bool disturbed_ = false;
};

} // namespace konnex
