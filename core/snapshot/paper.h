#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace konnex {

/// Something to hand in, before it is given a format. All its texts are plain.
struct Paper {
    struct Block {
        enum class Kind : std::uint8_t { Heading, Paragraph, Table };
        Kind kind = Kind::Paragraph;
        std::string text;
        /// The first row holds the headings of the columns.
        std::vector<std::vector<std::string>> rows = {};
    };

    std::string title;
    std::vector<Block> blocks;
};

/// A spreadsheet takes none of its cells for a formula.
std::string csvLineOf(std::vector<std::string> cells);
std::string plainTextOf(const Paper& paper);
std::string markdownOf(const Paper& paper);
/// Plain text as LaTeX that both pdfLaTeX and LuaLaTeX set, given `amssymb`.
std::string latexText(const std::string& text);
/// A whole document.
std::string latexOf(const Paper& paper);

} // namespace konnex
