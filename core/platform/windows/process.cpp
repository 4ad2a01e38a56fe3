#include "core/platform/process.h"

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <array>
#include <cstdlib>
#include <iostream>

// Each program's manifest makes UTF-8 its code page, so arguments and paths need no conversion.

namespace konnex {

namespace {

/// Reads what is typed as UTF-8. The console's own conversion turns every letter beyond ASCII into a zero.
class TypedInput : public std::streambuf {
    int_type underflow() override {
        constexpr wchar_t endOfInput = 26;
        std::array<wchar_t, 4096> typed{};
        DWORD count = 0;
        if (ReadConsoleW(GetStdHandle(STD_INPUT_HANDLE), typed.data(), typed.size(), &count, nullptr) == 0 ||
            count == 0 || typed[0] == endOfInput)
            return traits_type::eof();
        line_.resize(typed.size() * 3);
        line_.resize(WideCharToMultiByte(CP_UTF8, 0, typed.data(), static_cast<int>(count), line_.data(),
                                         static_cast<int>(line_.size()), nullptr, nullptr));
        setg(line_.data(), line_.data(), line_.data() + line_.size());
        return traits_type::to_int_type(line_[0]);
    }

    std::string line_;
};

// The console's handler can reach nothing but a static.
std::atomic<bool>& interruptSoFar() {
    static std::atomic<bool> interrupted = false;
    return interrupted;
}

} // namespace

void prepareProcess(const char* /*name*/) {
    // The same bytes go in and out as on any other system.
    for (std::FILE* stream : {stdin, stdout, stderr})
        if (_fileno(stream) >= 0)
            _setmode(_fileno(stream), _O_BINARY);
    static const UINT codePageOfTheShell = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8) != 0)
        std::atexit([] {
            std::cout.flush();
            SetConsoleOutputCP(codePageOfTheShell);
        });
    if (DWORD mode = 0; GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != 0)
        SetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    static TypedInput typed;
    if (isTerminal(stdin))
        std::cin.rdbuf(&typed);
}

bool hasADisplay() {
    return true;
}

void lowerPriority() {
    SetPriorityClass(GetCurrentProcess(), BELOW_NORMAL_PRIORITY_CLASS);
}

std::filesystem::path folderOfProgram() {
    constexpr DWORD longestPath = 32768;
    std::wstring name(longestPath, 0);
    name.resize(GetModuleFileNameW(nullptr, name.data(), longestPath));
    return std::filesystem::path(name).parent_path();
}

const std::atomic<bool>& watchForInterrupt() {
    static const BOOL watching = SetConsoleCtrlHandler(
        [](DWORD event) -> BOOL { return event == CTRL_C_EVENT && !interruptSoFar().exchange(true); }, TRUE);
    static_cast<void>(watching);
    return interruptSoFar();
}

bool hasUsedUpItsProcessorTime() {
    return false;
}

} // namespace konnex
