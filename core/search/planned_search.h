#pragma once

#include "core/control/strategy_traits.h"
#include "core/question/transformations.h"
#include "core/superposition/schedule.h"

namespace konnex {

struct Guide;
class LinkObserver;

/// One of the searches that take turns at a problem.
struct PlannedSearch {
    /// What its result shows of the whole problem. A model finder never refutes.
    [[nodiscard]] Preserves preserves() const {
        const Preserves kept = transformation != nullptr ? transformation->preserves : Preserves{};
        return {kept.refutations && engine() != EngineKind::FiniteModels, kept.consistency};
    }
    [[nodiscard]] EngineKind engine() const { return traitsOf(strategy).engine; }

    StrategyId strategy = StrategyId::Ordered;
    /// Its part of the time, against that of the others.
    double share = 1;
    /// The work of its first turn.
    std::uint64_t opening = 20'000;
    SaturationOptions tuning = {};
    /// What it works on, if not the problem itself.
    const Transformation* transformation = nullptr;
    /// The searches that have stages pool their shares, and take those in order, until none is left.
    std::vector<Stage> stages = {};
    /// For the rounds.
    bool withMagic = false;
    /// It takes no care to keep other answers, and so ends once any search has one.
    bool seeksOneAnswer = false;
    /// For a model finder: it may go on to larger sizes before it has ruled out the smaller.
    bool seeksAnyModel = false;
    /// For the tuner: a guide to take the place of the built-in one, and one who learns from the search.
    const Guide* guide = nullptr;
    LinkObserver* observer = nullptr;
};

} // namespace konnex
