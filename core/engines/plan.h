#pragma once

#include "core/engines/ordered/tunings.h"
#include "core/engines/task.h"
#include "core/question/transformations.h"

namespace konnex {

/// One of the searches that take turns at a problem.
struct PlannedSearch {
    enum class Method : std::uint8_t { Inheritance, Ordered, FiniteModels, Prolog, Operators, Sat };

    /// What its result shows of the whole problem. A model finder never refutes.
    [[nodiscard]] Preserves preserves() const {
        const Preserves kept = transformation != nullptr ? transformation->preserves : Preserves{};
        return {kept.refutations && method != Method::FiniteModels, kept.consistency};
    }
    /// Its steps are those of compiled clauses, and leave a graph as it is.
    [[nodiscard]] bool isCompiled() const { return method == Method::Prolog || method == Method::Operators; }

    Method method = Method::Ordered;
    std::string_view strategy = "ordered";
    /// Its part of the time, against that of the others.
    double share = 1;
    /// The work of its first turn.
    std::uint64_t opening = 20'000;
    Tuning tuning = {};
    /// What it works on, if not the problem itself.
    const Transformation* transformation = nullptr;
    /// The searches that have stages pool their shares, and take those in order, until none is left.
    std::vector<Stage> stages = {};
};

// In each of these `problem` is the task's, which a session keeps apart from it.

/// Why a strategy cannot run a task at all, if it cannot.
std::optional<Diagnostic> obstacleTo(const Options& options, const Task& task, const Problem& problem);
/// The one search that runs compiled clauses, if that is what the options stand for.
std::optional<PlannedSearch> compiledSearchFor(const Options& options, const Task& task,
                                               const Problem& problem);
/// The searches that the options stand for. Only `auto` stands for several, which the problem's features
/// choose.
std::vector<PlannedSearch> planFor(const Options& options, const Task& task, const Problem& problem);
/// A warning for each option or directive that those searches will not honour.
std::vector<Diagnostic> omissionsFrom(const Options& options, const Task& task, const Problem& problem);

} // namespace konnex
