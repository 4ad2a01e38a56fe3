// The link that leaves the least complicated graph. In a small graph every move is tried out on a copy.
// In a large one that would cost more than it saves, so the size of the resolvent stands in for it.

#include "core/control/agenda.h"
#include "core/control/recent_clauses.h"
#include "core/control/strategies.h"

#include <queue>

namespace konnex {
namespace {

constexpr std::size_t largestTriedOut = 100; // In atoms and links.
constexpr std::size_t largestWorkedOff = 600;
constexpr int movesBeforeAgeing = 16, movesBeforeAgeingWhenGrown = 200;

std::size_t complexityOf(const Graph& graph) {
    return graph.atomCount() + graph.linkCount();
}

class Simplest : public Strategy {
public:
    explicit Simplest(SearchContext context)
        : Strategy(context), resolver_(context.terms()), recent_(context.terms(), *context.budget) {}

    void appendTerms(std::vector<Term>& roots) const override { recent_.appendTerms(roots); }

    void admit(const Node& node) override {
        recent_.remember(*node.clause);
        for (const Move move : movesOf(node)) {
            const bool evaluation = move.kind == Move::Kind::Evaluate;
            // A primitive with one solution at most can only simplify the graph.
            if (evaluation &&
                context().primitives->estimate(node.clause->literals[move.first.atom].atom) <= 1)
                tests_.push_back(move);
            else
                queue_.push({lowerBound(move), evaluation, move});
        }
    }

    std::optional<Move> next() override {
        const Graph& graph = context().graph();
        if (offered_ && offered_->isOpen(graph) && clausesWhenOffered_ == graph.nextId())
            return offered_;
        clausesWhenOffered_ = graph.nextId();
        for (; !tests_.empty(); tests_.pop_back())
            if (tests_.back().isOpen(graph))
                return offered_ = tests_.back();
        // A graph cannot shrink for ever, so only the other moves can keep a link waiting.
        const std::size_t complexity = complexityOf(graph);
        sinceAgeing_ += complexity >= lastComplexity_ ? 1 : 0;
        lastComplexity_ = complexity;
        if (!hasGrown_ && complexity > largestWorkedOff)
            giveUpShrinking();
        if (sinceAgeing_ >= (hasGrown_ ? movesBeforeAgeingWhenGrown : movesBeforeAgeing)) {
            sinceAgeing_ = 0;
            return offered_ = oldest();
        }
        return offered_ = complexity <= largestTriedOut ? bestWhenTriedOut() : lightest();
    }

private:
    struct Waiting {
        std::int32_t weight;
        bool exact;
        Move move;

        [[nodiscard]] ClauseId youngerEnd() const { return std::max(move.first.clause, move.second.clause); }
        bool operator<(const Waiting& other) const {
            return std::tuple(weight, other.exact, youngerEnd()) >
                   std::tuple(other.weight, exact, other.youngerEnd());
        }
    };

    /// The moves that came with a clause and are still open.
    [[nodiscard]] std::vector<Move> movesOf(const Node& node) const {
        std::vector<Move> moves;
        for (AtomPosition i = node.clause->conclusions; i < node.clause->size(); ++i)
            if (context().primitives->isReady(node.clause->literals[i]))
                moves.push_back(Move::evaluate({node.clause->id, i}));
        if (context().takesFactors())
            for (const FactorLink link : context().procedure->factorLinks(node.clause->id))
                moves.push_back(Move::factor(link));
        context().graph().forEachLinkToElders(node, [&](Link link) {
            if (!link.isPseudo())
                moves.push_back(Move::resolve(link));
        });
        return moves;
    }

    /// From here on the aim is to make each consequence only once, so every move is weighed again.
    void giveUpShrinking() {
        hasGrown_ = true;
        for (auto earlier = std::exchange(queue_, {}); !earlier.empty(); earlier.pop())
            if (const Move move = earlier.top().move; move.isOpen(context().graph()))
                queue_.push({lowerBound(move), move.kind == Move::Kind::Evaluate, move});
    }

    std::optional<Move> oldest() {
        const Graph& graph = context().graph();
        for (; ClauseId{oldest_} < graph.nextId(); ++oldest_)
            if (const Node* node = graph.find(ClauseId{oldest_}))
                if (const std::vector<Move> moves = movesOf(*node); !moves.empty())
                    return moves.front();
        return std::nullopt;
    }

    /// A step that only makes a clause again leaves the same step as the simplest, over and over.
    [[nodiscard]] bool marksTime(const Clause& result, const Graph& after) const {
        const Graph& graph = context().graph();
        if (complexityOf(after) < complexityOf(graph))
            return false;
        for (const ClauseId id : graph.clauses())
            if (graph.clause(id).literals == result.literals)
                return true;
        return false;
    }

