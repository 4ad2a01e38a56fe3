#include "tests/benchmarks/cactus.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace konnex::benchmark {

std::string cactusPlot(std::vector<Curve> curves, std::size_t problems, double limit) {
    constexpr double left = 70;
    constexpr double width = 520;
    constexpr double bottom = 340;
    constexpr double height = 310;
    constexpr double shortest = 0.005;
    const auto x = [&](std::size_t solved) {
        return left + width * static_cast<double>(solved) / static_cast<double>(problems);
    };
    const auto y = [&](double seconds) {
        return bottom - height * std::log(std::clamp(seconds, shortest, limit) / shortest) /
                            std::log(limit / shortest);
    };
    std::string svg =
        R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 620 390" width="620" height="390" font-family="sans-serif" font-size="13"><rect width="620" height="390" fill="white"/>)";
    const auto label = [&](double across, double down, std::string_view anchor, const std::string& text) {
        svg += fmt::format("\n<text x='{:.1f}' y='{:.1f}' text-anchor='{}'>{}</text>", across, down, anchor,
                           text);
    };
    for (int power = -2; std::pow(10, power) <= limit; ++power) {
        const double seconds = std::pow(10, power);
        svg += fmt::format("\n<path d='M{} {:.1f}h{}' stroke='#ddd'/>", left, y(seconds), width);
        label(left - 6, y(seconds) + 4, "end", fmt::format("{:g} s", seconds));
    }
    for (std::size_t solved = 0; solved <= problems;
         solved += problems > 100 ? 50 * (1 + problems / 500) : 1 + problems / 10)
        label(x(solved), bottom + 18, "middle", std::to_string(solved));
    label(left + width / 2, bottom + 40, "middle",
          fmt::format("Problems solved within that CPU time, of {}", problems));
    svg += fmt::format("\n<rect x='{}' y='{}' width='{}' height='{}' fill='none' stroke='#666'/>", left,
                       bottom - height, width, height);
    constexpr std::array styles{"stroke='#0072b2'", "stroke='#d55e00' stroke-dasharray='8 3'",
                                "stroke='#009e73' stroke-dasharray='2 3'"};
    for (std::size_t i = 0; i < curves.size(); ++i) {
        std::vector<double>& times = curves[i].seconds;
        std::ranges::sort(times);
        const double row = 48 + 20 * static_cast<double>(i);
        std::string path = fmt::format("M{} {}h36", left + 14, row);
        for (std::size_t solved = 0; solved < times.size(); ++solved)
            path += fmt::format("{}{:.1f} {:.1f}", solved == 0 ? 'M' : 'L', x(solved + 1), y(times[solved]));
        svg += fmt::format("\n<path d='{}' fill='none' stroke-width='2' {}/>", path, styles.at(i));
        label(left + 58, row + 4, "start", fmt::format("{}: {}", curves[i].name, times.size()));
    }
    return svg + "\n</svg>\n";
}

} // namespace konnex::benchmark
