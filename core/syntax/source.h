#pragma once

#include "core/syntax/diagnostic.h"

#include <filesystem>
#include <istream>
#include <optional>

namespace konnex {

/// The text of one file, decoded to UTF-8.
class Source {
public:
    /// `name` is the path that messages show and that includes are looked for from.
    Source(std::string name, std::string bytes);
    /// Throws BadInput if it cannot be read.
    static Source fromFile(const std::filesystem::path& path);
    static Source fromStream(std::string name, std::istream& stream);

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] const std::string& text() const { return text_; }
    /// Where the encoding first had to be guessed.
    [[nodiscard]] std::optional<std::size_t> firstGuess() const { return firstGuess_; }
    [[nodiscard]] std::uint32_t lineOf(std::size_t offset) const;
    [[nodiscard]] Diagnostic diagnose(Severity severity, std::size_t offset, std::string cause,
                                      std::string mend = {}) const;

private:
    std::string name_, text_;
    std::optional<std::size_t> firstGuess_;
    std::vector<std::uint32_t> lineStarts_;
};

} // namespace konnex
