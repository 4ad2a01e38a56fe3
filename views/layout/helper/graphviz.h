#pragma once

#include "views/layout/layout_job.h"

namespace konnex::layout {

/// Lays a job out with the Graphviz engine that suits its size. Nothing if Graphviz fails.
std::optional<std::vector<Corner>> layOut(const Job& job);

} // namespace konnex::layout
