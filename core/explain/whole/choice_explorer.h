#pragma once

#include "core/control/space_cut.h"
#include "core/explain/whole/trail.h"
#include "core/graph/canonical_form.h"
#include "core/search/evidence.h"
#include "core/search/task.h"

#include <deque>

namespace konnex {

/// Finds the graphs that the orders of links reach. It keeps none of them, but only the move by which each
/// was found.
class ChoiceExplorer {
public:
    /// Throws LimitReached if even the initial graph is beyond the task's limits.
    ChoiceExplorer(const Task& task, const std::atomic<bool>* stop);

    // Each of these has the task's time limit afresh.
    /// Breadth first from a state, until so many more are known.
    void grow(std::uint32_t from, SpaceCut cut);
    /// As far as the map has it. With `growing`, the map is made to have it, and the choices at its end too.
    ChoiceMap::Path follow(const Trail& trail, bool growing);
    /// The moves that go through some states, for someone who has come to the first by so many legs of a
    /// trail.
    std::vector<Move> movesThrough(std::span<const std::uint32_t> states, const Trail& trail,
                                   std::size_t legs);
    std::vector<ChoiceMap::Text> texts();

    /// With no paths, and not yet surveyed.
    [[nodiscard]] const ChoiceMap& map() const { return map_; }

private:
    struct Standing {
        Procedure procedure;
        /// The last resolvent, which a linear proof has to use next.
        ClausePtr newest = {};
        /// That of the last move.
        ClausePtr result = {};
        bool isRefuted = false;
    };

    std::vector<Move> movesAt(Standing& standing);
    Standing after(const Standing& standing, Move move);
    CanonicalForm formOf(const Standing& standing);
    [[nodiscard]] std::uint32_t stateWith(CanonicalForm form) const;
    Standing& visit(std::uint32_t state);
    void expand(std::uint32_t state);
    void check(const ClausePtr& refutation);
    template <class Work>
    void withinLimits(const Work& work);

    Options options_;
    Notation notation_;
    Budget budget_;
    Evidence evidence_;
    Canoniser canoniser_;
    bool takesFactors_, hasChecked_ = false;
    ChoiceMap map_;
    absl::flat_hash_map<CanonicalForm, std::uint32_t> states_;
    /// For each state, the first of its choices and their number.
    std::vector<std::pair<std::uint32_t, std::uint32_t>> choicesOf_;
    /// The states on the way to the one that was visited last. Breadth first, the next shares most of them.
    std::deque<std::pair<std::uint32_t, Standing>> way_;
};

} // namespace konnex
