#pragma once

#include "core/logic/link.h"
#include "core/logic/subterms.h"
#include "core/superposition/saturation_options.h"
#include "core/superposition/symbol_census.h"

#include <deque>
#include <functional>

namespace konnex {

/// The links that wait, in 16 bytes each and 8 more for each order that they are in. The orders take turns.
/// An input clause waits here too, as a link with the rule Input.
class LinkQueue {
public:
    /// All that the priority of a link depends on.
    struct Prospect {
        std::span<const Literal> literals;
        bool fromGoal = false;
        std::uint32_t depth = 0;
        /// How many symbols it had before it was simplified.
        std::uint64_t rawSize = 0;
        /// What the guide makes of it.
        float score = 0;
    };

    LinkQueue(const TermBank& terms, const SymbolCensus& census, const SaturationOptions& tuning);

    /// A link's place must be less.
    static constexpr std::uint32_t mostPlaces = 1U << 24U;

    void push(const OrderedLink& link, const Prospect& result);
    /// Links that `isOpen` refuses are dropped on the way.
    std::optional<OrderedLink> pop(const std::function<bool(const OrderedLink&)>& isOpen);
    /// Keeps only the best `kept` open links of each order. Returns whether that lost any.
    bool thin(std::size_t kept, const std::function<bool(const OrderedLink&)>& isOpen);

    /// Counts some that are no longer open.
    [[nodiscard]] std::size_t size() const { return waiting_; }
    /// Those that were taken too.
    [[nodiscard]] std::size_t stored() const { return links_.size(); }

private:
    struct PackedLink {
        ClauseId first, second;
        std::uint16_t firstAtom, secondAtom;
        std::uint32_t place : 24, rule : 5, firstReversed : 1, secondReversed : 1, taken : 1;

        [[nodiscard]] OrderedLink unpacked() const;
    };
    static_assert(sizeof(PackedLink) == 16 && mostOrderedAtoms <= 1U << 16U);

    /// The symbols of one part of a clause.
    struct Tally {
        float variables = 0, symbols = 0, goalSymbols = 0, distance = 0;

        [[nodiscard]] float size() const { return variables + symbols + goalSymbols; }
        [[nodiscard]] float weight(const Queue& queue) const {
            return variables * queue.variable + symbols * queue.symbol + goalSymbols * queue.goalSymbol +
                   distance * queue.distance;
        }
    };

    void count(Term term, Tally& tally) const;

    const TermBank* terms_;
    const SymbolCensus* census_;
    /// Some order goes by the symbols of a result.
    bool weighs_;
    std::vector<Queue> queues_;
    std::deque<PackedLink> links_;
    /// A priority above an index into `links_`. The order by age needs no heap.
    std::vector<std::vector<std::uint64_t>> heaps_;
    std::size_t oldest_ = 0, waiting_ = 0, queue_ = 0, turn_ = 0;
};

} // namespace konnex
