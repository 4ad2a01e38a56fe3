#include "core/platform/memory.h"

#include <emscripten/heap.h>
#include <malloc.h>
#include <unistd.h>

#include <bit>
#include <chrono>
#include <mutex>

namespace konnex {

namespace {

// A page's heap never shrinks, so what is in use is its size less what has been freed. Counting that walks
// the whole heap, so it is done only as often as takes a fiftieth of the time.
class FreedBytes {
public:
    std::size_t count(bool afresh) {
        using Clock = std::chrono::steady_clock;
        const std::scoped_lock lock(mutex_);
        if (const Clock::time_point start = Clock::now(); afresh || start >= nextCount_) {
            bytes_ = mallinfo().fordblks;
            nextCount_ = start + 50 * (Clock::now() - start);
        }
        return bytes_;
    }

private:
    std::mutex mutex_;
    std::chrono::steady_clock::time_point nextCount_;
    std::size_t bytes_ = 0;
};

FreedBytes& freedBytes() {
    static FreedBytes freed;
    return freed;
}

std::uint64_t megabytesInUse(bool afresh) {
    const std::size_t freed = freedBytes().count(afresh);
    const auto size = std::bit_cast<std::size_t>(sbrk(0));
    return (size - std::min(size, freed)) >> 20U;
}

} // namespace

bool canMeasureMemory() {
    return true;
}

MemoryUse memoryUse() {
    // A stale count must not end a search, as it would just after a large one has been given up.
    std::uint64_t used = megabytesInUse(false);
    if (used >= addressableMegabytes() / 3 * 2)
        used = megabytesInUse(true);
    return {used, used};
}

std::uint64_t addressableMegabytes() {
    return emscripten_get_heap_max() >> 20U;
}

void releaseFreeMemory() {
    freedBytes().count(true);
}

} // namespace konnex
