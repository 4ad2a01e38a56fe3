// Prints the verdict and the answers of the problem in a file.

#include "core/session/prove.h"

#include <iostream>

int main(int argc, char** argv) {
    try {
        const konnex::Task task = konnex::load(konnex::Source::fromFile(argc > 1 ? argv[1] : "problem.kx"));
        const konnex::Verdict verdict = konnex::prove(task).verdict;
        std::cout << konnex::nameOf(verdict.status) << "\n";
        for (const konnex::WrittenAnswer& answer : verdict.answers)
            std::cout << konnex::textOf(answer) << "\n";
        return 0;
    } catch (const std::exception& failure) {
        std::cerr << failure.what();
        return 2;
    }
}
