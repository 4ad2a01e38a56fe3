#pragma once

#include "core/superposition/guiding/link_traits.h"

#include <string>
#include <string_view>

namespace konnex {

/// A small neural network that has learnt from proofs which links are likely to be needed, after Suda's
/// "Efficient neural clause-selection reinforcement" (2025). It only orders the links, so it cannot make a
/// verdict false. It computes with integers, and so gives the same search on every machine.
struct Guide {
    static constexpr std::size_t unitCount = 64;
    /// What stands for 1 in a unit's weights and bias, and in its output.
    static constexpr int scaleOfWeights = 8192, scaleOfOutputs = 1024;

    /// It adds its output times its weighted sum, where that sum is positive.
    struct Unit {
        LinkDescription weights{};
        std::int32_t bias = 0, output = 0;
    };

    /// The one in resources/guide.txt, which `konnex-tune` writes.
    static const Guide& builtIn();
    /// Throws std::invalid_argument.
    static Guide in(std::string_view text);
    [[nodiscard]] std::string text() const;

    /// Not negative. A link that is e times as likely to be needed scores 1 less.
    [[nodiscard]] float score(const LinkDescription& link) const;

    std::array<Unit, unitCount> units;
};

} // namespace konnex
