#pragma once

#include "core/session/session.h"

namespace konnex::test {

/// Works on an exercise as its hints lead, for at most so many steps or lines. Those that hints cannot give
/// must be in `lines`. A step is taken with its right prediction.
void workOn(Session& session, std::size_t most, const std::vector<std::string>& lines = {});
/// The lines that the parts of the sheets among the samples need, by their titles.
std::vector<std::string> linesFor(const Task& task);

} // namespace konnex::test
