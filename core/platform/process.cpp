#include "core/platform/process.h"

#include <unistd.h>

#include <csignal>

namespace konnex {

bool isTerminal(std::FILE* stream) {
    return isatty(fileno(stream)) != 0;
}

std::filesystem::path folderOfProgram() {
    std::error_code ignored;
    return std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
}

namespace {

// A signal handler can reach nothing but a static.
struct Signals {
    std::atomic<bool> any = false, ofTime = false;
};

Signals& signalsSoFar() {
    static Signals signals;
    return signals;
}

} // namespace

const std::atomic<bool>& watchForInterrupt() {
    struct sigaction once {};
    once.sa_handler = [](int signal) {
        signalsSoFar().ofTime = signal == SIGXCPU;
        signalsSoFar().any = true;
    };
    once.sa_flags = static_cast<int>(SA_RESETHAND);
    for (const int signal : {SIGINT, SIGTERM, SIGXCPU})
        sigaction(signal, &once, nullptr);
    return signalsSoFar().any;
}

bool hasUsedUpItsProcessorTime() {
    return signalsSoFar().ofTime;
}

} // namespace konnex
