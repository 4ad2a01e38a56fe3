#pragma once

#include <string>
#include <vector>

namespace konnex::benchmark {

struct Curve {
    std::string name;
    /// One for each problem that was solved.
    std::vector<double> seconds;
};

/// How many problems each prover solves within a time, as SVG.
std::string cactusPlot(std::vector<Curve> curves, std::size_t problems, double limit);

} // namespace konnex::benchmark
