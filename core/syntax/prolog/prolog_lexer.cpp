#include "core/syntax/prolog/prolog_lexer.h"

#include "core/syntax/lexing.h"
#include "core/syntax/prolog/prolog_operators.h"
#include "core/syntax/unicode.h"

#include <absl/strings/charconv.h>
#include <fmt/format.h>
#include <gmpxx.h>

#include <cmath>

namespace konnex {
namespace {

int digitValue(char32_t code) {
    if (isDigit(code))
        return static_cast<int>(code - '0');
    const char32_t small = code | 0x20U;
    return small >= 'a' && small <= 'z' ? static_cast<int>(small - 'a') + 10 : 99;
}

class PrologLexer {
public:
    PrologLexer(std::string_view text, std::size_t start)
        : text_(text), token_{Kind::Atom, "", start, start} {}

    PrologToken read() {
        const char32_t first = peek();
        if (token_.end >= text_.size()) {
            token_.kind = Kind::EndOfFile;
        } else if (first == '\'' || first == '"' || first == '`') {
            token_.kind = first == '\'' ? Kind::Quoted : first == '"' ? Kind::String : Kind::Codes;
            readQuoted();
        } else if (isDigit(first)) {
            readNumber();
        } else if (isLetter(first) || first == '_') {
            token_.kind = first == '_' || isCapital(first) ? Kind::Variable : Kind::Atom;
            readWhile(continuesName);
            token_.text = plainName(token_.text);
        } else if (first == '.' && (peek(1) == 0 || peek(1) == '\n' || peek(1) == '%' || isBlank(peek(1)))) {
            token_.kind = Kind::FullStop;
            keep();
        } else if (isSymbolCharacter(first)) {
            readWhile(isSymbolCharacter);
        } else {
            token_.kind = first == '!' || first == ';' || isSign(first) ? Kind::Atom : Kind::Mark;
            keep();
        }
        return std::move(token_);
    }

private:
    using Kind = PrologToken::Kind;

    [[nodiscard]] char32_t peek(int ahead = 0) const {
        std::size_t at = token_.end;
        for (; ahead > 0; --ahead)
            at += foldedAt(text_, at).length;
        return foldedAt(text_, at).code;
    }

    char32_t take(bool folding = true) {
        const Character next = folding ? foldedAt(text_, token_.end) : characterAt(text_, token_.end);
        token_.end += next.length;
        return next.code;
    }

    void keep() { appendCharacter(token_.text, take()); }

    template <class Continues>
    void readWhile(Continues continues) {
        while (continues(peek()))
            keep();
    }

    void readNumber() {
        token_.kind = Kind::Integer;
        if (peek() == '0' && peek(1) == '\'')
            return readCharacterCode();
        const char32_t letter = peek() == '0' ? peek(1) : 0;
        if (const int base = letter == 'x'   ? 16
                             : letter == 'o' ? 8
                                             : 2;
            (base != 2 || letter == 'b') && digitValue(peek(2)) < base) {
            take();
            return readInBase(base);
        }
        readWhile(isDigit);
        for (; peek() == '_' && isDigit(peek(1)); readWhile(isDigit))
            take();
        if (const int base = token_.text.size() <= 2 ? std::stoi(token_.text) : 0;
            peek() == '\'' && base >= 2 && base <= 36 && digitValue(peek(1)) < base)
            return readInBase(base);
        if (peek() == 'r' && isDigit(peek(1)))
            throw SyntaxError{token_.offset, "this is a rational number, and Konnex has no rationals",
                              "Write a float, or keep the two integers apart."};
        if (peek() == '.' && isDigit(peek(1)))
            readMoreDigits(1);
        if (token_.text == "1.0" && text_.substr(token_.end).starts_with("Inf"))
            return readWhile(isLetter);
        if (const int sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
            (peek() == 'e' || peek() == 'E') && isDigit(peek(1 + sign)))
            readMoreDigits(1 + sign);
        if (token_.kind == Kind::Float && !std::isfinite(floatIn(token_.text)))
            throw SyntaxError{token_.offset, "this number is out of the range of floats"};
    }