    std::optional<Move> bestWhenTriedOut() {
        std::optional<Move> best;
        std::tuple<bool, std::size_t, std::int64_t> least;
        for (const ClauseId id : context().graph().clauses()) {
            for (const Move move : movesOf(context().graph().node(id))) {
                context().budget->spend(complexityOf(context().graph()));
                Procedure trial = *context().procedure;
                trial.graph().recordIn(nullptr);
                Incompleteness ignored = Incompleteness::None;
                const ClausePtr result = apply(move, trial, *context().primitives, ignored);
                if (!result || result->isEmpty())
                    return move;
                trial.simplify();
                const std::tuple outcome{marksTime(*result, trial.graph()), complexityOf(trial.graph()),
                                         weightOf(context().terms(), *result)};
                if (!best || outcome < least) {
                    best = move;
                    least = outcome;
                }
            }
        }
        return best;
    }

    std::optional<Move> lightest() {
        while (!queue_.empty()) {
            const Waiting top = queue_.top();
            queue_.pop();
            if (!top.move.isOpen(context().graph()))
                continue;
            if (top.move.kind == Move::Kind::Evaluate || (top.exact && !hasGrown_))
                return top.move;
            context().budget->spend(10);
            const Clause result = resultOf(top.move);
            if (!top.exact)
                queue_.push({adjusted(weightOf(context().terms(), result), top.move), true, top.move});
            else if (!saysNothingNew(result)) // Otherwise it waits until it is the oldest.
                return top.move;
        }
        return oldest();
    }

    /// What is left of the clause at one end when its atom has gone.
    [[nodiscard]] std::int64_t remainder(Occurrence end) const {
        const Clause& clause = context().graph().clause(end.clause);
        return weightOf(context().terms(), clause) - 2 -
               context().terms().size(clause.literals[end.atom].atom);
    }

    [[nodiscard]] std::int32_t lowerBound(Move move) const {
        const std::int64_t second = move.kind == Move::Kind::Resolve ? remainder(move.second) : 0;
        return adjusted(remainder(move.first) + second, move);
    }

    /// The guards keep many such clauses in the graph, where they breed.
    bool saysNothingNew(const Clause& result) {
        return result.isTautology() ||
               ((result.answers.empty() || context().options->answers == 1) && recent_.repeats(result));
    }

    Clause resultOf(Move move) {
        const ClausePtr& first = context().graph().node(move.first.clause).clause;
        const ClausePtr& second = context().graph().node(move.second.clause).clause;
        Inference inference = move.kind == Move::Kind::Factor
                                  ? resolver_.factor(first, move.first.atom, move.second.atom)
                                  : resolver_.resolve(first, move.first.atom, second, move.second.atom);
        return std::move(inference.clause);
    }

    /// A parent goes when one of its atoms has no link left, so the atom that is nearest to that is worked
    /// off.
    [[nodiscard]] bool isNearestToPure(Occurrence end) const {
        const Node& node = context().graph().node(end.clause);
        const auto rank = [&](AtomPosition i) {
            return std::pair(node.atoms[i].links,
                             -std::int64_t{context().terms().size(node.clause->literals[i].atom)});
        };
        for (AtomPosition i = 0; i < node.clause->size(); ++i)
            if (!node.clause->literals[i].primitive && rank(i) < rank(end.atom))
                return false;
        return true;
    }

    /// To work on one atom of each clause makes a consequence in one order, and not in all.
    [[nodiscard]] bool isHeaviest(Occurrence end) const {
        const Clause& clause = context().graph().clause(end.clause);
        const auto rank = [&](const Literal& literal) {
            return std::tuple(context().terms().size(literal.atom), context().terms().symbol(literal.atom),
                              literal.side);
        };
        return std::ranges::none_of(clause.literals,
                                    [&, own = rank(clause.literals[end.atom])](const Literal& other) {
                                        return !other.primitive && rank(other) > own;
                                    });
    }

    [[nodiscard]] std::int32_t adjusted(std::int64_t size, Move move) const {
        const Graph& graph = context().graph();
        double weight = 4 * static_cast<double>(size);
        if (move.kind == Move::Kind::Resolve &&
            (graph.state(move.first).links == 1 || graph.state(move.second).links == 1))
            weight *= 0.75;
        if (graph.clause(move.first.clause).fromGoal || graph.clause(move.second.clause).fromGoal)
            weight *= 0.7;
        for (const Occurrence end : {move.first, move.second})
            weight *= hasGrown_ ? (isHeaviest(end) ? 1 : 50) : (isNearestToPure(end) ? 1 : 5);
        return static_cast<std::int32_t>(std::min<double>(weight, Term::largestSmallInteger));
    }

    Resolver resolver_;
    RecentClauses recent_;
    std::priority_queue<Waiting> queue_;
    std::vector<Move> tests_;
    std::optional<Move> offered_;
    /// An evaluation stays open while it has solutions left, so a new clause is the sign that it was taken.
    ClauseId clausesWhenOffered_{};
    std::uint32_t oldest_ = 1;
    std::size_t lastComplexity_ = 0;
    int sinceAgeing_ = 0;
    bool hasGrown_ = false;
};

} // namespace

std::unique_ptr<Strategy> makeSimplest(SearchContext context) {
    return std::make_unique<Simplest>(context);
}

} // namespace konnex
