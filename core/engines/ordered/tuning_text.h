#pragma once

#include "core/engines/ordered/tuning.h"

#include <string>
#include <string_view>

namespace konnex {

/// As words of the form `name=value`. What is as in a fresh tuning is left out.
std::string textOf(const Tuning& tuning);

/// Throws std::invalid_argument.
Tuning tuningIn(std::string_view text);

} // namespace konnex
