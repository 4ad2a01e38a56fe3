// The strategies that take the move of least weight: the user's own, and `levels`, whose weight is the depth.

#include "core/engines/graph/strategies.h"
#include "core/engines/graph/strategies/weigher.h"
#include "core/graph/canonical_form.h"
#include "core/logic/subsumption_test.h"

#include <queue>

namespace konnex {
namespace {

class ByWeight : public Strategy {
public:
    ByWeight(SearchContext context, Weight weight)
        : Strategy(context), weigher_(context, std::move(weight)),
          canoniser_(context.terms(), *context.budget), subsumes_(context.terms()) {}

    void admit(const Node& node) override {
        if (dropsVariants())
            newestOfForm_[canoniser_.formOf(*node.clause)] = node.clause->id;
        for (const Move move : movesOf(node)) {
            const LinkTraits traits = weigher_.timelessTraitsOf(move);
            if (weigher_.weight().agesEvenly())
                queue_.push({weigher_.weight().of(traits), arrivals_++, move});
            else
                list_.emplace_back(move, traits);
        }
    }

    std::optional<Move> next() override {
        const Graph& graph = context().graph();
        if (offered_ && offered_->isOpen(graph) && clausesWhenOffered_ == graph.nextId())
            return offered_;
        clausesWhenOffered_ = graph.nextId();
        if (!weigher_.triesOut())
            return offered_ = weigher_.weight().agesEvenly() ? firstOfQueue() : leastOfList();
        const std::vector<Move> first = ranking(1);
        return offered_ = first.empty() ? std::nullopt : std::optional(first.front());
    }

    std::vector<Move> ranking(std::size_t most) override {
        std::vector<Waiting> all;
        for (const ClauseId id : context().graph().clauses())
            for (const Move move : movesOf(context().graph().node(id)))
                all.push_back({weigher_.weigh(move), all.size(), move});
        std::sort(all.rbegin(), all.rend());
        std::vector<Move> moves(std::min(most, all.size()));
        std::ranges::transform(std::span(all).first(moves.size()), moves.begin(), &Waiting::move);
        return moves;
    }

    std::optional<ClauseId> repeats(const Node& node) override {
        const Clause& clause = *node.clause;
        if (!dropsVariants() || clause.isEmpty())
            return std::nullopt;
        const auto known = newestOfForm_.find(canoniser_.formOf(clause));
        const Node* earlier = known == newestOfForm_.end() ? nullptr : context().graph().find(known->second);
        return earlier != nullptr && canStandFor(*earlier->clause, clause) ? std::optional(known->second)
                                                                           : std::nullopt;
    }

private:
    /// The greatest is the lightest, and of those the oldest.
    struct Waiting {
        double weight;
        std::uint64_t arrival;
        Move move;

        bool operator<(const Waiting& other) const {
            return std::tie(other.weight, other.arrival) < std::tie(weight, arrival);
        }
    };

    /// An inherited link belongs to one copy of a clause alone, and so does an ancestor in a linear proof.
    [[nodiscard]] bool dropsVariants() const {
        return context().options->deletion.isPlain && context().options->restriction != Restriction::Linear;
    }

    bool canStandFor(const Clause& earlier, const Clause& clause) {
        const Options& options = *context().options;
        if (hasAPrivilege(options.restriction, clause, nullptr) &&
            !hasAPrivilege(options.restriction, earlier, nullptr))
            return false;
        if (options.answers == 1 || (earlier.answers.empty() && clause.answers.empty()))
            return subsumes_.holds(earlier.literals, clause.literals);
        return earlier.literals == clause.literals && earlier.answers == clause.answers;
    }

    std::optional<Move> firstOfQueue() {
        while (!queue_.empty()) {
            Waiting first = queue_.top();
            const bool isOpen = first.move.isOpen(context().graph());
            const double weight = isOpen && weigher_.looksAround()
                                      ? weigher_.weight().of(weigher_.timelessTraitsOf(first.move))
                                      : first.weight;
            if (isOpen && weight <= first.weight)
                return first.move;
            queue_.pop();
            first.weight = weight;
            if (isOpen)
                queue_.push(first);
        }
        return std::nullopt;
    }

    std::optional<Move> leastOfList() {
        while (!list_.empty()) {
            context().budget->spend(1 + list_.size() / 4);
            auto least = list_.begin();
            double weight = weigher_.weighNow(least->second);
            for (auto entry = least + 1; entry != list_.end(); ++entry)
                if (const double own = weigher_.weighNow(entry->second); own < weight)
                    std::tie(least, weight) = std::pair(entry, own);
            if (!least->first.isOpen(context().graph()))
                std::erase_if(list_,
                              [&](const auto& entry) { return !entry.first.isOpen(context().graph()); });
            else if (weigher_.weighNow(least->second = weigher_.timelessTraitsOf(least->first)) <= weight)
                return least->first;
        }
        return std::nullopt;
    }

    Weigher weigher_;
    /// The moves wait in the queue, unless one can overtake another by growing older.
    std::priority_queue<Waiting> queue_;
    std::vector<std::pair<Move, LinkTraits>> list_;
    std::uint64_t arrivals_ = 0;
    std::optional<Move> offered_;
    ClauseId clausesWhenOffered_{};
    Canoniser canoniser_;
    SubsumptionTest subsumes_;
    absl::flat_hash_map<CanonicalForm, ClauseId> newestOfForm_;
};

} // namespace

std::unique_ptr<Strategy> makeLevels(SearchContext context) {
    // The levels of plain resolution hold the factors of Horn clauses too.
    context.horn = context.horn && !context.options->deletion.isPlain;
    return std::make_unique<ByWeight>(context, Weight("depth"));
}

std::unique_ptr<Strategy> makeWeighted(SearchContext context) {
    return std::make_unique<ByWeight>(context, Weigher::usersWeight(*context.options));
}

} // namespace konnex
