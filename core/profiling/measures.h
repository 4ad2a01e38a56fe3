#pragma once

#include "core/profiling/ledger.h"

namespace konnex {

/// The size of the graph after a step.
struct Measure {
    std::size_t step = 0, clauses = 0, links = 0;
    /// A proof has used one of the steps since the measure before.
    bool useful = false;
    /// How many of them it has used, and the greatest depth among them all.
    std::size_t usefulSteps = 0, depth = 0;
};

/// A few hundred at most, from the start to the step at `end`.
std::vector<Measure> measuresOf(const Ledger& ledger, Ledger::Position end);

} // namespace konnex
