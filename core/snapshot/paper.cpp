#include "core/snapshot/paper.h"

#include "core/syntax/unicode.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>

#include <algorithm>

namespace konnex {
namespace {

using BlockKind = Paper::Block::Kind;

std::string inColumns(const std::vector<std::vector<std::string>>& rows) {
    constexpr std::size_t widest = 60;
    std::vector<std::size_t> widths(rows.front().size());
    for (const std::vector<std::string>& row : rows)
        for (std::size_t i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], std::min(widest, characterCount(row[i])));
    std::string text;
    for (const std::vector<std::string>& row : rows) {
        for (std::size_t i = 0; i < row.size(); ++i)
            text += "  " + row[i] + std::string(widths[i] - std::min(widths[i], characterCount(row[i])), ' ');
        text.resize(text.find_last_not_of(' ') + 1);
        text += "\n";
    }
    return text;
}

std::string csvCell(std::string text) {
    if (const std::size_t first = text.find_first_not_of(' ');
        first != std::string::npos &&
        std::string_view("=+-@\t\r\n").find(text[first]) != std::string_view::npos)
        text.insert(0, "'");
    return text.find_first_of(",;\"\t\r\n") == std::string::npos
               ? text
               : '"' + absl::StrReplaceAll(text, {{"\"", "\"\""}}) + '"';
}

std::string markdownText(std::string_view text) {
    std::string escaped;
    for (const char own : text) {
        if (std::string_view("\\`*_[]<>|&#~$").find(own) != std::string_view::npos)
            escaped += '\\';
        escaped += static_cast<unsigned char>(own) < ' ' ? ' ' : own;
    }
    return escaped;
}

std::string markdownTable(const std::vector<std::vector<std::string>>& rows) {
    std::string text;
    for (const std::vector<std::string>& row : rows) {
        for (const std::string& cell : row)
            text += "| " + markdownText(cell) + " ";
        text += "|\n";
        if (&row == rows.data())
            text += "|" + absl::StrJoin(std::vector<std::string>(row.size(), "---"), "|") + "|\n";
    }
    return text;
}

} // namespace

std::string csvLineOf(std::vector<std::string> cells) {
    std::ranges::transform(cells, cells.begin(), csvCell);
    return absl::StrJoin(cells, ",") + "\n";
}

std::string plainTextOf(const Paper& paper) {
    std::string text = paper.title + "\n";
    for (const Paper::Block& block : paper.blocks)
        text += "\n" + (block.kind == BlockKind::Table
                            ? inColumns(block.rows)
                            : block.text +
                                  (block.kind == BlockKind::Heading
                                       ? "\n" + std::string(characterCount(block.text), '-')
                                       : "") +
                                  "\n");
    return text;
}

std::string markdownOf(const Paper& paper) {
    std::string text = "# " + markdownText(paper.title) + "\n";
    for (const Paper::Block& block : paper.blocks)
        text += "\n" + (block.kind == BlockKind::Table ? markdownTable(block.rows)
                                                       : (block.kind == BlockKind::Heading ? "## " : "") +
                                                             markdownText(block.text) + "\n");
    return text;
}

} // namespace konnex
