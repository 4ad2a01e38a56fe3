#include "core/syntax/tptp_lexer.h"

#include "core/syntax/unicode.h"

#include <array>

namespace konnex {
namespace {

using Kind = TptpToken::Kind;

std::size_t skipBlanksAndComments(std::string_view text, std::size_t at) {
    for (;;) {
        const Character next = characterAt(text, at);
        if (isBlank(next.code) || next.code == '\n') {
            at += next.length;
        } else if (next.code == '%' || next.code == '#') {
            at = std::min(text.find('\n', at), text.size());
        } else if (text.substr(at).starts_with("/*")) {
            const std::size_t end = text.find("*/", at + 2);
            if (end == std::string_view::npos)
                throw SyntaxError{at, "this comment is never closed", "End it with */"};
            at = end + 2;
        } else {
            return at;
        }
    }
}

void readQuoted(std::string_view text, TptpToken& token) {
    const char quote = text[token.end++];
    token.kind = quote == '"' ? Kind::DistinctObject : Kind::Quoted;
    for (; token.end < text.size() && text[token.end] != '\n'; ++token.end) {
        if (text[token.end] == quote) {
            ++token.end;
            return;
        }
        if (text[token.end] == '\\' && token.end + 1 < text.size() && text[token.end + 1] != '\n')
            ++token.end;
        token.text += text[token.end];
    }
    throw SyntaxError{token.offset, "this quote is never closed"};
}

/// Takes in rationals and reals too, so that they can be declined by name.
std::size_t endOfNumber(std::string_view text, std::size_t at) {
    const auto digitAt = [&](std::size_t offset) { return isDigit(characterAt(text, offset).code); };
    for (++at; at < text.size(); ++at) {
        const bool exponent = text[at] == 'e' || text[at] == 'E';
        if (exponent && at + 1 < text.size() && (text[at + 1] == '-' || text[at + 1] == '+') &&
            digitAt(at + 2))
            ++at;
        else if (!digitAt(at) && !((exponent || text[at] == '.' || text[at] == '/') && digitAt(at + 1)))
            break;
    }
    return at;
}

std::size_t endOfWord(std::string_view text, std::size_t at) {
    for (Character next = characterAt(text, at); continuesName(next.code) || next.code == '$';
         next = characterAt(text, at))
        at += next.length;
    return at;
}

std::size_t lengthOfMark(std::string_view rest) {
    for (const std::string_view mark : {"<=>", "<~>", "=>", "<=", "~|", "~&", "!="})
        if (rest.starts_with(mark))
            return mark.size();
    return characterAt(rest, 0).length;
}

} // namespace

std::string TptpToken::described() const {
    constexpr std::size_t longestShown = 60;
    if (kind == Kind::EndOfFile)
        return "the end of the file";
    if (kind == Kind::Mark && characterCount(text) <= 1)
        return spell(characterAt(text, 0).code);
    return text.size() > longestShown ? "a long name" : "'" + text + "'";
}

TptpToken readTptpToken(std::string_view text, std::size_t offset) {
    TptpToken token;
    token.offset = token.end = skipBlanksAndComments(text, std::min(offset, text.size()));
    const Character first = characterAt(text, token.offset);
    if (first.length == 0)
        return token;
    if (first.code == '\'' || first.code == '"') {
        readQuoted(text, token);
        return token;
    }
    const bool sign = first.code == '-' || first.code == '+';
    if (isDigit(sign ? characterAt(text, token.offset + 1).code : first.code)) {
        token.kind = Kind::Number;
        token.end = endOfNumber(text, token.offset);
    } else if (first.code == '$' || isLetter(first.code)) {
        token.kind = first.code == '$' ? Kind::Defined : isCapital(first.code) ? Kind::Variable : Kind::Word;
        token.end = endOfWord(text, token.offset);
    } else {
        token.kind = Kind::Mark;
        token.end += lengthOfMark(text.substr(token.offset));
    }
    token.text = text.substr(token.offset, token.end - token.offset);
    return token;
}

} // namespace konnex
