#include "core/platform/memory.h"

namespace konnex {

bool canMeasureMemory() {
    return false;
}

MemoryUse memoryUse() {
    return {};
}

std::uint64_t addressableMegabytes() {
    return ~std::uint64_t{0};
}

void releaseFreeMemory() {}

} // namespace konnex
