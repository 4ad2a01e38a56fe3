#pragma once

#include "core/graph/graph.h"
#include "core/superposition/eligibility.h"
#include "core/superposition/link_finder.h"
#include "core/superposition/link_queue.h"
#include "core/superposition/reducer.h"
#include "core/superposition/splitter.h"
#include "core/superposition/unit_conflicts.h"

namespace konnex {

struct Guide;
class LinkObserver;
class LinkScorer;

/// The tables of the primitives.
class Tables {
public:
    virtual ~Tables() = default;
    /// About how many solutions an atom has, or nothing if it is not ready.
    virtual std::optional<double> estimate(Term atom) = 0;
    /// Null if there is no such row.
    virtual Term row(Term atom, std::uint32_t index) = 0;
};

/// The derivation that a link stands for.
Derivation derivationBehind(const TermBank& terms, Tables& tables, const OrderedLink& link, ClausePtr first,
                            ClausePtr second);

/// The ordered link policy: a DISCOUNT loop whose active set is the graph's clauses, and whose passive set is
/// its links. Each simplification is a step of its own, so that every step has at most two parents.
class Saturation {
public:
    /// Why running out of links may not show consistency.
    enum class Loss : std::uint8_t { None, ByTuning, TooLarge, TooManyLinks, UnreadyPrimitive };

    struct Setup {
        Problem* problem;
        Budget* budget;
        Tables* tables;
        /// Builds the clauses that are kept.
        Resolver* resolver;
        /// More than one answer is wanted.
        bool answersCount = false;
        /// Is kept up to date, if there is one. Otherwise links that lead nowhere are passed over unseen.
        Graph* graph = nullptr;
        /// Takes the place of the built-in one.
        const Guide* guide = nullptr;
        LinkObserver* observer = nullptr;
    };

    Saturation(const Setup& setup, SaturationOptions tuning);
    /// The census is of the clauses that will be introduced, where those are not the problem's own.
    Saturation(const Setup& setup, SaturationOptions tuning, SymbolCensus census);
    ~Saturation();
    Saturation(const Saturation&) = delete;
    Saturation& operator=(const Saturation&) = delete;

    /// Adds clauses that have no links yet. They must be in the graph, if there is one.
    void introduce(std::vector<ClausePtr> clauses);
    /// Takes over an ordered graph as it stands, without changing it.
    void adoptGraph();

    /// One turn of the loop: it selects a link, or simplifies, discards or activates one clause. Returns
    /// false if a step has to be taken, or none is left.
    bool advance();
    /// Turns the loop until then.
    void advanceToNextStep() {
        while (advance()) {
        }
    }
    /// The same, but only as far as that changes no graph. Returns whether it got to the end.
    bool advanceQuietly();
    /// The step that the loop waits for.
    [[nodiscard]] const std::optional<OrderedLink>& next() const { return next_; }
    /// Takes next(), or any link of the graph.
    ClausePtr take(OrderedLink link);

    [[nodiscard]] Loss loss() const;
    /// Null unless the tuning splits clauses.
    Splitter* splitter() { return splitter_.get(); }
    [[nodiscard]] ClauseId nextId() const { return ClauseId{nextNumber_}; }
    [[nodiscard]] std::size_t clauseCount() const { return active_.size(); }
    [[nodiscard]] std::size_t linkCount() const { return queue_.size(); }

    /// Frees the terms that neither it nor `roots` hold.
    void collectTerms(std::vector<Term> roots);

private:
    [[nodiscard]] bool isOpen(const OrderedLink& link) const;
    [[nodiscard]] const ClausePtr& clauseAt(ClauseId id) const;
    Derivation derivationFor(const OrderedLink& link);
    /// The simplified atoms of a link's result, unless it is redundant.
    std::optional<Literals> previewResult(const OrderedLink& link, LinkQueue::Prospect& prospect,
                                          Reducer& reducer);
    void selectLink();
    void chooseCases();
    void enqueue(const ClausePtr& clause);
    /// Takes a clause out of the active set.
    void removeFromActiveSet(const ActiveClause& active);
    [[nodiscard]] bool isConditional(ClauseId id) const { return splitter_ && splitter_->isConditional(id); }
    Reducer& lastingReducer() { return unconditional_ ? *unconditional_ : reducer_; }
    /// The given clause is the last of the unprocessed ones.
    ClausePtr popGiven();
    void discardGiven(Deletion why);
    void activateGiven();
    ActiveClause& addToActiveSet(const ClausePtr& clause, const Node* node);
    void backwardSimplify(const Subsumers::Finding& found, ClauseId by);
    void queueLink(const OrderedLink& link);
    void push(const OrderedLink& link, const Clause& first, const Clause& second, LinkQueue::Prospect result);
    void queueRows(const ActiveClause& active);
    void drop(ClauseId id, Deletion why);

    Setup setup_;
    TermBank* terms_;
    SaturationOptions tuning_;
    SymbolCensus census_;
    Ordering ordering_;
    ActiveSet active_;
    Eligibility eligibility_;
    Reducer reducer_;
    LinkFinder finder_;
    LinkQueue queue_;
    Resolver previewer_;
    std::unique_ptr<LinkScorer> scorer_;
    std::optional<UnitConflicts> conflicts_;
    std::unique_ptr<Splitter> splitter_;
    /// With a splitter: it has only the clauses that depend on no case, and so what it finds redundant stays
    /// so.
    std::unique_ptr<Reducer> unconditional_;
    /// Clauses to be simplified and linked, the last first.
    std::vector<ClausePtr> unprocessed_;
    /// Those that wait in the queue instead.
    absl::flat_hash_map<ClauseId, ClausePtr> queued_;
    /// Links whose result is the empty clause, or leads straight to it.
    std::vector<OrderedLink> urgent_;
    /// Links of a graph that would give nothing new. They are taken only when no other is left.
    std::vector<OrderedLink> repeats_;
    /// The empty clauses, and all that have been active. The indexes may still mention their terms.
    std::vector<ClausePtr> held_;
    std::optional<OrderedLink> next_;
    std::uint32_t nextNumber_;
    Loss loss_ = Loss::None;
};

} // namespace konnex
