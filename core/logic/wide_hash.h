#pragma once

#include <absl/hash/hash.h>

#include <cstdint>

namespace konnex {

/// A hash that is long enough to stand for its values. Abseil's has only 32 bits in a browser, and among the
/// steps of a long search some of those would be the same.
template <class... Values>
std::uint64_t wideHashOf(const Values&... values) {
    if constexpr (sizeof(std::size_t) >= sizeof(std::uint64_t))
        return absl::HashOf(values...);
    else
        return std::uint64_t{absl::HashOf(1, values...)} << 32U | absl::HashOf(2, values...);
}

} // namespace konnex
