#pragma once

#include "views/layout/layout_job.h"

#include <functional>

namespace konnex::layout {

using Corners = std::vector<Corner>;
/// Between two boxes of a row.
constexpr int gap = 26;

/// How large the picture can be shown.
double scaleOf(const Job& job, const Corners& corners);

/// Has `layOutLinked` place the boxes that have edges, and puts the others in rows above and below them.
/// Graphviz would string those out in one long row.
std::optional<Corners>
withLooseBoxesShelved(const Job& job, const std::function<std::optional<Corners>(const Job&)>& layOutLinked);

} // namespace konnex::layout
