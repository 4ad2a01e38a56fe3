#include "core/superposition/guiding/guide.h"

#include <absl/strings/numbers.h>
#include <absl/strings/str_split.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace konnex {

const Guide& Guide::builtIn() {
    // clang-format off
    static const Guide guide = in(
#include "guide.txt.inc"
    );
    // clang-format on
    return guide;
}

Guide Guide::in(std::string_view text) {
    const std::string numbers(text.substr(std::min(text.size(), text.find('\n'))));
    std::vector<std::int32_t> values;
    for (const auto word : absl::StrSplit(numbers, absl::ByAnyChar(" \r\n"), absl::SkipEmpty()))
        if (!absl::SimpleAtoi(word, &values.emplace_back()))
            throw std::invalid_argument("a guide cannot have " + std::string(word));
    if (values.size() != unitCount * (linkTraitCount + 2))
        throw std::invalid_argument("the guide was made for other traits, or has been cut short");
    Guide guide;
    auto next = values.begin();
    for (Unit& unit : guide.units) {
        unit.output = *next++;
        unit.bias = *next++;
        for (std::int16_t& weight : unit.weights)
            weight = static_cast<std::int16_t>(*next++);
    }
    return guide;
}

std::string Guide::text() const {
    std::string text =
        "# Written by konnex-tune: see docs/benchmarks.md. A line is a unit's output, bias and weights.\n";
    for (const Unit& unit : units)
        text += fmt::format("{} {} {}\n", unit.output, unit.bias, fmt::join(unit.weights, " "));
    return text;
}

float Guide::score(const LinkDescription& link) const {
    std::int64_t total = 0;
    for (const Unit& unit : units) {
        std::int32_t sum = 0;
#pragma GCC unroll 10
        for (std::size_t i = 0; i < linkTraitCount; ++i)
            sum += unit.weights[i] * link[i];
        total += std::int64_t{std::max(sum + unit.bias, 0)} * unit.output;
    }
    constexpr float middle = 256;
    return std::max(0.F, middle + static_cast<float>(total) / (scaleOfWeights * scaleOfOutputs));
}

} // namespace konnex
