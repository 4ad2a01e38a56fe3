#include "core/platform/process.h"

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

#include <cerrno>

namespace konnex {

// Any POSIX system has these two.
#if __has_include(<unistd.h>)

bool isTerminal(std::FILE* stream) {
    return isatty(fileno(stream)) != 0;
}

std::error_code becomeProgram(const std::filesystem::path& program, std::vector<std::string> words) {
    words.insert(words.begin(), program.string());
    std::vector<char*> pointers;
    pointers.reserve(words.size() + 1);
    for (std::string& word : words)
        pointers.push_back(word.data());
    pointers.push_back(nullptr);
    execv(pointers.front(), pointers.data());
    return {errno, std::generic_category()};
}

#else

bool isTerminal(std::FILE* /*stream*/) {
    return false;
}

std::error_code becomeProgram(const std::filesystem::path& /*program*/, std::vector<std::string> /*words*/) {
    return std::make_error_code(std::errc::not_supported);
}

#endif

} // namespace konnex
