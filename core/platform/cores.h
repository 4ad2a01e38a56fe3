#pragma once

#include <cstddef>

namespace konnex {

/// How many threads should work at once. At least 1.
std::size_t coreCount();

} // namespace konnex
