#include "core/syntax/diagnostic.h"

#include "core/syntax/unicode.h"

#include <fmt/format.h>

namespace konnex {

std::string describe(const Diagnostic& diagnostic) {
    std::string text = visibleInALine(diagnostic.file);
    if (diagnostic.line > 0)
        text += fmt::format(":{}:{}", diagnostic.line, diagnostic.column);
    text += fmt::format(": {}: {}\n", diagnostic.severity == Severity::Error ? "error" : "warning",
                        diagnostic.cause);
    if (diagnostic.line > 0)
        text += fmt::format("    {}\n    {}^\n", diagnostic.excerpt, std::string(diagnostic.caret, ' '));
    if (!diagnostic.mend.empty())
        text += fmt::format("    {}\n", diagnostic.mend);
    return text;
}

std::string grouped(std::size_t count) {
    std::string digits = std::to_string(count);
    for (std::size_t end = digits.size(); end > 3;)
        digits.insert(end -= 3, ",");
    return digits;
}

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

BadInput::BadInput(std::vector<Diagnostic> diagnostics) : diagnostics_(std::move(diagnostics)) {
    for (const Diagnostic& diagnostic : diagnostics_)
        text_ += describe(diagnostic);
}

BadInput::BadInput(std::string file, std::string cause, std::string mend)
    : BadInput(
          {Diagnostic{Severity::Error, std::move(file), 0, 0, std::move(cause), std::move(mend), {}, 0}}) {}

} // namespace konnex
