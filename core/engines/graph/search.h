#pragma once

#include "core/engines/graph/strategies.h"
#include "core/engines/graph/strategy.h"
#include "core/search/report.h"

namespace konnex {

/// Whether two sets of options build the same graph from a problem.
bool giveTheSameInitialGraph(const Problem& problem, const Options& a, const Options& b);

class OrderedPolicy;

/// A graph, and the strategy that is working on it. Any call may throw LimitReached.
class Search {
public:
    Search(Problem& problem, Options options, Budget& budget, Negation& negation, Progress& progress);
    Search(const Search&) = delete;
    Search& operator=(const Search&) = delete;
    ~Search();

    /// Builds the initial graph and applies the deletion rules.
    void start(std::span<const InputClause> clauses);
    /// Goes on from a copy of another search's graph instead.
    void adopt(const Graph& graph);
    /// The strategy's choice.
    std::optional<Move> nextMove();
    /// Why the strategy has made that choice.
    [[nodiscard]] Motive motive() const { return strategy_ ? strategy_->motive() : Motive::Usual; }
    /// See Strategy::ranking.
    std::vector<Move> ranking(std::size_t most);
    /// Of an open move, by the weight of the options.
    double weightOf(Move move);
    /// Takes an open move and applies the deletion rules. Returns the new clause, if there is one.
    ClausePtr take(Move move);
    /// What an ordered link between clauses of the graph would give. Nothing if it is no correct step.
    std::optional<Clause> resultOf(const OrderedLink& link);
    /// Adds that, and no link or deletion. It is for steps that were chosen elsewhere.
    ClausePtr takeBare(const OrderedLink& link);
    /// The one that chooses the next move. An ordered graph has no other than `ordered`.
    [[nodiscard]] StrategyId strategyId() const;
    /// Whether even a person has no move left.
    bool isStill();
    /// When there is no next move: why the clauses may be inconsistent all the same.
    [[nodiscard]] Incompleteness incompletenessWhenExhausted();

    /// The next move will be chosen by a new strategy, made from the graph as it is then.
    void dismissStrategy();
    /// Dismisses the strategy if the change concerns it.
    void setOptions(Options options);

    [[nodiscard]] const Options& options() const { return options_; }
    Procedure& procedure() { return procedure_; }
    Budget& budget() { return *budget_; }
    Primitives& primitives() { return primitives_; }
    [[nodiscard]] const Graph& graph() const { return procedure_.graph(); }
    /// Whether top-down has any of the global strategies in front of it.
    [[nodiscard]] bool usesGlobalStrategies() const;
    /// Whether they are going to reject or transform a goal.
    bool awaitsReview(ClauseId goal);
    /// What they have said since this was last called.
    std::vector<Remark> takeRemarks() { return std::exchange(remarks_, {}); }
    /// The last model that has rejected a goal.
    [[nodiscard]] const std::shared_ptr<const Model>& diagram() const { return diagram_; }
    void appendTerms(std::vector<Term>& roots) const;

private:
    SearchContext context();
    void appointStrategy(StrategyId id);
    ClausePtr takeOrdered(Move move);
    ClausePtr review(ClauseId goal);
    bool hasAnAllowedMove();
    void simplify();
    void notePeaks();
    void noteBuiltIn(std::span<const InputClause> clauses);

    Problem* problem_;
    Options options_;
    Budget* budget_;
    Procedure procedure_;
    Primitives primitives_;
    std::vector<bool> builtIn_;
    std::vector<Remark> remarks_;
    std::unique_ptr<GoalReview> review_;
    std::shared_ptr<const Model> diagram_;
    std::unique_ptr<Strategy> strategy_;
    /// It is `strategy_`, where that is the ordered one.
    OrderedPolicy* orderedPolicy_ = nullptr;
    Progress* progress_;
    bool horn_ = true;
    /// Whether the problem suits the ordered rules better than the axioms of equality. It is worked out when
    /// it is first asked.
    mutable std::optional<bool> hasEqualsToReplace_;
};

} // namespace konnex
