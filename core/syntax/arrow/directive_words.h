#pragma once

#include "core/syntax/document.h"

namespace konnex {

struct DirectiveWord {
    std::string text;
    std::size_t offset = 0;
};

/// Splits at blanks, but not inside double quotes, and stops at a comment. Throws SyntaxError.
std::vector<DirectiveWord> wordsOf(std::string_view text, std::size_t offset);
/// Reads options as the command line has them. Throws SyntaxError.
std::vector<Setting> settingsAmong(const std::vector<DirectiveWord>& words);

} // namespace konnex
