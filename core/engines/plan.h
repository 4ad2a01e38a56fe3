#pragma once

#include "core/control/options.h"
#include "core/engines/ordered/tuning.h"
#include "core/question/problem.h"

namespace konnex {

/// One of the searches that take turns at a problem.
struct PlannedSearch {
    enum class Method : std::uint8_t { Inheritance, Ordered, FiniteModels };

    Method method = Method::Ordered;
    std::string_view strategy = "ordered";
    /// Its part of the time, against that of the others.
    double share = 1;
    /// The work of its first turn.
    std::uint64_t opening = 20'000;
    Tuning tuning = {};
};

/// What the options' strategy stands for. Only `auto` stands for several, which the problem's features
/// choose.
std::vector<PlannedSearch> scheduleFor(const Problem& problem, const Options& options);

} // namespace konnex
