#include "core/platform/memory.h"

#include <malloc.h>
#include <sys/resource.h>
#include <unistd.h>

#include <fstream>

namespace konnex {

bool canMeasureMemory() {
    return true;
}

MemoryUse memoryUse() {
    MemoryUse pages;
    std::ifstream("/proc/self/statm") >> pages.mapped >> pages.resident;
    const auto pageSize = static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
    return {pages.mapped * pageSize >> 20U, pages.resident * pageSize >> 20U};
}

std::uint64_t addressableMegabytes() {
    rlimit limit{};
    return getrlimit(RLIMIT_AS, &limit) == 0 ? limit.rlim_cur >> 20U : ~std::uint64_t{0};
}

void releaseFreeMemory() {

#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

} // namespace konnex
