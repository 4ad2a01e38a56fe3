#include "core/snapshot/cactus.h"
#include "core/syntax/source.h"
#include "tests/benchmarks/measure.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <filesystem>
#include <regex>
#include <set>

namespace konnex::benchmark {
namespace {

struct Trial {
    bool refuted = false, consistent = false;
    double seconds = 0, megabytes = 0;

    [[nodiscard]] bool solved() const { return refuted || consistent; }
};

/// Konnex, E and SPASS.
using Trials = std::array<Trial, 3>;
constexpr std::array proverNames{"Konnex", "E", "SPASS"};

Trial trialOf(const std::vector<std::string>& command) {
    const Measurement run = measure(command, 1);
    const auto says = [&](const char* pattern) { return std::regex_search(run.output, std::regex(pattern)); };
    return {says("SZS status (Theorem|Unsatisfiable|ContradictoryAxioms)|beiseite: Proof found"),
            says("SZS status (Counter)?Satisfiable|beiseite: Completion found"), run.seconds, run.megabytes};
}

void printComparison(const std::vector<Trials>& results, std::size_t prover, std::size_t solved) {
    double time = 0;
    double memory = 0;
    double peak = 0;
    int both = 0;
    for (const Trials& trials : results) {
        const Trial& own = trials.at(prover);
        peak = std::max(peak, own.megabytes);
        if (!own.solved() || !trials[1].solved())
            continue;
        time += std::log(own.seconds / trials[1].seconds);
        memory += std::log(own.megabytes / trials[1].megabytes);
        ++both;
    }
    const auto consistent =
        std::ranges::count_if(results, [&](const Trials& trials) { return trials.at(prover).consistent; });
    fmt::print("| {} | {} | {} | {:.2f} | {:.2f} | {:.0f} |\n", proverNames.at(prover), solved, consistent,
               std::exp(time / both), std::exp(memory / both), peak);
}

} // namespace

void benchmarkProver(const std::vector<std::string>& arguments) {
    if (arguments.empty())
        throw std::invalid_argument("usage: prover FOLDER [SECONDS [PLOT.svg]]");
    const std::string limit = arguments.size() > 1 ? arguments[1] : "2";
    const std::string library = "TPTP=" + std::filesystem::absolute(arguments[0]).string();
    std::set<std::string> files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(arguments[0]))
        if (entry.path().extension() == ".p")
            files.insert(entry.path());
    if (files.empty())
        throw std::invalid_argument("there is no .p file under " + arguments[0]);

    std::vector<Trials> results;
    for (const std::string& file : files) {
        const Trials& trials = results.emplace_back(
            Trials{trialOf({"env", library, "konnex", "prove", file, "--time-limit", limit}),
                   trialOf({"env", library, "eprover", "--auto", "-s", "--cpu-limit=" + limit, file}),
                   trialOf({"env", library, "SPASS", "-TPTP", "-TimeLimit=" + limit, "-PGiven=0",
                            "-PProblem=0", file})});
        if (std::ranges::any_of(trials, &Trial::refuted) && std::ranges::any_of(trials, &Trial::consistent))
            fmt::print("The provers disagree on {}\n", file);
    }
    fmt::print("| Prover | Solved, of {} | Of those, consistent | Time against E | Memory against E | Most "
               "memory, MB |\n|---|--:|--:|--:|--:|--:|\n",
               files.size());
    std::vector<CactusCurve> curves;
    for (std::size_t prover = 0; prover < proverNames.size(); ++prover) {
        CactusCurve& curve = curves.emplace_back(CactusCurve{proverNames.at(prover), {}});
        for (const Trials& trials : results)
            if (trials.at(prover).solved())
                curve.costs.push_back(trials.at(prover).seconds);
        printComparison(results, prover, curve.costs.size());
    }
    if (arguments.size() > 2)
        writeAtomically(arguments[2], cactusPlot(curves, files.size(), "CPU seconds"));
}

} // namespace konnex::benchmark
