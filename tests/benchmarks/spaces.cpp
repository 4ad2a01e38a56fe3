// The map of choices, and what a weight of one's own costs.

#include "tests/benchmarks/measure.h"
#include "tests/support/helpers.h"

#include <fmt/format.h>

#include <cmath>

namespace konnex::benchmark {
namespace {

void mapsOfChoices() {
    fmt::print("| 100,000 graphs of | Graphs and choices | s | MB |\n|---|---|--:|--:|\n");
    for (const std::string sample :
         {"graphs/cycle.kx", "horn/parsing.kx", "horn/ancestors.kx", "resolution/steamroller.kx"}) {
        const Measurement run = measure({"konnex", "space", KONNEX_SOURCE_DIR "/samples/" + sample, "--view",
                                         "choices", "--max-nodes", "100000"});
        const std::size_t start = run.output.rfind('\n', run.output.find(" graphs and ")) + 1;
        fmt::print("| {} | {} | {:.2f} | {:.0f} |\n", sample,
                   run.output.substr(start, run.output.find(" choices", start) - start), run.seconds,
                   run.megabytes);
    }
}

void weights(const std::vector<std::string>& files) {
    const std::vector<std::string> weights{"symbols", "symbols - age/50", "atoms + variables - 2*goal",
                                           "links - 4*deletes", "symbols/(1 + age/100)"};
    std::vector<double> logarithms(weights.size());
    const auto timeOfAStep = [](const std::string& file, const std::string& control) {
        const Measurement run =
            measure({"konnex", "prove", "--json", "--max-steps", "1000", "--time-limit", "2", control, file});
        return figureIn(run, "seconds") / std::max(1.0, figureIn(run, "steps"));
    };
    for (const std::string& file : files) {
        const double simplest = timeOfAStep(file, "--strategy=simplest");
        for (std::size_t i = 0; i < weights.size(); ++i)
            logarithms[i] += std::log(timeOfAStep(file, "--weight=" + weights[i]) / simplest);
    }
    fmt::print("\n| `--weight` | Time of a step against `simplest`, over {} problems |\n|---|--:|\n",
               files.size());
    for (std::size_t i = 0; i < weights.size(); ++i)
        fmt::print("| `{}` | {:.2f} |\n", weights[i],
                   std::exp(logarithms[i] / static_cast<double>(files.size())));
}

} // namespace

void benchmarkSpaces(const std::vector<std::string>& arguments) {
    mapsOfChoices();
    std::vector<std::string> files = arguments;
    for (const std::string sample : {"resolution/steamroller.kx", "search/containers.kx",
                                     "arrows/blocks-frame-up.kx", "horn/parsing.kx", "programs/slow-sort.kx"})
        if (arguments.empty())
            files.push_back(KONNEX_SOURCE_DIR "/samples/" + sample);
    weights(files);
}

} // namespace konnex::benchmark
