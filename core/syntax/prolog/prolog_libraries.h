#pragma once

#include "core/syntax/notation.h"

#include <optional>

namespace konnex {

/// Why `library(name)` cannot be used, as the end of a sentence. Nothing for one that Konnex has.
std::optional<std::string> whyRefused(std::string_view library);

/// So that a file can be read, and the rest of it run, even if it names a library that is refused.
void declareOperatorsOf(std::string_view library, Notation& notation);

} // namespace konnex
