#pragma once

#include <cstdint>
#include <string_view>

namespace konnex {

/// Why a search that has run out of moves does not show that the clauses are consistent.
enum class Doubt : std::uint8_t { None, UnguardedDeletion, LinksLeft, FailedCheck };

constexpr std::string_view reasonFor(Doubt doubt) {
    switch (doubt) {
    case Doubt::None: break;
    case Doubt::UnguardedDeletion:
        return "the book's tautology rule deleted a link that a proof may have needed";
    case Doubt::LinksLeft: return "the strategy selects none of the links that are left";
    case Doubt::FailedCheck: return "a derivation failed its check, which is a fault in Konnex";
    }
    return "";
}

} // namespace konnex
