#pragma once

#include <string>
#include <vector>

namespace konnex {

struct CactusCurve {
    std::string name;
    /// One for each problem that was solved.
    std::vector<double> costs;
};

/// How many problems each curve solves within a cost, as SVG. `unit` names the costs, as `seconds` does.
std::string cactusPlot(std::vector<CactusCurve> curves, std::size_t problems, const std::string& unit);

} // namespace konnex
