#include "tests/benchmarks/measure.h"
#include "tests/support/helpers.h"

#include <fmt/format.h>

#include <cmath>

namespace konnex::benchmark {

void benchmarkProlog(const std::vector<std::string>& /*arguments*/) {
    struct Classic {
        const char* name;
        const char* goal;
        int times;
    };
    constexpr auto classics = std::to_array<Classic>({
        {"naive-reverse",
         "nrev([1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30], _)",
         50'000},
        {"queens", "queens(10, _)", 3},
        {"zebra", "owner(_, zebra)", 300},
        {"derivative", "d((x + 1) * ((x ^ 2 + 2) * (x ^ 3 + 3)) / log(log(x)), x, _)", 500'000},
        {"tak", "tak(24, 16, 8, _)", 3},
    });
    fmt::print("| Program | Konnex, s | With no occurs check, s | `swipl -O`, s | `gprolog`, s | Konnex "
               "against `swipl` |\n|---|--:|--:|--:|--:|--:|\n");
    double logarithms = 0;
    for (const auto& [name, goal, times] : classics) {
        const std::string sample =
            test::textOfFile(fmt::format("{}/samples/prolog/{}.pl", KONNEX_SOURCE_DIR, name));
        test::Scratch scratch;
        const std::string file = scratch.write(
            "classic.pl",
            sample.substr(0, sample.find("?- ")) +
                fmt::format(
                    "work :- {}.\nmain :- between(1, {}, _), work, fail.\nmain :- write(finished), nl.\n",
                    goal, times));
        const auto secondsOf = [](const std::vector<std::string>& command) {
            const Measurement run = measure(command);
            if (run.output.find("finished") == std::string::npos)
                throw std::runtime_error(command.front() + " did not finish");
            return run.seconds;
        };
        const double konnex = secondsOf({"konnex", "prove", file, "--goal", "main"});
        const double swipl = secondsOf({"swipl", "-O", "-q", "-g", "main", "-t", "halt", file});
        fmt::print("| {} | {:.2f} | {:.2f} | {:.2f} | {:.2f} | {:.2f} |\n", name, konnex,
                   secondsOf({"konnex", "prove", file, "--goal", "main", "--occurs-check", "off"}), swipl,
                   secondsOf({"env", "GLOBALSZ=1000000", "gprolog", "--consult-file", file, "--query-goal",
                              "main,halt"}),
                   konnex / swipl);
        logarithms += std::log(konnex / swipl);
    }
    fmt::print("| Geometric mean | | | | | {:.2f} |\n", std::exp(logarithms / classics.size()));
}

} // namespace konnex::benchmark
