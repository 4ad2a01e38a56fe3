#include "core/syntax/prover9/prover9_parser.h"

#include "core/platform/stack.h"
#include "core/syntax/lexing.h"
#include "core/syntax/unicode.h"

#include <fmt/format.h>

namespace konnex {
namespace {

constexpr int loosestObject = 999;
constexpr int priorityOfQuantifiers = 750;

bool isSpecial(char32_t code) {
    return code < 0x80 && code != 0 &&
           std::string_view("+-*/\\^<>=`~?@&|!#';:{}").find(static_cast<char>(code)) !=
               std::string_view::npos;
}

} // namespace

// The tables are those of McCune's manuals for Prover9 (2009) and Otter 3.3.
Prover9Parser::Prover9Parser(std::string_view text, bool isOtter) : text_(text), isOtter_(isOtter) {
    using enum Operator::Fix;
    const auto add = [&](int priority, Operator::Fix fix, std::initializer_list<const char*> symbols) {
        for (const char* symbol : symbols)
            declare(symbol, Operator{priority, fix});
    };
    add(810, InfixRight, {"#"});
    add(800, isOtter ? InfixRight : Infix, {"<->", "->", "<-"});
    add(790, InfixRight, {"|"});
    add(780, InfixRight, {"&"});
    add(700, Infix, {"=", "!=", "==", "<", "<=", ">", ">="});
    add(500, isOtter ? InfixRight : Infix, {"+"});
    add(isOtter ? 400 : 500, isOtter ? InfixRight : Infix, {"*"});
    add(isOtter ? 400 : 500, Infix, {"/"});
    add(500, Infix,
        isOtter ? std::initializer_list<const char*>{"-"}
                : std::initializer_list<const char*>{"@", "\\", "^", "v"});
    add(isOtter ? 500 : 350, Prefix, {"-"});
    add(300, Postfix, {"'"});
}

void Prover9Parser::declare(const std::string& symbol, std::optional<Operator> how) {
    if (how)
        (how->fix == Operator::Fix::Prefix    ? prefixes_
         : how->fix == Operator::Fix::Postfix ? postfixes_
                                              : infixes_)[symbol] = *how;
    else
        for (auto* table : {&infixes_, &prefixes_, &postfixes_})
            table->erase(symbol);
}

void Prover9Parser::copyDeclaration(const std::string& from, const std::string& to) {
    for (auto* table : {&infixes_, &prefixes_, &postfixes_})
        if (table->contains(from))
            (*table)[to] = table->at(from);
}

void Prover9Parser::describeTo(Notation& notation) const {
    notation.infixes = {{"=", {}}, {".", {600, Infix::Grouping::Right}}};
    for (const auto& [symbol, how] : infixes_)
        notation.infixes.try_emplace(symbol, Infix{std::min(how.priority, Infix::relation)});
    for (const auto& [symbol, how] : postfixes_)
        notation.postfixes[symbol] = {how.priority};
}

/// A run of special characters is one symbol. If that is no operator, but starts with one and has only
/// operators after that, as `|-` has, then it is taken apart.
std::size_t Prover9Parser::endOfSpecial(std::size_t offset, std::string& text) const {
    constexpr std::size_t longestSymbol = 16;
    const auto isOperator = [&](const std::string& own) {
        return infixes_.contains(own) || prefixes_.contains(own) || postfixes_.contains(own);
    };
    std::vector<std::size_t> ends;
    for (Character next = foldedAt(text_, offset); isSpecial(next.code) && text.size() < longestSymbol;
         next = foldedAt(text_, offset)) {
        appendCharacter(text, next.code);
        ends.push_back(offset += next.length);
    }
    for (std::size_t length = text.size(); length > 0; --length) {
        const std::string head = text.substr(0, length);
        if (isOperator(head) && (length == text.size() || postfixes_.contains(head) ||
                                 prefixes_.contains(text.substr(length, 1)))) {
            text = head;
            break;
        }
    }
    return ends[text.size() - 1];
}

Prover9Parser::Token Prover9Parser::read(std::size_t offset) const {
    const std::size_t start = offset;
    for (Character next = foldedAt(text_, offset);
         isBlank(next.code) || next.code == '\n' || next.code == '%'; next = foldedAt(text_, offset)) {
        const std::size_t block =
            text_.substr(offset).starts_with("%BEGIN") ? text_.find("END%", offset) : std::string_view::npos;
        offset = block != std::string_view::npos ? block + 4
                 : next.code == '%'              ? std::min(text_.find('\n', offset), text_.size())
                                                 : offset + next.length;
    }
    const Character first = foldedAt(text_, offset);
    Token token{{}, offset, offset, true, first.code == '"', offset > start};
    if (token.isQuoted) {
        std::tie(token.text, token.end) = readQuotedName(text_, offset);
    } else if (isSpecial(first.code)) {
        token.end = endOfSpecial(offset, token.text);
    } else if (continuesName(first.code) || first.code == '$') {
        for (Character next = first; continuesName(next.code) || next.code == '$';
             next = foldedAt(text_, token.end)) {
            appendCharacter(token.text, next.code);
            token.end += next.length;
        }
    } else if (first.length > 0 && (first.code >= 0x80 || std::string_view("()[],.").find(static_cast<char>(
                                                              first.code)) == std::string_view::npos)) {
        throw SyntaxError{offset, "unexpected character " + spell(first.code),
                          "The connectives are - & | -> and <->, and the quantifiers are all and exists."};
    } else {
        token = {first.length > 0 ? std::string(1, static_cast<char>(first.code)) : "",
                 offset,
                 offset + first.length,
                 false,
                 false,
                 offset > start};
    }
    return token;
}

void Prover9Parser::restartAt(std::size_t offset) {
    token_ = {".", offset, offset};
}

void Prover9Parser::skipObject(std::size_t from) {
    const std::size_t stop = text_.find('.', std::max(from, token_.is(".") ? token_.offset : token_.end));
    restartAt(stop == std::string_view::npos ? text_.size() : std::max(stop + 1, token_.end));
}

void Prover9Parser::fail(std::string_view expected) const {
    throw SyntaxError{
        token_.offset,
        fmt::format("expected {}, but found {}", expected,
                    token_.is("") ? "the end of the file"
                                  : describeToken(text_.substr(token_.offset, token_.end - token_.offset))),
        token_.isSymbol
            ? "Each formula ends with a full stop, and an infix symbol has to be declared with op."
            : ""};
}

void Prover9Parser::expect(std::string_view mark) {
    if (!token_.is(mark))
        fail(fmt::format("'{}'", mark));
    advance();
}

// The full stop stays the current token, so that a declaration takes effect before the next token is read.
std::optional<Expression> Prover9Parser::next() {
    advance();
    if (token_.is(""))
        return std::nullopt;
    Expression whole = object(loosestObject);
    if (!token_.is("."))
        fail("an operator or a full stop");
    return whole;
}

Expression Prover9Parser::object(int priority) {
    if (isStackLow())
        return onAFreshStack([&] { return object(priority); });
    const Nesting nesting(depth_, token_.offset);
    Expression left = operand();
    for (int last = 0; token_.isSymbol && !token_.isQuoted;) {
        const Token symbol = token_;
        const auto postfix = postfixes_.find(symbol.text);
        const auto infix = infixes_.find(symbol.text);
        const bool isInfix =
            infix != infixes_.end() && (postfix == postfixes_.end() || startsAnOperand(read(symbol.end)));
        if ((!isInfix && postfix == postfixes_.end()) ||
            (isInfix ? infix : postfix)->second.priority > priority)
            break;
        const Operator how = (isInfix ? infix : postfix)->second;
        if (isInfix && how.priority == last && how.fix != Operator::Fix::InfixLeft)
            throw SyntaxError{
                symbol.offset,
                fmt::format("this can be read in two ways: as (a {0} b) {0} c, or as a {0} (b {0} c)",
                            symbol.text),
                "Add brackets."};
        const std::size_t offset = left.offset;
        std::vector<Expression> parts;
        parts.push_back(std::move(left));
        // A long disjunction or conjunction is read as one, so that its length is no nesting.
        const bool isChain =
            isInfix && how.fix == Operator::Fix::InfixRight && (symbol.text == "|" || symbol.text == "&");
        do {
            advance();
            if (isInfix)
                parts.push_back(
                    object(how.priority - (how.fix == Operator::Fix::InfixRight && !isChain ? 0 : 1)));
        } while (isChain && token_.isSymbol && token_.text == symbol.text);
        left = Expression::application(symbol.text, std::move(parts), offset);
        last = isInfix ? how.priority : last;
    }
    return left;
}

Expression Prover9Parser::operand() {
    const Token first = token_;
    if (first.is("["))
        return list();
    if (first.is("(")) {
        advance();
        Expression inner = object(loosestObject);
        expect(")");
        return inner;
    }
    if (!first.isSymbol)
        fail("a term or a formula");
    advance();
    if (!first.isQuoted && (first.text == forAll_ || first.text == exists_) && token_.isSymbol)
        return quantified(first.text == forAll_ ? Formula::Kind::ForAll : Formula::Kind::Exists);
    std::vector<Expression> parts;
    const auto prefix = first.isQuoted ? prefixes_.end() : prefixes_.find(first.text);
    if (token_.is("(") && (prefix == prefixes_.end() || !token_.afterBlank)) {
        parts = arguments();
    } else if (prefix != prefixes_.end() && startsAnOperand(token_)) {
        parts.push_back(object(prefix->second.priority));
    }
    Expression made = Expression::application(first.text, std::move(parts), first.offset);
    made.isQuoted = first.isQuoted;
    return made;
}

Expression Prover9Parser::quantified(Formula::Kind kind) {
    if (isStackLow())
        return onAFreshStack([&] { return quantified(kind); });
    const Nesting nesting(depth_, token_.offset);
    const Token variable = token_;
    advance();
    const Token after = token_.isSymbol ? read(token_.end) : Token{};
    const bool isAnother = isOtter_ && token_.isSymbol && continuesName(characterAt(token_.text, 0).code) &&
                           token_.text != forAll_ && token_.text != exists_ && after.afterBlank &&
                           startsAnOperand(after) && (!infixes_.contains(after.text) || after.text == "-");
    Expression made = Expression::around(kind, isAnother ? quantified(kind) : object(priorityOfQuantifiers),
                                         variable.offset);
    made.name = variable.text;
    return made;
}

std::vector<Expression> Prover9Parser::arguments() {
    std::vector<Expression> items;
    do {
        advance();
        items.push_back(object(loosestObject));
    } while (token_.is(","));
    expect(")");
    return items;
}

Expression Prover9Parser::list() {
    constexpr int tighterThanOr = 789;
    const std::size_t offset = token_.offset;
    std::vector<Expression> items;
    for (advance(); !token_.is("]") && (items.empty() || token_.is(","));) {
        if (!items.empty())
            advance();
        items.push_back(object(tighterThanOr));
    }
    Expression rest = Expression::application("[]", {}, offset);
    if (token_.isSymbol && (token_.text == ":" || token_.text == "|")) {
        advance();
        rest = object(tighterThanOr);
    }
    expect("]");
    for (; !items.empty(); items.pop_back()) {
        std::vector<Expression> pair;
        pair.push_back(std::move(items.back()));
        pair.push_back(std::move(rest));
        rest = Expression::application(".", std::move(pair), offset);
    }
    return rest;
}

} // namespace konnex
