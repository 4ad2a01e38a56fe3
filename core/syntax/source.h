#pragma once

#include "core/syntax/diagnostic.h"
#include "core/syntax/encoding.h"

#include <filesystem>
#include <istream>
#include <map>
#include <memory>
#include <optional>

namespace konnex {

/// The text of one file, decoded to UTF-8.
class Source {
public:
    /// The texts of included files, by their routes.
    using Bundle = std::map<std::string, std::string>;

    /// `name` is the path that messages show and that includes are looked for from.
    Source(std::string name, std::string bytes);
    /// Throws BadInput if it cannot be read.
    static Source fromFile(const std::filesystem::path& path);
    static Source fromStream(std::string name, std::istream& stream);

    /// The same file, with another text that is decoded already.
    [[nodiscard]] Source withText(std::string text) const;

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] const std::string& text() const { return text_; }
    /// Where the encoding first had to be guessed.
    [[nodiscard]] std::optional<std::size_t> firstGuess() const { return firstGuess_; }
    [[nodiscard]] const TextForm& form() const { return form_; }
    [[nodiscard]] std::uint32_t lineOf(std::size_t offset) const;
    [[nodiscard]] std::size_t lineCount() const { return lineStarts_.size(); }
    /// With its end. Lines count from 1, and one that the text does not have is empty.
    [[nodiscard]] std::string_view line(std::uint32_t number) const;
    [[nodiscard]] Diagnostic diagnose(Severity severity, std::size_t offset, std::string cause,
                                      std::string mend = {}) const;

    /// From now on includes come from here, and never from the disk.
    void bundle(std::shared_ptr<const Bundle> includes) { bundle_ = std::move(includes); }
    [[nodiscard]] const std::shared_ptr<const Bundle>& bundle() const { return bundle_; }
    /// The names in the chain of includes that leads to this file, a line each. Empty for the main file.
    [[nodiscard]] const std::string& route() const { return route_; }
    /// The file that this one includes as `name`, if it can be found. Throws BadInput if it cannot be read.
    [[nodiscard]] std::optional<Source> include(const std::string& name) const;

private:
    void findLines();

    std::string name_, text_, route_;
    std::shared_ptr<const Bundle> bundle_;
    std::optional<std::size_t> firstGuess_;
    TextForm form_;
    std::vector<std::uint32_t> lineStarts_;
};

/// Throws BadInput if `output` is the file `input`, under whatever name.
void refuseToOverwrite(const std::filesystem::path& input, const std::filesystem::path& output);
/// Replaces a file's content, all or nothing. Throws BadInput.
void writeAtomically(const std::filesystem::path& path, std::string_view content);
/// The same for a text, in a given form. Returns false if it had to be UTF-8 instead, to keep every
/// character.
[[nodiscard]] bool writeText(const std::filesystem::path& path, std::string_view text, const TextForm& form);

} // namespace konnex
