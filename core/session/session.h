#pragma once

#include "core/session/attempt.h"
#include "core/session/command.h"
#include "core/session/load.h"

namespace konnex {

/// One entry of a session's history. Entry 0 builds the initial graph, and any other with no move sets
/// arrows.
struct Step {
    std::optional<Move> move;
    /// The strategy that chose the move, or nothing if a person did.
    std::string_view strategy;
    ClausePtr result;
    Changes changes;
    /// The answer that it gave, if that was a new one.
    std::optional<Answer> answer;

    /// Set on the last step that eliminated the calls to this predicate.
    std::string eliminated;

    // How things stood afterwards.
    Progress progress;
    Ending ending;
    std::size_t clauses = 0, links = 0;
};

/// When and why a clause left the graph.
struct Fate {
    std::size_t step = 0;
    Deletion why;
};

/// A search with its history: the one door for front ends. Use it from one thread at a time.
class Session {
public:
    /// Builds the initial graph. Another thread may set `*stop` to end a long command early.
    /// Throws LimitReached if even the initial graph is beyond the limits.
    explicit Session(Task task, const std::atomic<bool>* stop = nullptr);

    /// A refused command changes nothing.
    std::optional<Refusal> execute(const Command& command);

    /// Without its problem, which is problem().
    [[nodiscard]] const Task& task() const { return task_; }
    [[nodiscard]] const Problem& problem() const { return attempt_->problem(); }
    [[nodiscard]] const Options& options() const { return attempt_->search().options(); }
    [[nodiscard]] const Graph& graph() const { return attempt_->search().graph(); }
    [[nodiscard]] const Answers& answers() const { return attempt_->answers(); }
    [[nodiscard]] Verdict verdict(std::size_t mostAnswers = ~std::size_t{0}) const;
    /// Whether the strategy has nothing more to do.
    [[nodiscard]] bool hasEnded() const { return attempt_->hasEnded(); }
    [[nodiscard]] bool hasHitALimit() const { return attempt_->ending().limit.has_value(); }

    /// The steps up to position() stand, and those after it can be redone.
    [[nodiscard]] const std::deque<Step>& history() const { return history_; }
    [[nodiscard]] std::size_t position() const { return position_; }
    /// Any clause up to now, deleted or not.
    [[nodiscard]] const ClausePtr& clause(ClauseId id) const { return clauses_[numberOf(id) - 1]; }
    /// The step that added a clause.
    [[nodiscard]] const Step& stepOf(ClauseId id) const { return history_[births_[numberOf(id) - 1]]; }
    /// Nothing while the clause is in the graph.
    [[nodiscard]] std::optional<Fate> fateOf(ClauseId id) const {
        return graph().find(id) != nullptr ? std::nullopt : std::optional(fates_[numberOf(id) - 1]);
    }

    /// What a link would do. It is tried on a copy of the graph. An evaluation might never end, so do not try
    /// one.
    Step preview(Move move);
    std::vector<FactorLink> factorLinks(ClauseId id);
    bool isReady(const Literal& literal);
    /// Describing a clause makes terms, but changes nothing else.
    TermBank& terms() { return attempt_->problem().terms; }
    [[nodiscard]] TermWriter writer(std::size_t longest = TermWriter::noLimit) const {
        return {problem().terms, task_.notation, longest};
    }

private:
    void begin(Problem problem, const Options& options);
    std::optional<Refusal> takeByHand(const std::variant<Move, Refusal>& choice);
    std::optional<Refusal> runStrategy(command::Auto run);
    std::optional<Refusal> setOption(const command::SetOption& setting);
    void goTo(std::size_t position);
    std::optional<Refusal> eliminate(const std::string& predicate);
    std::optional<Refusal> setArrows(std::span<const command::SetArrow> marks);
    std::optional<Refusal> flip(Occurrence a, Occurrence b);
    void stepAutomatically();
    void take(Move move, std::string_view strategy);
    void record(Step step, std::size_t answersBefore);
    void interrupt();

    Task task_;
    Budget budget_;
    std::unique_ptr<Attempt> attempt_;
    std::deque<Step> history_;
    std::size_t position_ = 0;
    std::vector<ClausePtr> clauses_;
    std::vector<Fate> fates_;
    std::vector<std::size_t> births_;
    /// The steps after this position are all by the strategy now at work, which stands at the end of the
    /// history. Between the two, an automatic step is a redo.
    std::optional<std::size_t> strategySince_;
    /// The deletion rules' notes on the graph are out of date.
    bool disturbed_ = false;
};

} // namespace konnex
