#include "tests/tuning/trials.h"

#include <iostream>

int main(int argc, char** argv) {
    using namespace konnex::tuning;
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    if (arguments.size() < 3) {
        std::cerr << "usage: konnex-tune LOG SECONDS PROBLEM... > schedule.txt\n";
        return 2;
    }
    try {
        Trials trials(arguments[0], std::span(arguments).subspan(2));
        if (const double seconds = std::stod(arguments[1]); seconds > 0)
            explore(trials, seconds);
        std::cout << scheduleFrom(trials.samples());
        return 0;
    } catch (const std::exception& failure) {
        std::cerr << "konnex-tune: " << failure.what() << "\n";
        return 1;
    }
}
