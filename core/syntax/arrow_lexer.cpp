#include "core/syntax/arrow_lexer.h"

#include "core/syntax/unicode.h"

#include <array>

namespace konnex {
namespace {

using Spelling = std::pair<std::string_view, std::string_view>;

constexpr auto marks = std::to_array<Spelling>({
    {"<-", "<-"},
    {"←", "<-"},
    {"=<", "=<"},
    {"<=", "=<"},
    {"≤", "=<"},
    {">=", ">="},
    {"≥", ">="},
    {"!=", "!="},
    {"≠", "!="},
    {":-", ":-"},

    {"□", "□"},
});

constexpr std::string_view singleMarks = "()[],|.:@!?=<>+-*/~&";

} // namespace

std::string ArrowToken::described() const {
    constexpr std::size_t longestShown = 60;
    if (endsLine())
        return kind == Kind::EndOfLine ? "the end of the line" : "the end of the file";
    return text.size() > longestShown ? "a long name" : "'" + text + "'";
}

std::size_t ArrowLexer::endOfLine(std::size_t offset) const {
    return std::min(text_.find('\n', offset), text_.size());
}

ArrowToken ArrowLexer::read(std::size_t offset) const {
    ArrowToken token;
    Character first = characterAt(text_, offset);
    for (; isBlank(first.code); first = characterAt(text_, offset)) {
        offset += first.length;
        token.afterBlank = true;
    }
    token.offset = token.end = offset;
    if (first.code == '%' || first.code == '\n' || first.length == 0) {
        token.end = std::min(endOfLine(offset) + 1, text_.size());
        token.kind = first.length == 0 ? ArrowToken::Kind::EndOfFile : ArrowToken::Kind::EndOfLine;
    } else if (isLetter(first.code) || isDigit(first.code) || first.code == '_') {
        readName(token);
    } else if (first.code == '\'') {
        readQuoted(token);
    } else {
        readMark(token);
    }
    return token;
}

void ArrowLexer::readName(ArrowToken& token) const {
    const bool number = isDigit(characterAt(text_, token.offset).code);
    token.kind = number ? ArrowToken::Kind::Integer : ArrowToken::Kind::Name;
    for (Character next = characterAt(text_, token.end);; next = characterAt(text_, token.end)) {
        if (next.code >= U'₀' && next.code <= U'₉')
            appendCharacter(token.text, next.code - U'₀' + '0');
        else if (next.code == '\'' || next.code == U'′')
            token.text += '\'';
        else if (continuesName(next.code))
            appendCharacter(token.text, next.code);
        else
            break;
        token.end += next.length;
    }
    if (number && token.text.find_first_not_of("0123456789") != std::string::npos)
        throw SyntaxError{token.offset, "a name cannot start with a digit",
                          "Put it in quotes, or write * for multiplication."};
}

void ArrowLexer::readQuoted(ArrowToken& token) const {
    token.kind = ArrowToken::Kind::Quoted;
    for (++token.end;;) {
        Character next = characterAt(text_, token.end);
        token.end += next.length;
        if (next.code == '\'')
            return;
        if (next.code == '\\' && characterAt(text_, token.end).code != '\n') {
            next = characterAt(text_, token.end);
            token.end += next.length;
        }
        if (next.length == 0 || next.code == '\n')
            throw SyntaxError{token.offset, "this quote is never closed", "Add a ' at the end of the name."};
        appendCharacter(token.text, next.code);
    }
}

void ArrowLexer::readMark(ArrowToken& token) const {
    const std::string_view rest = text_.substr(token.offset);
    token.kind = ArrowToken::Kind::Mark;
    const auto consider = [&](std::string_view written, std::string_view standard) {
        if (written.size() > token.end - token.offset && rest.starts_with(written)) {
            token.text = standard;
            token.end = token.offset + written.size();
        }
    };
    if (rest[0] != '(' && rest[0] != ')' && rest[0] != ',') {
        for (const auto& [written, standard] : marks)
            consider(written, standard);
        for (auto infix = notation_->infixes.lower_bound(rest.substr(0, 1));
             infix != notation_->infixes.end() && infix->first[0] == rest[0]; ++infix)
            consider(infix->first, infix->first);
    }
    if (singleMarks.find(rest[0]) != std::string_view::npos)
        consider(rest.substr(0, 1), rest.substr(0, 1));
    if (!token.text.empty())
        return;
    const Character sign = characterAt(rest, 0);
    if (!isSign(sign.code))
        throw SyntaxError{token.offset, "unexpected character " + spell(sign.code),
                          "A name with such a character needs quotes, as in '{'. A comment starts with %."};
    token.kind = ArrowToken::Kind::Name;
    consider(rest.substr(0, sign.length), rest.substr(0, sign.length));
}

} // namespace konnex
