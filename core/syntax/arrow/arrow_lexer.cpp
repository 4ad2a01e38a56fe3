#include "core/syntax/arrow/arrow_lexer.h"

#include "core/syntax/lexing.h"
#include "core/syntax/unicode.h"

#include <array>

namespace konnex {
namespace {

using Spelling = std::pair<std::string_view, std::string_view>;

// Word puts U+F0DF and U+F0E0, from a symbol font, for the arrows that it sees typed.
// clang-format off
constexpr auto marks = std::to_array<Spelling>({
    {"<-", "<-"}, {"<--", "<-"}, {"←", "<-"}, {"⟵", "<-"}, {"⇐", "<-"}, {"⟸", "<-"}, {"\uF0DF", "<-"},
    {"->", "->"}, {"-->", "->"}, {"→", "->"}, {"⟶", "->"}, {"=>", "->"}, {"⇒", "->"}, {"⟹", "->"}, {"\uF0E0", "->"},
    {"<->", "<->"}, {"<=>", "<->"}, {"↔", "<->"}, {"⟷", "<->"}, {"⇔", "<->"}, {"⟺", "<->"},
    {"=<", "=<"}, {"<=", "=<"}, {"≤", "=<"}, {"⩽", "=<"}, {">=", ">="}, {"≥", ">="}, {"⩾", ">="},
    {"!=", "!="}, {"≠", "!="}, {"×", "*"}, {":-", ":-"}, {"□", "□"},
    {"¬", "~"}, {"∧", "&"}, {"∨", "|"}, {"∀", "∀"}, {"∃", "∃"}, {"⊤", "⊤"}, {"⊥", "⊥"},
});
// clang-format on

constexpr std::string_view singleMarks = "()[],|.:@!?=<>+-*/~&";

} // namespace

std::string ArrowToken::described() const {
    if (endsLine())
        return kind == Kind::EndOfLine ? "the end of the line" : "the end of the file";
    return describeToken(text);
}

std::string_view connectiveOf(const ArrowToken& token) {
    // A sign that has been declared infix keeps its own spelling, and is still a connective between atoms.
    constexpr auto connectives = std::to_array<Spelling>({{"~", "~"},
                                                          {"&", "&"},
                                                          {"∧", "&"},
                                                          {"|", "|"},
                                                          {"∨", "|"},
                                                          {"->", "->"},
                                                          {"→", "->"},
                                                          {"<-", "<-"},
                                                          {"<->", "<->"},
                                                          {"↔", "<->"},
                                                          {"∀", "forall"},
                                                          {"∃", "exists"},
                                                          {"⊤", "true"},
                                                          {"⊥", "false"},
                                                          {"not", "~"},
                                                          {"forall", "forall"},
                                                          {"exists", "exists"},
                                                          {"true", "true"},
                                                          {"false", "false"}});
    const auto* found = std::ranges::find(connectives, token.text, &Spelling::first);
    return found != connectives.end() && token.kind != ArrowToken::Kind::Quoted ? found->second : "";
}

std::size_t ArrowLexer::endOfLine(std::size_t offset) const {
    return std::min(text_.find('\n', offset), text_.size());
}

ArrowToken ArrowLexer::read(std::size_t offset) const {
    ArrowToken token;
    Character first = foldedAt(text_, offset);
    for (; isBlank(first.code); first = foldedAt(text_, offset)) {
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
    const bool number = isDigit(foldedAt(text_, token.offset).code);
    token.kind = number ? ArrowToken::Kind::Integer : ArrowToken::Kind::Name;
    for (Character next = foldedAt(text_, token.end);; next = foldedAt(text_, token.end)) {
        if (next.code == U'″')
            token.text += "''";
        else if (next.code == '\'' || continuesName(next.code))
            appendCharacter(token.text, next.code);
        else
            break;
        token.end += next.length;
    }
    token.text = plainName(token.text);
    if (token.text.empty() || (!number && isDigit(characterAt(token.text, 0).code)))
        throw SyntaxError{token.offset, "this name has no letter that can be seen"};
    if (number && token.text.find_first_not_of("0123456789") != std::string::npos)
        throw SyntaxError{token.offset, "a name cannot start with a digit",
                          "Put it in quotes, or write * for multiplication."};
}

void ArrowLexer::readQuoted(ArrowToken& token) const {
    token.kind = ArrowToken::Kind::Quoted;
    std::tie(token.text, token.end) = readQuotedName(text_, token.offset);
}

void ArrowLexer::readMark(ArrowToken& token) const {
    token.kind = ArrowToken::Kind::Mark;
    const auto consider = [&](std::string_view written, std::string_view standard) {
        std::size_t end = token.offset;
        for (std::size_t at = 0; at < written.size(); at += characterAt(written, at).length) {
            const Character next = foldedAt(text_, end);
            if (next.code != characterAt(written, at).code)
                return;
            end += next.length;
        }
        if (end > token.end) {
            token.text = standard;
            token.end = end;
        }
    };
    const Character first = foldedAt(text_, token.offset);
    std::string single;
    appendCharacter(single, first.code);
    if (single != "(" && single != ")" && single != ",") {
        for (auto infix = notation_->infixes.lower_bound(single);
             infix != notation_->infixes.end() && infix->first.starts_with(single); ++infix)
            consider(infix->first, infix->first);
        for (const auto& [written, standard] : marks)
            consider(written, standard);
    }
    if (singleMarks.find(single) != std::string_view::npos)
        consider(single, single);
    if (!token.text.empty())
        return;
    if (!isSign(first.code))
        throw SyntaxError{token.offset, "unexpected character " + spell(first.code),
                          "A name with such a character needs quotes, as in '{'. A comment starts with %."};
    token.kind = ArrowToken::Kind::Name;
    consider(single, single);
}

} // namespace konnex
