#include "core/platform/process.h"

#include <unistd.h>

#include <cerrno>

namespace konnex {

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

} // namespace konnex
