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

const std::atomic<bool>& watchForInterrupt() {
    static std::atomic<bool> interrupted = false; // A signal handler can reach nothing but a static.
    struct sigaction once {};
    once.sa_handler = [](int) { interrupted = true; };
    once.sa_flags = static_cast<int>(SA_RESETHAND);
    sigaction(SIGINT, &once, nullptr);
    return interrupted;
}

} // namespace konnex
