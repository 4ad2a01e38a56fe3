#pragma once

#include "core/profiling/causes.h"
#include "core/profiling/measures.h"
#include "core/profiling/overview.h"
#include "core/teaching/story.h"

namespace konnex {

// Where the work of a search went, and why, as plain data that a view on another thread can keep.

struct Work {
    /// All its steps, and those that a proof has used.
    std::uint64_t steps = 0, useful = 0;
};

struct ClauseWork {
    ListedClause clause;
    Work work;
};

struct PredicateWork {
    std::string name;
    Work work;
};

struct DepthWork {
    /// Both are included.
    std::uint32_t from = 0, to = 0;
    Work work;
};

struct WorkProfile {
    Work total;
    /// Those that have had a step, the busiest first. Each list adds up to the total.
    std::vector<ClauseWork> clauses;
    std::vector<PredicateWork> predicates;
    /// From the top down.
    std::vector<DepthWork> depths;
    std::vector<Repeat> repeats;
    std::vector<Loop> loops;
    std::optional<std::string> lateFailure;
    Overview overview;
    std::vector<Measure> measures;
    /// The steps are those of compiled clauses, which leave the graph as it is.
    bool isCompiled = false;
    /// The steps are only the proof that the whole prover has found, and not its search.
    bool isOnlyAProof = false;
    /// The search has come to its end, with no limit in the way.
    bool hasEnded = false;
};

/// Of all the steps of the search's branch. The ledger must be up to date.
WorkProfile profileOf(const RecordedSearch& search, const Ledger& ledger);

/// The clause that did the most work, the loops and the commonest repeats, a sentence each.
Story findingsOf(const WorkProfile& profile);
/// `73%`, or `<1%`
std::string percentOf(std::uint64_t part, std::uint64_t whole);

} // namespace konnex
