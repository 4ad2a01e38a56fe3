#pragma once

#include "app/arguments.h"
#include "core/session/load.h"

namespace konnex::cli {

/// Runs a command, once its arguments have been parsed.
using Action = std::function<ExitStatus()>;

// Each declares a command's arguments.
Action declareProve(Arguments& arguments);
Action declareStep(Arguments& arguments);

/// Loads a file, or standard input for `-`, and prints its warnings. Throws as load() does.
Task loadAndWarn(const std::string& file, std::span<const Setting> settings, Budget& budget);

} // namespace konnex::cli
