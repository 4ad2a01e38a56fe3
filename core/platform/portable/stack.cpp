#include "core/platform/stack.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <new>
#include <system_error>
#include <thread>

namespace konnex {

// The size of the stack is not known, so each thread does only a little of a recursion.
bool isStackLow() {
    constexpr std::uintptr_t allowance = 192U << 10U;
    thread_local std::uintptr_t highest = 0;
    const auto here = std::bit_cast<std::uintptr_t>(__builtin_frame_address(0));
    highest = std::max(highest, here);
    return highest - here > allowance;
}

void runOnAFreshStack(const std::function<void()>& work) {
    try {
        std::thread(work).join();
    } catch (const std::system_error&) {
        throw std::bad_alloc();
    }
}

} // namespace konnex
