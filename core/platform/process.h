#pragma once

#include <atomic>
#include <cstdio>
#include <filesystem>

namespace konnex {

bool isTerminal(std::FILE* stream);
/// Where the running program is. Its helpers are beside it.
std::filesystem::path folderOfProgram();
/// A flag that the first Ctrl-C, SIGTERM or SIGXCPU sets from now on. A second one ends the program.
const std::atomic<bool>& watchForInterrupt();

/// Whether that was the system's limit on processor time.
bool hasUsedUpItsProcessorTime();

} // namespace konnex
