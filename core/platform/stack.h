#pragma once

#include <exception>
#include <functional>
#include <optional>
#include <type_traits>

namespace konnex {

// A thread may have as little as half a megabyte of stack. So a recursion that follows the nesting of the
// input starts by asking for room, and goes on in another thread when there is little left. Input of a usual
// depth never gets that far.

bool isStackLow();

/// For a thread that does a session's work. Where addresses have 32 bits, even an unused stack is dear.
constexpr unsigned roomyStack = (sizeof(void*) > 4 ? 64U : 4U) << 20U;

/// Does the work on a new stack, and waits for it. The work must not throw. Throws std::bad_alloc.
void runOnAFreshStack(const std::function<void()>& work);

/// The same for work that has a result, or may throw. It is not inlined, to keep the recursion's frames
/// small.
template <class Work>
[[gnu::noinline]] std::invoke_result_t<Work> onAFreshStack(const Work& work) {
    using Result = std::invoke_result_t<Work>;
    if constexpr (std::is_void_v<Result>) {
        std::exception_ptr failure;
        runOnAFreshStack([&] {
            try {
                work();
            } catch (...) {
                failure = std::current_exception();
            }
        });
        if (failure)
            std::rethrow_exception(failure);
    } else {
        std::optional<Result> result;
        onAFreshStack(std::function<void()>([&] { result.emplace(work()); }));
        return std::move(*result);
    }
}

} // namespace konnex