    void readMoreDigits(int signs) {
        token_.kind = Kind::Float;
        for (; signs > 0; --signs)
            keep();
        readWhile(isDigit);
    }

    void readInBase(int base) {
        take();
        token_.text.clear();
        readWhile([&](char32_t code) { return digitValue(code) < base; });
        token_.text = mpz_class(token_.text, base).get_str();
    }

    void readCharacterCode() {
        take();
        take();
        char32_t code = take(false);
        if (code == '\'' && peek() == '\'')
            take();
        else if (code == '\\')
            code = readEscape().value_or(0);
        else if (code == 0 || code == '\n')
            throw SyntaxError{token_.offset, "expected a character after 0'"};
        token_.text = std::to_string(code);
    }

    // Curly quotes mean that a word processor has been here.
    void readQuoted() {
        const bool curly = foldedAt(text_, token_.end).length > 1;
        const char32_t quote = take();
        for (;;) {
            const char32_t code = take(curly);
            if (code == 0)
                throw unclosedQuoteAt(token_.offset);
            token_.spansLines = token_.spansLines || code == '\n';
            if (code == quote && peek() != quote)
                return;
            if (code == quote)
                take();
            if (const std::optional<char32_t> meant = code == '\\' ? readEscape() : code)
                appendCharacter(token_.text, *meant);
        }
    }

    /// Nothing for a line that is continued.
    std::optional<char32_t> readEscape() {
        constexpr std::u32string_view letters = U"abfnrtves\\'\"`";
        constexpr std::u32string_view meanings = U"\a\b\f\n\r\t\v\x1b \\'\"`";
        const std::size_t start = token_.end;
        const int base = isDigit(peek()) ? 8 : 16;
        const char32_t letter = base == 8 ? '0' : take();
        if (letter == '\n' || letter == '\r' || letter == 'c') {
            while (isBlank(peek()) || (peek() == '\n' && letter != '\n'))
                take();
            return std::nullopt;
        }
        if (const std::size_t found = letters.find(letter); found != std::u32string_view::npos)
            return meanings[found];
        char32_t code = 0;
        int digits = 0;
        const int most = letter == '0' || letter == 'x' ? 7 : letter == 'u' ? 4 : letter == 'U' ? 8 : 0;
        for (; digitValue(peek()) < base && digits < most; ++digits)
            code = code * static_cast<char32_t>(base) + static_cast<char32_t>(digitValue(take()));
        if (digits == 0 || !isCharacter(code))
            throw SyntaxError{start, "this is no escape", R"(Write \\ for a backslash.)"};
        if (most == 7 && peek() == '\\')
            take();
        return code;
    }

    std::string_view text_;
    PrologToken token_;
};

} // namespace

PrologToken readPrologToken(std::string_view text, std::size_t offset) {
    return PrologLexer(text, skipBlanksAndComments(text, offset, "%", BlockComments::Nested)).read();
}

SyntaxError unclosedQuoteAt(std::size_t offset) {
    return {offset, "this quote is never closed", "Add the closing quote on the same line.", Fault::Syntax,
            true};
}

std::string textOfFloat(double value) {
    if (std::isinf(value))
        return value > 0 ? "1.0Inf" : "-1.0Inf";
    std::string text = fmt::format("{:.15g}", value);
    if (floatIn(text) != value)
        text = fmt::format("{}", value);
    if (const std::size_t padded = text.find("e-0"); padded != std::string::npos)
        text.erase(padded + 2, 1);
    if (text.find('.') == std::string::npos)
        text.insert(std::min(text.find('e'), text.size()), ".0");
    return text;
}

double floatIn(std::string_view text) {
    if (text.ends_with("Inf"))
        return text.starts_with('-') ? -HUGE_VAL : HUGE_VAL;
    double value = 0;
    return absl::from_chars(text.data(), text.data() + text.size(), value).ec == std::errc{} ? value
                                                                                             : HUGE_VAL;
}

} // namespace konnex
