#include "core/platform/stack.h"

#include <pthread.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <new>

namespace konnex {

namespace {

std::uintptr_t lowestSafeAddress() {
    constexpr std::size_t reserve = 640U << 10U; // For the short recursions that do not ask.
    pthread_attr_t attributes;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0)
        return 0;
    void* lowest = nullptr;
    std::size_t size = 0;
    pthread_attr_getstack(&attributes, &lowest, &size);
    pthread_attr_destroy(&attributes);
    return std::bit_cast<std::uintptr_t>(lowest) + std::min(reserve, size / 4 * 3);
}

} // namespace

bool isStackLow() {
    thread_local const std::uintptr_t lowest = lowestSafeAddress();
    return std::bit_cast<std::uintptr_t>(__builtin_frame_address(0)) < lowest;
}

void runOnAFreshStack(const std::function<void()>& work) {
    constexpr std::size_t size = 8U << 20U;
    const auto start = [](void* argument) -> void* {
        (**static_cast<const std::function<void()>**>(argument))();
        return nullptr;
    };
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, size);
    pthread_t thread{};
    const std::function<void()>* argument = &work;
    const int failure = pthread_create(&thread, &attributes, start, &argument);
    pthread_attr_destroy(&attributes);
    if (failure != 0)
        throw std::bad_alloc();
    pthread_join(thread, nullptr);
}

} // namespace konnex
