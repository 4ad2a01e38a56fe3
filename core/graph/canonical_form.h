#pragma once

#include "core/graph/graph.h"
#include "core/logic/budget.h"

#include <functional>

namespace konnex {

/// The same for graphs or clauses of one term bank that differ only in their numbering, the order of atoms
/// and the names of variables. Answers play no part. It is a hash: among a million others, the chance that
/// any two share one is below 1 in 30 million.
enum class CanonicalForm : std::uint64_t {};

class Canoniser {
public:
    Canoniser(const TermBank& terms, Budget& budget) : terms_(&terms), budget_(&budget) {}

    /// A clause that `isMarked` differs from one that is not.
    CanonicalForm formOf(const Graph& graph, const std::function<bool(const Clause&)>& isMarked = {});
    CanonicalForm formOf(const Clause& clause);

private:
    using Colours = std::vector<std::uint64_t>;
    /// An atom and something that it touches, both by their indexes.
    struct Tie {
        std::uint32_t atom, other;
    };

    void clear();
    void add(const Clause& clause, bool isMarked);
    void recolour(Colours& colours);
    /// Returns the least colour that atoms still share, if there is one.
    std::optional<std::uint64_t> refine(Colours& colours);
    std::uint64_t firstLeaf(Colours colours);
    std::uint64_t leastLeaf(Colours colours);

    const TermBank* terms_;
    Budget* budget_;
    Colours start_;
    std::vector<std::uint32_t> clauseOfAtom_;
    /// The variables of each atom are in the order of their occurrence.
    std::vector<Tie> links_, variables_;
    std::uint32_t clauseCount_ = 0, variableCount_ = 0;
    // Only to save allocations.
    Colours ofClauses_, ofVariables_, next_;
    std::vector<Term> pending_;
    std::vector<std::pair<ClauseId, const Node*>> nodes_;
    std::vector<std::uint32_t> firstAtoms_;
};

} // namespace konnex
