#pragma once

#include <string>
#include <vector>

namespace konnex::benchmark {

struct Measurement {
    std::string output;
    /// Of the processor, for the whole process.
    double seconds = 0;
    double megabytes = 0;
};

/// Runs a program, and gives the fastest of some runs. `konnex` means the one that was built.
Measurement measure(const std::vector<std::string>& command, int runs = 3);

/// A number from the JSON that `konnex` printed.
double figureIn(const Measurement& measurement, const std::string& key);

// Each prints its figures as Markdown tables.
void benchmarkControl(const std::vector<std::string>& arguments);

void benchmarkProver(const std::vector<std::string>& arguments);

void benchmarkMarking(const std::vector<std::string>& arguments);

void benchmarkRounds(const std::vector<std::string>& arguments);

void benchmarkScaling(const std::vector<std::string>& arguments);

void benchmarkSpaces(const std::vector<std::string>& arguments);

void benchmarkProlog(const std::vector<std::string>& arguments);

void benchmarkWeb(const std::vector<std::string>& arguments);

} // namespace konnex::benchmark
