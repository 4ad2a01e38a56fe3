#include "tests/benchmarks/measure.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <iostream>

namespace konnex::benchmark {

// Node has the engine of Chromium, and runs the command line that tools/package-web has built from the page's
// own core. With a limit on steps and one thread, both do the same search.
void benchmarkWeb(const std::vector<std::string>& arguments) {
    if (arguments.empty())
        throw std::runtime_error("usage: web PROBLEM...");
    constexpr double shortest = 0.2;
    std::vector<double> ratios;
    std::cout << "| Problem | Steps | Desktop | Browser's build | Ratio |\n|---|--:|--:|--:|--:|\n";
    for (const std::string& file : arguments) {
        const auto run = [&](std::vector<std::string> command) {
            command.insert(command.end(), {"prove", "--json", "--jobs", "1", "--max-steps", "100000", file});
            return measure(command, 1);
        };
        const Measurement desktop = run({"konnex"});
        if (figureIn(desktop, "seconds") < shortest)
            continue;
        const Measurement web = run({"node", KONNEX_SOURCE_DIR "/build-web/command-line/konnex.js"});
        if (figureIn(web, "steps") != figureIn(desktop, "steps")) {
            std::cerr << file << " is left out, since the two searches differ\n";
            continue;
        }
        ratios.push_back(figureIn(web, "seconds") / figureIn(desktop, "seconds"));
        std::cout << fmt::format("| {} | {} | {:.2f} s | {:.2f} s | {:.2f} |\n",
                                 std::filesystem::path(file).stem().string(), figureIn(web, "steps"),
                                 figureIn(desktop, "seconds"), figureIn(web, "seconds"), ratios.back());
    }
    std::ranges::sort(ratios);
    if (!ratios.empty())
        std::cout << fmt::format("\nOf {} ratios, the median is {:.2f} and the greatest {:.2f}.\n",
                                 ratios.size(), ratios[ratios.size() / 2], ratios.back());
}

} // namespace konnex::benchmark
