#pragma once

#include <cstdint>

namespace konnex {

/// In megabytes.
struct MemoryUse {
    std::uint64_t mapped = 0, resident = 0;
};

/// If not, memoryUse() gives 0, and only a failed allocation ends a search for want of memory.
bool canMeasureMemory();
/// What this process holds now.
MemoryUse memoryUse();
/// What `ulimit -v` allows it.
std::uint64_t addressableMegabytes();
/// Gives memory that has been freed back to the system, so that it no longer counts against a limit.
void releaseFreeMemory();

} // namespace konnex
