#pragma once

#include <functional>
#include <optional>
#include <string>

namespace konnex {

/// A browser has no processes, so the page runs a helper program in a worker, which can be ended like one.
/// This waits for what the program writes, and has nothing if it fails or is given up. It is not for the
/// page's own thread.
std::optional<std::string> runHelperOfThePage(const std::string& input,
                                              const std::function<bool()>& isGivenUp);

} // namespace konnex
