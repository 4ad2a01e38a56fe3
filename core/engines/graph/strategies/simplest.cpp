// The link that leaves the least complicated graph. In a small graph every move is tried out on a copy.
// In a large one that would cost more than it saves, so the size of the resolvent stands in for it.

#include "core/engines/graph/strategies.h"
#include "core/engines/graph/strategies/crowded_choice.h"
#include "core/logic/wide_hash.h"

namespace konnex {
namespace {

constexpr std::size_t largestTriedOut = 100; // In atoms and links.
constexpr std::size_t largestWorkedOff = 600;
constexpr int movesBeforeAgeing = 16, movesBeforeAgeingWhenCrowded = 1000;

std::size_t complexityOf(const Graph& graph) {
    return graph.atomCount() + graph.linkCount();
}

class Simplest : public Strategy {
public:
    explicit Simplest(SearchContext context) : Strategy(context), preview_(context) {}

    void appendTerms(std::vector<Term>& roots) const override {
        if (crowded_)
            crowded_->appendTerms(roots);
    }

    void admit(const Node& node) override {
        remember(*node.clause);
        std::vector<Move> moves = movesOf(node);
        // A primitive with one solution at most can only simplify the graph.
        const auto isTest = [&](Move move) {
            return move.kind == Move::Kind::Evaluate &&
                   context().primitives->estimate(node.clause->literals[move.first.atom].atom) <= 1;
        };
        std::ranges::copy_if(moves, std::back_inserter(tests_), isTest);
        std::erase_if(moves, isTest);
        if (crowded_)
            return crowded_->admit(node, moves);
        for (const Move move : moves)
            queue_.pushEstimated(move, adjusted(preview_.leastWeight(move), move));
    }

    std::optional<Move> next() override {
        const Graph& graph = context().graph();
        if (offered_ && offered_->isOpen(graph) && clausesWhenOffered_ == graph.nextId())
            return offered_;
        clausesWhenOffered_ = graph.nextId();
        for (; !tests_.empty(); tests_.pop_back())
            if (tests_.back().isOpen(graph))
                return offer(tests_.back(), Motive::Test);
        // A graph cannot shrink for ever, so only the other moves can keep a link waiting.
        const std::size_t complexity = complexityOf(graph);
        sinceAgeing_ += complexity >= lastComplexity_ ? 1 : 0;
        lastComplexity_ = complexity;
        if (!crowded_ && complexity > largestWorkedOff)
            giveUpShrinking();
        if (sinceAgeing_ >= (crowded_ ? movesBeforeAgeingWhenCrowded : movesBeforeAgeing)) {
            sinceAgeing_ = 0;
            return offer(oldest(), Motive::Oldest);
        }
        if (complexity <= largestTriedOut) {
            const std::vector<Outcome> outcomes = tryAllOut(true);
            return outcomes.empty() ? offer({}, {}) : offer(outcomes.front().move, outcomes.front().motive);
        }
        if (const std::optional<Move> move = crowded_ ? crowded_->next() : lightest())
            return offer(move, Motive::Lightest);
        return offer(oldest(), Motive::Oldest);
    }

    [[nodiscard]] Motive motive() const override { return motive_; }

    std::vector<Move> ranking(std::size_t most) override {
        if (complexityOf(context().graph()) > largestTriedOut || !tests_.empty())
            return Strategy::ranking(most);
        std::vector<Move> moves;
        for (const Outcome& outcome : tryAllOut(false))
            moves.push_back(outcome.move);
        return moves;
    }

    bool afterStep(Move /*move*/, const ClausePtr& result, bool /*isSure*/) override {
        if (result)
            remember(*result);
        return false;
    }

private:
    /// The least goes first.
    struct Outcome {
        enum class Merit : std::uint8_t { Ends, Shrinks, GivesAUnitFactor, GivesAClause, GivesNothing };

        std::tuple<Merit, std::size_t, std::int64_t> rank;
        Move move;
        Motive motive;
    };

    std::optional<Move> offer(std::optional<Move> move, Motive motive) {
        motive_ = motive;
        return offered_ = move;
    }

    /// The same for variants. It is made of symbols, since terms are collected.
    [[nodiscard]] std::uint64_t fingerprintOf(const Clause& clause) const {
        constexpr std::uint32_t mostSymbols = 200;
        const TermBank& terms = context().terms();
        std::uint64_t all = 0;
        for (const Literal& literal : clause.literals) {
            std::uint64_t own = wideHashOf(literal.side, terms.size(literal.atom));
            std::vector<Term> pending{literal.atom};
            for (std::uint32_t met = 0; !pending.empty() && met < mostSymbols; ++met) {
                const Term term = pending.back();
                pending.pop_back();
                own =
                    term.isApplication() ? wideHashOf(own, terms.symbol(term)) : wideHashOf(own, term, true);
                if (term.isApplication())
                    std::ranges::copy(terms.arguments(term), std::back_inserter(pending));
            }
            all += own;
        }
        return all;
    }

