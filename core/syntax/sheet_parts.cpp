#include "core/syntax/sheet_parts.h"

#include "core/syntax/unicode.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>
#include <fmt/format.h>

#include <algorithm>

namespace konnex {
namespace {

/// The rest of a line that starts with a directive.
std::optional<std::string> wordsAfter(std::string_view directive, std::string_view line) {
    while (!line.empty() && isBlank(foldedAt(line, 0).code))
        line.remove_prefix(foldedAt(line, 0).length);
    if (!line.starts_with(directive))
        return std::nullopt;
    line.remove_prefix(directive.size());
    if (!line.empty() && line.front() != '\n' && !isBlank(foldedAt(line, 0).code))
        return std::nullopt;
    std::string words(line.substr(line.empty() ? 0 : foldedAt(line, 0).length));
    absl::StripAsciiWhitespace(&words);
    return words;
}

std::string madeBlank(std::string text) {
    std::ranges::replace_if(
        text, [](char own) { return own != '\n'; }, ' ');
    return text;
}

} // namespace

SheetParts::SheetParts(const Source& file) : file_(&file) {
    constexpr std::size_t mostParts = 200;
    if (file.text().find("@part") == std::string::npos)
        return;
    for (std::uint32_t number = 1; number <= file.lineCount(); ++number) {
        const std::string_view line = file.line(number);
        if (const std::optional<std::string> title = wordsAfter("@title", line); title && spans_.empty())
            place_.title = visibleInALine(*title);
        const std::optional<std::string> words = wordsAfter("@part", line);
        if (!words)
            continue;
        const auto offset = static_cast<std::size_t>(line.data() - file.text().data());
        const std::string name =
            visibleInALine(std::string(absl::StripAsciiWhitespace(words->substr(0, words->find('%')))));
        const auto refuse = [&](std::string cause, std::string mend) {
            throw BadInput({file.diagnose(Severity::Error, offset, std::move(cause), std::move(mend))});
        };
        if (name.empty())
            refuse("this part has no name", "Write, for example: @part 1");
        if (std::ranges::count(place_.parts, name) > 0)
            refuse(fmt::format("there is a part {} already", name), "Give each part a name of its own.");
        if (spans_.size() == mostParts)
            refuse(fmt::format("a sheet has at most {} parts", mostParts), "Divide it into several files.");
        (spans_.empty() ? endOfPreamble_ : spans_.back().end) = offset;
        spans_.push_back({offset + line.size(), file.text().size()});
        place_.parts.push_back(name);
    }
}

std::size_t SheetParts::indexOf(const std::string& name) const {
    const auto found = std::ranges::find(place_.parts, name);
    if (found == place_.parts.end())
        throw BadInput(file_->name(), fmt::format("there is no part '{}'", visibleInALine(name)),
                       place_.isSet() ? "The parts are " + absl::StrJoin(place_.parts, ", ") + "."
                                      : "This file is not a sheet, since it has no @part.");
    return static_cast<std::size_t>(found - place_.parts.begin());
}

std::string SheetParts::gapBefore(std::size_t part) const {
    return file_->text().substr(endOfPreamble_, spanOf(part).start - endOfPreamble_);
}

Source SheetParts::sourceOf(std::size_t part) const {
    const std::string gap = madeBlank(gapBefore(part));
    return file_->withText(
        file_->text().substr(0, spanOf(part).end).replace(endOfPreamble_, gap.size(), gap));
}

std::string SheetParts::withChanged(std::size_t part, std::string text) const {
    const std::string gap = gapBefore(part);
    const std::size_t start = text.find(madeBlank(gap));
    if (start == std::string::npos)
        return file_->text();
    text.replace(start, gap.size(), gap);
    return text + (text.ends_with('\n') ? "" : "\n") + file_->text().substr(spanOf(part).end);
}

} // namespace konnex
