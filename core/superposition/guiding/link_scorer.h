#pragma once

#include "core/superposition/guiding/guide.h"
#include "core/superposition/guiding/link_observer.h"
#include "core/superposition/guiding/result_describer.h"
#include "core/superposition/link_queue.h"

namespace konnex {

/// Describes the links of one search to a guide, and to an observer if there is one.
class LinkScorer {
public:
    LinkScorer(const Problem& problem, const SymbolCensus& census, const SaturationOptions& tuning,
               const Guide& guide, LinkObserver* observer);

    void noteDerived(const OrderedLink& link, const Clause& result);
    /// The links that are scored next are the `siblings` of this clause.
    void noteActive(const Clause& clause, std::size_t siblings);

    /// `cases` is how many cases the parents depend on.
    float score(const OrderedLink& link, const Clause& first, const Clause& second,
                const LinkQueue::Prospect& result, std::size_t cases);

private:
    /// What is known of a clause's past.
    struct Lineage {
        /// Of its derivation as a tree, all of them and those of the goal.
        float leaves = 0, goalLeaves = 0;
        std::uint32_t size = 0, links = 0;
        /// How many clauses became active before it.
        std::uint32_t rank = 0;
    };

    Lineage& lineageOf(const Clause& clause);
    void describeParent(const Clause& parent, LinkTrait firstTrait, TraitCounts& counts);
    void describeStep(const OrderedLink& link, const Clause& first, const Clause& second,
                      TraitCounts& counts);

    const TermBank* terms_;
    const Guide* guide_;
    LinkObserver* observer_;
    ResultDescriber describer_;
    /// The traits that many links share.
    TraitCounts shared_;
    std::vector<Lineage> lineages_;
    /// By a hash of a result, how often it has been seen.
    std::vector<std::uint8_t> repeats_;
    std::uint32_t activations_ = 0;
};

} // namespace konnex
