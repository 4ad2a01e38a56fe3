#pragma once

#include <cstdint>
#include <exception>
#include <string>
#include <vector>

namespace konnex {

enum class Severity : std::uint8_t { Error, Warning };

/// What is wrong with the input: how it is written, what it says, or that Konnex has no such thing.
enum class Fault : std::uint8_t { Syntax, Input, Unsupported };

struct Diagnostic {
    Severity severity = Severity::Error;
    std::string file;
    /// Both count from 1, the column in characters. Line 0 means the file as a whole.
    std::uint32_t line = 0, column = 0;
    std::string cause;
    /// What would probably put it right. May be empty.
    std::string mend;
    /// The line, cut short if it is long, and the number of its characters before the place.
    std::string excerpt;
    std::uint32_t caret = 0;
    Fault fault = Fault::Syntax;
};

/// `FILE:LINE:COLUMN: error: cause`, then the line, a caret and the mend. Ends with a newline.
std::string describe(const Diagnostic& diagnostic);

/// `1 link`, `2 links`
std::string counted(std::size_t count, std::string_view noun);
/// `22,507`
std::string grouped(std::size_t count);

/// The input cannot be used. At least one of the diagnostics is an error.
class BadInput : public std::exception {
public:
    explicit BadInput(std::vector<Diagnostic> diagnostics);
    /// For a fault that has no place in the file.
    BadInput(std::string file, std::string cause, std::string mend = {});

    [[nodiscard]] const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }
    [[nodiscard]] const char* what() const noexcept override { return text_.c_str(); }

private:
    std::vector<Diagnostic> diagnostics_;
    std::string text_;
};

} // namespace konnex
