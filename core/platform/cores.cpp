#include "core/platform/cores.h"

#include <algorithm>
#include <thread>

namespace konnex {

std::size_t coreCount() {
    // Where addresses have 32 bits, as in a browser, a thread costs memory that the searches need.
    return sizeof(void*) > 4 ? std::max(1U, std::thread::hardware_concurrency()) : 1;
}

} // namespace konnex
