#include "core/platform/memory.h"

#include <malloc.h>
#include <windows.h>
// This one needs the one above.
#include <psapi.h>

#include <algorithm>

namespace konnex {

bool canMeasureMemory() {
    return true;
}

MemoryUse memoryUse() {
    PROCESS_MEMORY_COUNTERS bytes{};
    GetProcessMemoryInfo(GetCurrentProcess(), &bytes, sizeof bytes);
    // What has been paged out still counts, or a search could grow for as long as the disk lasts.
    const std::uint64_t held = std::max(bytes.PagefileUsage, bytes.WorkingSetSize) >> 20U;
    return {held, held};
}

std::uint64_t addressableMegabytes() {
    return ~std::uint64_t{0};
}

void releaseFreeMemory() {
    _heapmin();
}

} // namespace konnex
