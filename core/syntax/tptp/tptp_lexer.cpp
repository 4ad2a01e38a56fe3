#include "core/syntax/tptp/tptp_lexer.h"

#include "core/syntax/lexing.h"
#include "core/syntax/unicode.h"

#include <array>

namespace konnex {
namespace {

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
    return kind == TptpToken::Kind::EndOfFile ? "the end of the file" : describeToken(text);
}

TptpToken readTptpToken(std::string_view text, std::size_t offset) {
    TptpToken token;
    token.offset = token.end = skipBlanksAndComments(text, offset, "%#");
    const Character first = foldedAt(text, token.offset);
    if (first.length == 0)
        return token;
    if (first.code == '\'' || first.code == '"') {
        token.kind = first.code == '"' ? TptpToken::Kind::DistinctObject : TptpToken::Kind::Quoted;
        std::tie(token.text, token.end) = readQuotedName(text, token.offset);
        return token;
    }
    const bool sign = first.code == '-' || first.code == '+';
    if (first.length == 1 && isDigit(sign ? characterAt(text, token.offset + 1).code : first.code)) {
        token.kind = TptpToken::Kind::Number;
        token.end = endOfNumber(text, token.offset);
    } else if (first.code == '$' || isLetter(first.code)) {
        token.kind = first.code == '$'       ? TptpToken::Kind::Defined
                     : isCapital(first.code) ? TptpToken::Kind::Variable
                                             : TptpToken::Kind::Word;
        token.end = endOfWord(text, token.offset + first.length);
    } else {
        token.kind = TptpToken::Kind::Mark;
        token.end += lengthOfMark(text.substr(token.offset));
    }
    for (std::size_t at = token.offset; at < token.end; at += characterAt(text, at).length)
        appendCharacter(token.text, foldedAt(text, at).code);
    if (token.kind != TptpToken::Kind::Mark)
        token.text = plainName(token.text);
    return token;
}

} // namespace konnex
