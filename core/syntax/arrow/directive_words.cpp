#include "core/syntax/arrow/directive_words.h"

#include "core/syntax/unicode.h"

#include <fmt/format.h>

namespace konnex {

std::vector<DirectiveWord> wordsOf(std::string_view text, std::size_t offset) {
    std::vector<DirectiveWord> words;
    bool quoted = false;
    bool between = true;
    for (std::size_t at = 0; at < text.size() && (quoted || text[at] != '%');) {
        const Character next = foldedAt(text, at);
        const bool blank = !quoted && isBlank(next.code);
        if (between && !blank)
            words.push_back({"", offset + at});
        between = blank;
        if (next.code == '"')
            quoted = !quoted;
        else if (!blank)
            appendCharacter(words.back().text, next.code);
        at += next.length;
    }
    if (quoted)
        throw SyntaxError{words.back().offset, "this quote is never closed"};
    return words;
}

std::vector<Setting> settingsAmong(const std::vector<DirectiveWord>& words) {
    std::vector<Setting> settings;
    for (auto word = words.begin(); word != words.end(); ++word) {
        // A word processor turns the two hyphens into one dash.
        if (!word->text.starts_with("-"))
            throw SyntaxError{word->offset, fmt::format("expected an option, but found '{}'", word->text),
                              "Write, for example: @control --strategy top-down"};
        const std::size_t equals = word->text.find('=');
        Setting setting{word->text.substr(0, equals).substr(word->text.starts_with("--") ? 2 : 1),
                        "",
                        {0, static_cast<std::uint32_t>(word->offset)}};
        if (equals != std::string::npos)
            setting.value = word->text.substr(equals + 1);
        else if (word + 1 == words.end())
            throw SyntaxError{word->offset, word->text + " needs a value"};
        else
            setting.value = (++word)->text;
        settings.push_back(std::move(setting));
    }
    return settings;
}

} // namespace konnex