    void remember(const Clause& clause) {
        if (!crowded_)
            seen_.insert(fingerprintOf(clause));
    }
    /// A step that only makes a clause again is soon the simplest again, over and over.
    [[nodiscard]] bool marksTime(const Clause& result) const {
        return !result.isEmpty() && (result.isTautology() || seen_.contains(fingerprintOf(result)));
    }

    void giveUpShrinking() {
        auto crowded = std::make_unique<CrowdedChoice>(context());
        for (const ClauseId id : context().graph().clauses())
            crowded->admit(context().graph().node(id), movesOf(context().graph().node(id)));
        crowded_ = std::move(crowded);
        queue_ = {};
    }

    std::optional<Move> oldest() {
        const Graph& graph = context().graph();
        for (; ClauseId{oldest_} < graph.nextId(); ++oldest_)
            if (const Node* node = graph.find(ClauseId{oldest_}))
                if (const std::vector<Move> moves = movesOf(*node); !moves.empty())
                    return moves.front();
        return std::nullopt;
    }

    Outcome tryOut(Move move) {
        using Merit = Outcome::Merit;
        const std::size_t before = complexityOf(context().graph());
        context().budget->spend(before);
        Procedure trial = *context().procedure;
        trial.graph().recordIn(nullptr);
        if (DeletionRules rules = context().options->deletion; std::exchange(rules.byHand, false))
            trial.resume(rules);
        Incompleteness ignored = Incompleteness::None;
        const ClausePtr result = apply(move, trial, *context().primitives, ignored);
        if (!result || result->isEmpty())
            return {{Merit::Ends, 0, 0}, move, result ? Motive::EmptyClause : Motive::Test};
        trial.simplify();
        const std::size_t after = complexityOf(trial.graph());
        const std::int64_t weight = weightOf(context().terms(), *result);
        // A new clause that goes at once has done some good if it takes an old one with it.
        const bool isInVain = trial.graph().find(result->id) == nullptr &&
                              trial.graph().clauseCount() == context().graph().clauseCount();
        if (marksTime(*result) || isInVain)
            return {{Merit::GivesNothing, after, weight}, move, Motive::NothingNew};
        if (after >= before && move.kind == Move::Kind::Factor && result->size() == 1)
            return {{Merit::GivesAUnitFactor, after, weight}, move, Motive::UnitFactor};
        return {{after < before ? Merit::Shrinks : Merit::GivesAClause, after, weight},
                move,
                Motive::SimplestGraph};
    }

    /// The best first. With `isInAHurry`, a move that ends the search is the only one.
    std::vector<Outcome> tryAllOut(bool isInAHurry) {
        std::vector<Outcome> outcomes;
        for (const ClauseId id : context().graph().clauses())
            for (const Move move : movesOf(context().graph().node(id)))
                if (std::get<0>(outcomes.emplace_back(tryOut(move)).rank) == Outcome::Merit::Ends &&
                    isInAHurry)
                    return {outcomes.back()};
        std::ranges::stable_sort(outcomes, {}, &Outcome::rank);
        return outcomes;
    }

    std::optional<Move> lightest() {
        while (const std::optional<LightestFirst::Entry> top = queue_.pop()) {
            if (!top->move.isOpen(context().graph()))
                continue;
            if (top->move.kind == Move::Kind::Evaluate)
                return top->move;
            const Clause result = preview_.resultOf(top->move);
            if (!top->isExact)
                queue_.pushExact(
                    top->move, adjusted(static_cast<double>(weightOf(context().terms(), result)), top->move));
            else if (!marksTime(result)) // Otherwise it waits until it is the oldest.
                return top->move;
        }
        return std::nullopt;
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

    [[nodiscard]] double adjusted(double weight, Move move) const {
        weight *= preview_.isAnAtomsLastLink(move) ? 0.75 : 1;
        weight *= preview_.isFromGoal(move) ? 0.7 : 1;
        for (const Occurrence end : {move.first, move.second})
            weight *= isNearestToPure(end) ? 1 : 5;
        return weight;
    }

    MovePreview preview_;
    LightestFirst queue_;
    /// Takes over from the queue for good.
    std::unique_ptr<CrowdedChoice> crowded_;
    std::vector<Move> tests_;
    std::optional<Move> offered_;
    Motive motive_ = Motive::Usual;
    absl::flat_hash_set<std::uint64_t> seen_;
    /// An evaluation stays open while it has solutions left, so a new clause is the sign that it was taken.
    ClauseId clausesWhenOffered_{};
    std::uint32_t oldest_ = 1;
    std::size_t lastComplexity_ = 0;
    int sinceAgeing_ = 0;
};

} // namespace

std::unique_ptr<Strategy> makeSimplest(SearchContext context) {
    return std::make_unique<Simplest>(context);
}

} // namespace konnex
