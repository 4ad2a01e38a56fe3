#include "core/platform/stack.h"
#include "core/syntax/lexing.h"
#include "core/syntax/textbook/textbook_parser.h"
#include "core/syntax/unicode.h"

#include <absl/strings/ascii.h>
#include <fmt/format.h>

namespace konnex {

const std::map<std::string, Infix, std::less<>>& textbookInfixes() {
    using enum Infix::Grouping;
    static const std::map<std::string, Infix, std::less<>> infixes{
        {"=", {}},           {"≠", {}},          {"<", {}},          {">", {}},          {"≤", {}},
        {"≥", {}},           {"∈", {}},          {"∉", {}},          {"⊆", {}},          {"⊂", {}},
        {".", {600, Right}}, {"+", {500, Left}}, {"-", {500, Left}}, {"∪", {500, Left}}, {"*", {400, Left}},
        {"/", {400, Left}},  {"∘", {400, Left}}, {"∩", {400, Left}}};
    return infixes;
}

void TextbookParser::restartAt(std::size_t place) {
    next_ = std::min(place, tokens_.size() - 1);
    brackets_.clear();
    bound_.clear();
    stopsAtAnArrow_ = false;
}

void TextbookParser::advance() {
    next_ = std::min(next_ + 1, tokens_.size() - 1);
    if (!brackets_.empty())
        skipLineEnds();
}

bool TextbookParser::accept(std::string_view sign) {
    if (!token().is(sign))
        return false;
    advance();
    return true;
}

void TextbookParser::skipLineEnds() {
    while (token().kind == TextbookToken::Kind::EndOfLine)
        ++next_;
}

void TextbookParser::openBracket() {
    brackets_.push_back(next_);
    advance();
}

void TextbookParser::closeBracket(std::string_view sign) {
    if (!token().is(sign)) {
        const auto opener = tokens_.begin() + static_cast<std::ptrdiff_t>(brackets_.back());
        if (token().kind != TextbookToken::Kind::Fault && token(0).offset > opener->offset &&
            (token().endsLine() || tokens_[next_ - 1].endsLine() ||
             token().kind == TextbookToken::Kind::Turnstile))
            throw SyntaxError{opener->offset, "this bracket is never closed",
                              fmt::format("Add a '{}'.", sign)};
        fail(fmt::format("a connective, a comma or '{}'", sign));
    }
    brackets_.pop_back();
    advance();
}

void TextbookParser::fail(std::string_view expected, std::string mend) const {
    if (token().kind == TextbookToken::Kind::Fault)
        throw SyntaxError{token().offset, token().text,
                          "The connectives are ¬ ∧ ∨ → ↔, or ~ & | -> <->. A comment starts with %."};
    // A command that is not known is the likeliest cause of any fault in its line.
    for (std::size_t at = next_ + 1; at-- > 0 && (at == next_ || !tokens_[at].endsLine());)
        if (tokens_[at].isMacro)
            throw SyntaxError{tokens_[at].offset,
                              "there is no connective \\" + tokens_[at].text.substr(0, 40),
                              "Write what the sheet's author has defined it as."};
    throw SyntaxError{
        token().offset,
        fmt::format("expected {}, but found {}", expected,
                    token().endsLine()
                        ? "the end of the line"
                        : describeToken(textOf(token()).empty() ? token().text : textOf(token()))),
        std::move(mend)};
}

// A stop joins the items of a list only with no blank on either side.
const Infix* TextbookParser::infixHere() const {
    const auto found = token().kind == TextbookToken::Kind::Sign ? textbookInfixes().find(token().text)
                                                                 : textbookInfixes().end();
    const bool isAStop =
        token().is(".") && (token().afterBlank || token(1).afterBlank ||
                            !(token(1).kind <= TextbookToken::Kind::Quoted || token(1).is("(")));
    return found == textbookInfixes().end() || isAStop ? nullptr : &found->second;
}

Expression TextbookParser::term() {
    return termUpTo(Infix::relation);
}

Expression TextbookParser::termUpTo(int priority) {
    if (isStackLow())
        return onAFreshStack([&] { return termUpTo(priority); });
    const Nesting nesting(depth_, token().offset);
    Expression left = primary();
    for (const Infix* infix = infixHere(); infix != nullptr && infix->priority <= priority;
         infix = infixHere()) {
        const TextbookToken sign = token();
        const std::size_t offset = left.offset;
        advance();
        std::vector<Expression> sides;
        sides.push_back(std::move(left));
        sides.push_back(termUpTo(infix->priority - (infix->grouping == Infix::Grouping::Right ? 0 : 1)));
        left = Expression::application(sign.text, std::move(sides), offset);
        if (infix->priority == Infix::relation && infixHere() != nullptr)
            throw SyntaxError{token().offset,
                              describeToken(textOf(token())) + " cannot follow another relation",
                              "Join two atoms with ∧."};
    }
    return left;
}

Expression TextbookParser::primary() {
    if (isStackLow())
        return onAFreshStack([&] { return primary(); });
    const TextbookToken first = token();
    std::vector<Expression> arguments;
    if (accept("-")) {
        const Nesting nesting(depth_, first.offset);
        arguments.push_back(primary());
        return Expression::application("-", std::move(arguments), first.offset);
    }
    if (first.is("(")) {
        openBracket();
        Expression inner = term();
        closeBracket(")");
        return inner;
    }
    const bool isTruthAsAName =
        first.isWord && (first.kind == TextbookToken::Kind::True || first.kind == TextbookToken::Kind::False);
    if (first.kind > TextbookToken::Kind::Quoted && !isTruthAsAName && !first.is("∅"))
        fail("a name",
             first.isWord ? "That word is a connective. Put it in quotes to use it as a name." : "");
    advance();
    if (token().is("(") && !tokens_[next_ - 1].endsLine() && (!token().afterGap || !brackets_.empty())) {
        openBracket();
        if (!token().is(")")) {
            do
                arguments.push_back(term());
            while (accept(","));
        }
        if (token().isBinary())
            fail("a comma or ')'",
                 fmt::format("The brackets after {} hold its arguments. Is a connective missing before them?",
                             describeToken(first.text)));
        closeBracket(")");
    }
    Expression made = Expression::application(first.text, std::move(arguments), first.offset);
    made.isQuoted = first.kind == TextbookToken::Kind::Quoted;
    return made;
}

Expression TextbookParser::atom() {
    if (token().kind > TextbookToken::Kind::Quoted && !token().is("(") && !token().is("-") &&
        !token().is("∅"))
        fail("a formula");
    Expression made = term();
    const Infix* infix =
        !made.isQuoted && textbookInfixes().contains(made.name) ? &textbookInfixes().at(made.name) : nullptr;
    if (infix != nullptr && infix->priority != Infix::relation)
        throw SyntaxError{made.offset,
                          "a term with " + describeToken(made.name) + " cannot stand as a sentence",
                          made.name == "-" || made.name == "." ? "A name cannot hold a hyphen or a stop."
                                                               : "Write ∨ for or, and ∧ for and."};
    // A subscript of two numbers, as in P1,2.
    while (made.isBare() && isDigit(static_cast<unsigned char>(made.name.back())) && token().is(",") &&
           !token().afterBlank && !token(1).afterBlank && token(1).kind == TextbookToken::Kind::Name &&
           isDigit(characterAt(token(1).text, 0).code)) {
        made.name += "_" + token(1).text;
        advance();
        advance();
    }
    if (made.isBare() && isDigit(characterAt(made.name, 0).code))
        throw SyntaxError{made.offset, "a number cannot stand as a sentence",
                          "Write ⊤ for true and ⊥ for false, and a formula in the place of its number."};
    if (infix != nullptr && (made.name == "≠" || made.name == "∉")) {
        made.name = made.name == "≠" ? "=" : "∈";
        const std::size_t offset = made.offset;
        return Expression::around(Formula::Kind::Not, std::move(made), offset);
    }
    const auto isSmall = [](char letter) { return absl::ascii_islower(static_cast<unsigned char>(letter)); };
    if (isJuxtaposed_ && made.isBare() && absl::ascii_isupper(static_cast<unsigned char>(made.name[0])) &&
        std::all_of(made.name.begin() + 1, made.name.end(), isSmall)) {
        for (std::size_t i = 1; i < made.name.size(); ++i)
            made.parts.push_back(Expression::application(made.name.substr(i, 1), {}, made.offset + i));
        made.name.resize(1);
    }
    return made;
}

} // namespace konnex
