#include "core/syntax/textbook/textbook_lexer.h"

#include "core/syntax/document.h"
#include "core/syntax/lexing.h"
#include "core/syntax/textbook/spellings.h"
#include "core/syntax/unicode.h"

#include <absl/strings/ascii.h>

namespace konnex {
namespace {

using TokenKind = TextbookToken::Kind;

std::optional<TokenKind> keywordOf(const std::string& word) {
    const std::string small = absl::AsciiStrToLower(word);
    const auto found = std::ranges::find(spellingsInWords(), small, &TextbookSpelling::written);
    const bool isUsualCase =
        !word.empty() && (word.substr(1) == small.substr(1) || word == absl::AsciiStrToUpper(word));
    return found != spellingsInWords().end() && isUsualCase ? std::optional(found->kind) : std::nullopt;
}

class TextbookLexer {
public:
    explicit TextbookLexer(std::string_view text) : text_(text) {
        for (const std::string_view layout :
             {"\\begin{align", "\\begin{array", "\\begin{eqnarray", "\\begin{tabular"})
            hasColumns_ = hasColumns_ || text.find(layout) != std::string_view::npos;
    }

    std::vector<TextbookToken> readAll() {
        while (at_ < text_.size() && !isFarTooDeep()) {
            const std::size_t start = at_;
            try {
                readOne();
            } catch (SyntaxError& error) {
                at_ = std::max(at_, start + characterAt(text_, start).length);
                add(TokenKind::Fault, std::move(error.cause), start);
            }
        }
        if (at_ < text_.size())
            add(TokenKind::Fault, nestingPast(deepestNesting), at_);
        add(TokenKind::End, {}, text_.size());
        return std::move(tokens_);
    }

private:
    [[nodiscard]] bool startsLine() const {
        return tokens_.empty() || tokens_.back().kind == TokenKind::EndOfLine;
    }
    [[nodiscard]] char32_t next() const { return foldedAt(text_, at_).code; }

    void add(TokenKind kind, std::string text, std::size_t start, bool isWord = false) {
        tokens_.push_back({kind, std::move(text), start, at_, std::exchange(afterBlank_, false), isWord});
        const TextbookToken& added = tokens_.back();
        const bool opens = added.is("(") || added.is("[") || added.is("{");
        const bool closes = added.is(")") || added.is("]") || added.is("}");
        openBrackets_ = std::max(0, openBrackets_ + int{opens} - int{closes});
        const bool continuesChain = !closes && kind != TokenKind::EndOfLine && kind != TokenKind::And &&
                                    kind != TokenKind::Or && !added.is(",") && !added.is(";") &&
                                    !added.is(".") && added.text != "v";
        chained_ = continuesChain ? chained_ + int{kind == TokenKind::Not || kind == TokenKind::Implies} : 0;
    }

    /// The parser will have refused the text by here, so the rest is not worth its memory.
    [[nodiscard]] bool isFarTooDeep() const { return std::max(openBrackets_, chained_) > 2 * deepestNesting; }

    void skip(std::size_t length) {
        at_ += length;
        afterBlank_ = true;
    }

    void readOne() {
        const Character first = foldedAt(text_, at_);
        const std::size_t start = at_;
        const bool isComment = first.code == '%' || first.code == '#' ||
                               text_.substr(at_).starts_with("//") || (first.code == '@' && startsLine());
        if (isComment) {
            at_ = std::min(text_.find('\n', at_), text_.size());
        } else if (first.code == '\n') {
            ++at_;
            isInMath_ = false;
            add(TokenKind::EndOfLine, {}, start);
        } else if (first.code == '$' || first.code == '`' || isBlank(first.code) ||
                   (first.code == '&' && hasColumns_)) {
            isInMath_ = isInMath_ || first.code == '$';
            skip(first.length);
        } else if (first.code == '~' && isInMath_) {
            readTie();
        } else if (first.code == '\\' && !text_.substr(at_).starts_with("\\/")) {
            readCommand();
        } else if (isLetter(first.code) || isDigit(first.code) || first.code == '_') {
            readName();
        } else if (first.code == '\'' || first.code == '"') {
            auto [name, end] = readQuotedName(text_, at_);
            at_ = end;
            add(TokenKind::Quoted, std::move(name), start);
        } else if (!readBrace(first.code)) {
            readSign();
        }
    }

    // To LaTeX a tilde is a space. After a name it can be nothing else, but elsewhere the writer may have
    // meant "not".
    void readTie() {
        if (tokens_.empty() || afterBlank_ ||
            !(tokens_.back().kind == TokenKind::Name || tokens_.back().is(".") || tokens_.back().is(")")))
            throw SyntaxError{
                at_, "this ~ can be read in two ways: as LaTeX's space, or as ¬. Write \\, or \\neg"};
        skip(1);
    }

