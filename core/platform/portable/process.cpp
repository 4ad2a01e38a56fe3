#include "core/platform/process.h"

#include <absl/strings/str_split.h>

#include <csignal>
#include <cstdlib>

namespace konnex {

namespace {

std::filesystem::path& foundFolder() {
    static std::filesystem::path folder;
    return folder;
}

// A signal handler can reach nothing but a static.
std::atomic<bool>& interruptSoFar() {
    static std::atomic<bool> interrupted = false;
    return interrupted;
}

/// As the shell has found it.
std::filesystem::path programCalled(const std::filesystem::path& name) {
    const char* folders = std::getenv("PATH");
    if (name.has_parent_path() || folders == nullptr)
        return name;
    const char separator = std::filesystem::path::preferred_separator == '/' ? ':' : ';';
    for (const std::string& folder : std::vector<std::string>(absl::StrSplit(folders, separator)))
        if (std::error_code ignored; is_regular_file(folder / name, ignored))
            return folder / name;
    return name;
}

} // namespace

void prepareProcess(const char* name) {
    std::error_code ignored;
    foundFolder() = weakly_canonical(absolute(programCalled(name), ignored), ignored).parent_path();
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN);
#endif
}

bool hasADisplay() {
    return true;
}

void lowerPriority() {}

std::filesystem::path folderOfProgram() {
    return foundFolder();
}

const std::atomic<bool>& watchForInterrupt() {
    const std::atomic<bool>& interrupted = interruptSoFar();
    for (const int signal : {SIGINT, SIGTERM})
        std::signal(signal, [](int received) {
            interruptSoFar() = true;
            std::signal(received, SIG_DFL);
        });
    return interrupted;
}

bool hasUsedUpItsProcessorTime() {
    return false;
}

} // namespace konnex
