#include "core/platform/process.h"

#include <io.h>
#include <process.h>
#include <windows.h>

#include <bit>
#include <cerrno>
#include <cstdlib>

namespace konnex {

namespace {

/// A program gets one line, and splits it itself. Backslashes count double before a quote, and only there.
std::string asOneArgument(const std::string& word) {
    std::string quoted = "\"";
    std::size_t backslashes = 0;
    for (const char own : word) {
        quoted.append(own == '"' ? backslashes + 1 : 0, '\\') += own;
        backslashes = own == '\\' ? backslashes + 1 : 0;
    }
    return quoted.append(backslashes, '\\') += '"';
}

} // namespace

bool isTerminal(std::FILE* stream) {
    DWORD mode = 0;
    return _fileno(stream) >= 0 &&
           GetConsoleMode(std::bit_cast<HANDLE>(_get_osfhandle(_fileno(stream))), &mode) != 0;
}

// Windows cannot replace a program, so this one waits for the other and ends as that does.
std::error_code becomeProgram(const std::filesystem::path& program, std::vector<std::string> words) {
    const std::string file = program.string() + ".exe";
    std::string line = asOneArgument(file);
    for (const std::string& word : words)
        line += " " + asOneArgument(word);
    const std::intptr_t status = _spawnl(_P_WAIT, file.c_str(), line.c_str(), nullptr);
    if (status == -1)
        return {errno, std::generic_category()};
    std::exit(static_cast<int>(status));
}

} // namespace konnex