    void readName() {
        const std::size_t start = at_;
        std::string name;
        for (Character own = foldedAt(text_, at_);
             continuesName(own.code) || own.code == '\'' || text_.substr(at_).starts_with("\\_");
             own = foldedAt(text_, at_)) {
            at_ += own.length;
            if (own.code == '_' && next() == '{') { // A subscript of LaTeX.
                braces_.push_back(Brace::Ignored);
                ++at_;
            } else if (own.code != '\\' &&
                       (own.code != '_' || name.empty() || !isDigit(next()) || characterCount(name) > 1)) {
                appendCharacter(name, own.code);
            }
        }
        name = plainName(name);
        if (name.empty())
            throw SyntaxError{start, "this name has no letter that can be seen"};
        const bool isBarred = (characterCount(name) == 1 && name.size() > 1 &&
                               std::string_view("ĀĒḠĪŌŪȲāēḡīōūȳ").find(name) != std::string_view::npos) ||
                              (name.size() == 3 && (name.ends_with("\u0304") || name.ends_with("\u0305")));
        if (isBarred)
            throw SyntaxError{start, "a letter with a bar can be read in two ways: as a name, or as a "
                                     "negation. Write ¬ before the letter"};
        const std::optional<TokenKind> keyword = keywordOf(name);
        add(keyword.value_or(TokenKind::Name), std::move(name), start, true);
    }

    /// Those of LaTeX's own. Returns false for any other character.
    bool readBrace(char32_t code) {
        if (code == '{')
            braces_.push_back(Brace::Written);
        if (code != '}' || braces_.empty())
            return false;
        const Brace closed = braces_.back();
        braces_.pop_back();
        at_ += closed == Brace::Written ? 0 : foldedAt(text_, at_).length;
        if (closed == Brace::Round)
            add(TokenKind::Sign, ")", at_ - 1);
        return closed != Brace::Written;
    }

    void readSign() {
        const std::size_t start = at_;
        const TextbookSpelling* longest = nullptr;
        const char32_t first = next();
        for (const TextbookSpelling& spelling : spellingsInSigns()) {
            if (const char32_t lead = static_cast<unsigned char>(spelling.written.front());
                lead < 0x80 && lead != first)
                continue;
            std::size_t end = start;
            std::size_t own = 0;
            for (; own < spelling.written.size() &&
                   foldedAt(text_, end).code == foldedAt(spelling.written, own).code;
                 own += characterAt(spelling.written, own).length)
                end += foldedAt(text_, end).length;
            if (own == spelling.written.size() && end > at_) {
                longest = &spelling;
                at_ = end;
            }
        }
        if (longest == nullptr)
            throw SyntaxError{start, "unexpected character " + spell(characterAt(text_, start).code)};
        add(longest->kind, std::string(longest->standard.empty() ? longest->written : longest->standard),
            start);
    }

    void readCommand() {
        const std::size_t start = at_++;
        while (at_ < text_.size() && absl::ascii_isalpha(static_cast<unsigned char>(text_[at_])))
            ++at_;
        at_ += at_ == start + 1 ? characterAt(text_, at_).length : 0;
        const std::string_view command = text_.substr(start + 1, at_ - start - 1);
        const auto known = std::ranges::find(spellingsInLatex(), command, &TextbookSpelling::written);
        const LatexMarkup markup = markupOf(command);
        const bool isBar = command == "overline" || command == "bar";
        if (known != spellingsInLatex().end() || isBar) {
            const TokenKind kind = isBar ? TokenKind::Not : known->kind;
            add(kind,
                std::string(kind == TokenKind::Not || known->standard.empty() ? command : known->standard),
                start);
            if (command == "item" || command == "\\")
                skipGroup('[', ']');
            if (next() == '{' && (kind == TokenKind::Not || tokens_.back().isQuantifier()))
                openGroup(kind == TokenKind::Not ? Brace::Round : Brace::Ignored);
        } else if (markup == LatexMarkup::Unknown) {
            throw SyntaxError{start, "there is no connective \\" + std::string(command.substr(0, 40))};
        } else if (markup == LatexMarkup::Wrapper && next() == '{') {
            openGroup(Brace::Ignored);
        } else if (markup == LatexMarkup::Skipped) {
            at_ += next() == '*' ? foldedAt(text_, at_).length : 0;
            while (skipGroup('[', ']') || skipGroup('{', '}')) {
            }
        }
        afterBlank_ =
            afterBlank_ || (markup == LatexMarkup::Space && command != "left" && !command.starts_with("big"));
    }

    enum class Brace : std::uint8_t { Written, Ignored, Round };

    void openGroup(Brace brace) {
        braces_.push_back(brace);
        at_ += foldedAt(text_, at_).length;
        if (brace == Brace::Round)
            add(TokenKind::Sign, "(", at_ - 1);
    }

    bool skipGroup(char open, char close) {
        const std::size_t end = at_ < text_.size() && text_[at_] == open
                                    ? text_.find_first_of(std::string{close, '\n'}, at_)
                                    : std::string_view::npos;
        if (end == std::string_view::npos || text_[end] != close)
            return false;
        at_ = end + 1;
        return true;
    }

    std::string_view text_;
    std::size_t at_ = 0;
    std::vector<TextbookToken> tokens_;
    /// The brackets that are open, and the negations and implications in a row.
    int openBrackets_ = 0, chained_ = 0;
    std::vector<Brace> braces_;
    bool afterBlank_ = false, isInMath_ = false, hasColumns_ = false;
};

} // namespace

std::vector<TextbookToken> readTextbookTokens(std::string_view text) {
    return TextbookLexer(text).readAll();
}

bool isTextbookWord(std::string_view name) {
    const std::vector<TextbookToken> tokens = readTextbookTokens(name);
    return tokens.size() == 2 && tokens.front().kind == TokenKind::Name && tokens.front().text == name &&
           !name.starts_with('_');
}

} // namespace konnex
