#include "tests/benchmarks/measure.h"

#include <cstdio>
#include <iostream>
#include <map>

int main(int argc, char** argv) {
    using namespace konnex::benchmark;
    const std::map<std::string, void (*)(const std::vector<std::string>&)> suites{
        {"control", benchmarkControl}, {"rounds", benchmarkRounds},   {"prover", benchmarkProver},
        {"prolog", benchmarkProlog},   {"marking", benchmarkMarking}, {"scaling", benchmarkScaling},
        {"spaces", benchmarkSpaces},   {"web", benchmarkWeb}};
    const auto suite = argc > 1 ? suites.find(argv[1]) : suites.end();
    if (suite == suites.end()) {
        std::cerr << "usage: konnex-benchmarks SUITE [ARGUMENTS]\nThe suites are:";
        for (const auto& [name, run] : suites)
            std::cerr << " " << name;
        std::cerr << "\n";
        return 2;
    }
    std::setvbuf(stdout, nullptr, _IOLBF, 0);
    try {
        suite->second({argv + 2, argv + argc});
        return 0;
    } catch (const std::exception& failure) {
        std::cerr << "konnex-benchmarks: " << failure.what() << "\n";
        return 1;
    }
}
