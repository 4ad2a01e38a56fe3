#include "tests/benchmarks/measure.h"

#include "tests/support/helpers.h"

#include <sys/resource.h>

namespace konnex::benchmark {

// GNU time starts the program, because a child of this process would count this process's memory as its own.
Measurement measure(const std::vector<std::string>& command, int runs) {
    const test::Scratch scratch;
    std::string line = "/usr/bin/time -q -f %M -o " + scratch.path("memory");
    for (const std::string& word : command)
        line += " '" + word + "'";
    Measurement best;
    for (int run = 0; run < runs; ++run) {
        const auto used = [] {
            rusage usage{};
            getrusage(RUSAGE_CHILDREN, &usage);
            return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                   static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
        };
        const double before = used();
        Measurement next{test::shell(line).out, used() - before,
                         std::atof(test::textOfFile(scratch.path("memory")).c_str()) / 1024};
        if (run == 0 || next.seconds < best.seconds)
            best = std::move(next);
    }
    return best;
}

double figureIn(const Measurement& measurement, const std::string& key) {
    const std::size_t at = measurement.output.rfind('"' + key + "\":");
    if (at == std::string::npos)
        throw std::runtime_error("konnex printed no " + key);
    return std::stod(measurement.output.substr(at + key.size() + 3, 32));
}

} // namespace konnex::benchmark
