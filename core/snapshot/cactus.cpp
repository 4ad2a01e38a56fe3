#include "core/snapshot/cactus.h"

#include "core/snapshot/graph_data.h"
#include "core/snapshot/story.h"
#include "core/syntax/unicode.h"

#include <fmt/format.h>

#include <cmath>

namespace konnex {
namespace {

/// The problems go across, and the cost goes up by powers of ten.
class CactusSheet {
public:
    static constexpr double left = 84, width = 510, top = 16, height = 300;

    CactusSheet(std::span<const CactusCurve> curves, std::size_t problems)
        : problems_(std::max<std::size_t>(problems, 1)) {
        constexpr double negligible = 1e-4;
        std::vector<double> costs;
        for (const CactusCurve& curve : curves)
            std::ranges::copy_if(curve.costs, std::back_inserter(costs),
                                 [](double cost) { return cost > 0; });
        if (costs.empty())
            costs.push_back(1);
        const auto [least, most] = std::ranges::minmax(costs);
        lowest_ = static_cast<int>(std::floor(std::log10(std::max(least, negligible))));
        highest_ = std::max(lowest_ + 1, static_cast<int>(std::ceil(std::log10(most))));
    }

    void drawAxes(const std::string& unit) {
        for (int power = lowest_; power <= highest_; ++power) {
            for (const int digit : {1, 2, 5}) {
                const double cost = digit * std::pow(10, power);
                if (digit > 1 && (power == highest_ || highest_ - lowest_ > 3))
                    break;
                svg += fmt::format("\n<path d='M{} {:.1f}h{}' stroke='#ddd'/>", left, yOf(cost), width);
                // What costs less, such as no step at all, is drawn on the lowest line.
                write(left - 6, yOf(cost) + 4, "end",
                      fmt::format("{}{:.{}f}", power == lowest_ && digit == 1 ? "≤ " : "", cost,
                                  std::max(0, -power)));
            }
        }
        std::size_t stride = 1;
        for (int i = 0; stride * 10 < problems_; ++i)
            stride = i % 3 == 1 ? stride * 5 / 2 : stride * 2;
        for (std::size_t solved = 0; solved <= problems_; solved += stride)
            write(xOf(solved), top + height + 18, "middle", std::to_string(solved));
        write(left + width / 2, top + height + 40, "middle",
              fmt::format("Problems solved, of {}", problems_));
        svg += fmt::format(
            "\n<text transform='translate(16 {}) rotate(-90)' text-anchor='middle'>{} for each problem</text>"
            "\n<rect x='{}' y='{}' width='{}' height='{}' fill='none' stroke='#666'/>",
            top + height / 2, escapedForXml(capitalised(unit)), left, top, width, height);
    }

    void draw(CactusCurve curve, std::size_t index) {
        constexpr std::array colours{"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                     "#e69f00", "#56b4e9", "#000000"};
        constexpr std::array dashes{"none", "8 3", "2 3", "8 3 2 3"};
        constexpr std::size_t mostDots = 40; // They are rings of different sizes, so that none hides another.
        const char* colour = colours.at(index % colours.size());
        std::ranges::sort(curve.costs);
        std::string path = fmt::format("M{} {}h36", left, rowOfLegend(index));
        for (std::size_t i = 0; i < curve.costs.size(); ++i) {
            path += fmt::format("{}{:.1f} {:.1f}", i == 0 ? 'M' : 'L', xOf(i + 1), yOf(curve.costs[i]));
            if (problems_ <= mostDots || i + 1 == curve.costs.size())
                svg += fmt::format("\n<circle cx='{:.1f}' cy='{:.1f}' r='{}' fill='none' stroke='{}'/>",
                                   xOf(i + 1), yOf(curve.costs[i]), 2 + 2 * (index % dashes.size()), colour);
        }
        svg += fmt::format("\n<path d='{}' fill='none' stroke-width='2' stroke='{}' stroke-dasharray='{}'/>",
                           path, colour, dashes.at(index % dashes.size()));
        write(left + 44, rowOfLegend(index) + 4, "start",
              fmt::format("{}: {}", curve.name, curve.costs.size()));
    }

    static double rowOfLegend(std::size_t index) {
        return top + height + 62 + 20 * static_cast<double>(index);
    }

    std::string svg;

private:
    [[nodiscard]] double xOf(std::size_t solved) const {
        return left + width * static_cast<double>(solved) / static_cast<double>(problems_);
    }
    [[nodiscard]] double yOf(double cost) const {
        return top + height * (highest_ - std::max<double>(std::log10(cost), lowest_)) / (highest_ - lowest_);
    }
    void write(double x, double y, std::string_view anchor, const std::string& text) {
        svg += fmt::format("\n<text x='{:.1f}' y='{:.1f}' text-anchor='{}'>{}</text>", x, y, anchor,
                           escapedForXml(text));
    }

    std::size_t problems_;
    int lowest_, highest_;
};

} // namespace

std::string cactusPlot(std::vector<CactusCurve> curves, std::size_t problems, const std::string& unit) {
    CactusSheet sheet(curves, problems);
    sheet.drawAxes(unit);
    std::size_t width = 620;
    for (std::size_t i = 0; i < curves.size(); ++i) {
        width = std::max(width, 180 + 7 * characterCount(curves[i].name));
        sheet.draw(std::move(curves[i]), i);
    }
    return fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0} {1}" width="{0}" height="{1}" font-family="sans-serif" font-size="13">)"
        R"(<rect width="{0}" height="{1}" fill="white"/>{2})"
        "\n</svg>\n",
        width, CactusSheet::rowOfLegend(curves.size()), sheet.svg);
}

} // namespace konnex
