#include "core/syntax/source.h"

#include "core/platform/files.h"
#include "core/syntax/encoding.h"
#include "core/syntax/unicode.h"

#include <algorithm>
#include <array>
#include <fstream>

namespace konnex {
namespace {

void refuseIfTooLarge(const std::string& name, std::uintmax_t bytes) {
    if (bytes > 256U << 20U)
        throw BadInput(name, "the file is larger than the limit of 256 MB");
}

} // namespace

Source::Source(std::string name, std::string bytes) : name_(std::move(name)) {
    Decoded decoded = decode(std::move(bytes));
    text_ = std::move(decoded.text);
    firstGuess_ = decoded.firstGuess;
    form_ = std::move(decoded.form);
    if (text_.find('\0') != std::string::npos || text_.starts_with("%PDF-") || text_.starts_with("{\\rtf"))
        throw BadInput(name_, "this is not a plain text file", "Save it as plain text, in UTF-8.");
    findLines();
}

Source Source::withText(std::string text) const {
    Source other = *this;
    other.text_ = std::move(text);
    other.findLines();
    return other;
}

void Source::findLines() {
    lineStarts_ = {0};
    for (std::size_t end = text_.find('\n'); end != std::string::npos; end = text_.find('\n', end + 1))
        lineStarts_.push_back(static_cast<std::uint32_t>(end + 1));
}

Source Source::fromFile(const std::filesystem::path& path) {
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored))
        throw BadInput(path.string(), "this is a folder, not a file");
    if (const std::uintmax_t bytes = std::filesystem::file_size(path, ignored); !ignored)
        refuseIfTooLarge(path.string(), bytes);
    std::ifstream file(path, std::ios::binary);
    if (!file)
        throw BadInput(path.string(), "cannot open the file: " + std::generic_category().message(errno));
    return fromStream(path.string(), file);
}

Source Source::fromStream(std::string name, std::istream& stream) {

    std::string bytes;
    std::array<char, 1U << 16U> block{};
    while (stream.read(block.data(), block.size()) || stream.gcount() > 0) {
        bytes.append(block.data(), static_cast<std::size_t>(stream.gcount()));
        refuseIfTooLarge(name, bytes.size());
    }
    if (stream.bad())
        throw BadInput(name, "cannot read the file: " + std::generic_category().message(errno));
    return {std::move(name), std::move(bytes)};
}

std::optional<Source> Source::include(const std::string& name) const {
    const std::string route = route_.empty() ? name : route_ + "\n" + name;
    std::optional<Source> found;
    if (!bundle_) {
        const std::filesystem::path folder = std::filesystem::path(name_).parent_path();
        std::vector<std::filesystem::path> folders{folder, folder / "..", folder / ".." / ".."};
        if (const char* library = std::getenv("TPTP"))
            folders.emplace_back(library);
        for (const std::filesystem::path& candidate : folders)
            if (std::error_code ignored; !found && is_regular_file(candidate / name, ignored))
                found = fromFile(candidate / name);
    } else if (const auto text = bundle_->find(route); text != bundle_->end()) {
        found.emplace(name, text->second);
    }
    if (found) {
        found->route_ = route;
        found->bundle_ = bundle_;
    }
    return found;
}

std::string_view Source::line(std::uint32_t number) const {
    if (number == 0 || number > lineCount())
        return {};
    const std::size_t start = lineStarts_[number - 1];
    return std::string_view(text_).substr(start, (number < lineCount() ? lineStarts_[number] : text_.size()) -
                                                     start);
}

std::uint32_t Source::lineOf(std::size_t offset) const {
    return static_cast<std::uint32_t>(std::ranges::upper_bound(lineStarts_, offset) - lineStarts_.begin());
}

Diagnostic Source::diagnose(Severity severity, std::size_t offset, std::string cause,
                            std::string mend) const {
    constexpr std::uint32_t charactersEachSide = 80;
    offset = std::min(offset, text_.size());
    Diagnostic found{severity, name_, lineOf(offset), 1, std::move(cause), std::move(mend), {}, 0};
    std::size_t at = lineStarts_[found.line - 1];
    found.column +=
        static_cast<std::uint32_t>(characterCount(std::string_view(text_).substr(at, offset - at)));
    found.caret = std::min(found.column - 1, charactersEachSide);
    for (std::uint32_t column = 1; at < text_.size() && text_[at] != '\n'; ++column) {
        const Character character = characterAt(text_, at);
        at += character.length;
        if (column > found.column + charactersEachSide)
            break;
        // Control characters would move the caret, or be obeyed by the terminal.
        if (column + found.caret >= found.column)
            appendCharacter(found.excerpt, isControl(character.code) ? U' ' : character.code);
    }
    return found;
}

void refuseToOverwrite(const std::filesystem::path& input, const std::filesystem::path& output) {
    if (std::error_code missing; std::filesystem::equivalent(input, output, missing))
        throw BadInput(output.string(), "this is the file that is being read, and it would be lost",
                       "Write to another file.");
}

void writeAtomically(const std::filesystem::path& path, std::string_view content) {
    if (const std::error_code failure = replaceFile(path, content))
        throw BadInput(path.string(), "cannot write the file: " + failure.message());
}

bool writeText(const std::filesystem::path& path, std::string_view text, const TextForm& form) {
    const std::optional<std::string> bytes = encode(text, form);
    writeAtomically(path, bytes ? *bytes : encode(text, {.lineEnd = form.lineEnd}).value());
    return bytes.has_value();
}

} // namespace konnex
