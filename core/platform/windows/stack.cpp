#include "core/platform/stack.h"

#include <process.h>
#include <windows.h>

#include <algorithm>
#include <bit>
#include <new>

namespace konnex {

bool isStackLow() {
    constexpr ULONG_PTR reserve = 640U << 10U; // For the short recursions that do not ask.
    ULONG_PTR lowest = 0;
    ULONG_PTR highest = 0;
    GetCurrentThreadStackLimits(&lowest, &highest);
    return std::bit_cast<ULONG_PTR>(__builtin_frame_address(0)) <
           lowest + std::min(reserve, (highest - lowest) / 4 * 3);
}

void runOnAFreshStack(const std::function<void()>& work) {
    constexpr unsigned size = 8U << 20U;
    const auto start = [](void* argument) -> unsigned {
        (**static_cast<const std::function<void()>**>(argument))();
        return 0;
    };
    const std::function<void()>* argument = &work;
    auto* thread = std::bit_cast<HANDLE>(
        _beginthreadex(nullptr, size, start, &argument, STACK_SIZE_PARAM_IS_A_RESERVATION, nullptr));
    if (thread == nullptr)
        throw std::bad_alloc();
    WaitForSingleObject(thread, INFINITE);
    CloseHandle(thread);
}

} // namespace konnex
