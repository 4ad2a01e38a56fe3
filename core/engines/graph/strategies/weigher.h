#pragma once

#include "core/control/weight.h"
#include "core/engines/graph/strategy.h"

namespace konnex {

/// Measures those traits of an open move that a weight asks for.
class Weigher {
public:
    /// Those that the deletion rules keep on a graph. They are stale once it has been wound back or forth.
    enum class Notes : std::uint8_t { Fresh, Stale };

    static Weight usersWeight(const Options& options) {
        return Weight(options.weight.empty() ? "symbols" : options.weight);
    }

    Weigher(SearchContext context, Weight weight)
        : context_(context), weight_(std::move(weight)), resolver_(context.terms(), Resolver::Answers::None),
          unifier_(context.terms()) {}

    [[nodiscard]] const Weight& weight() const { return weight_; }
    /// Whether the weight asks for what other steps can change, apart from the age.
    [[nodiscard]] bool looksAround() const {
        return weight_.uses(LinkTrait::Links) || weight_.uses(LinkTrait::Deletes);
    }
    /// Whether that is found by taking the move on a copy of the graph. In a large one it is foreseen
    /// instead.
    [[nodiscard]] bool triesOut() const;
    /// How many clauses have been derived, which is what ages are measured in.
    [[nodiscard]] double now() const;

    /// The age is that which it would have had at the start, and so is never positive.
    LinkTraits timelessTraitsOf(Move move, Notes notes = Notes::Fresh);
    [[nodiscard]] double weighNow(LinkTraits timeless) const {
        timeless[LinkTrait::Age] += now();
        return weight_.of(timeless);
    }
    double weigh(Move move, Notes notes = Notes::Fresh) { return weighNow(timelessTraitsOf(move, notes)); }

private:
    Inference inferenceOf(Move move);
    std::size_t variablesIn(const Clause& clause);
    void tryOut(Move move, Notes notes, LinkTraits& traits) const;
    void foresee(Move move, const Inference& inference, LinkTraits& traits);

    SearchContext context_;
    Weight weight_;
    Resolver resolver_;
    Unifier unifier_;
};

} // namespace konnex
