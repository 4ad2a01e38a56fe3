#include "core/syntax/prolog_terms.h"

#include "core/syntax/lexing.h"
#include "core/syntax/unicode.h"

#include <fmt/core.h>

namespace konnex {
namespace {

constexpr int argumentPriority = 999;
constexpr int sentencePriority = 1200;

bool isSymbolic(char32_t code) {
    return code < 0x80 &&
           std::string_view("+-*/\\^<>=~:.?@#&$").find(static_cast<char>(code)) != std::string_view::npos;
}

int prefixPriorityOf(std::string_view name) {
    if (name == ":-" || name == "?-")
        return sentencePriority;
    if (name == "dynamic" || name == "discontiguous" || name == "table")
        return 1150;
    return name == "\\+" ? 900 : name == "-" ? 200 : 0;
}

} // namespace

std::map<std::string, Infix, std::less<>> prologInfixes() {
    using enum Infix::Grouping;
    std::map<std::string, Infix, std::less<>> infixes{
        {":-", {1200}},       {"-->", {1200}},     {";", {1100, Right}}, {"->", {1050, Right}},
        {",", {1000, Right}}, {"+", {500, Left}},  {"-", {500, Left}},   {"*", {400, Left}},
        {"/", {400, Left}},   {"//", {400, Left}}, {"mod", {400, Left}}, {"rem", {400, Left}},
        {"**", {200}},        {"^", {200, Right}}, {":", {200, Right}}};
    for (const char* relation : {"=", "\\=", "==", "\\==", "@<", "@>", "@=<", "@>=", "=..", "is",
                                 "=:=", "=\\=", "<", ">", "=<", ">="})
        infixes[relation] = {};
    return infixes;
}

void PrologTermParser::restartAt(std::size_t offset) {
    variables_.take();
    offsets_.clear();
    token_.end = offset;
    advance();
}

void PrologTermParser::readRun(bool (*continues)(char32_t)) {
    for (Character next = foldedAt(text_, token_.end); continues(next.code);
         next = foldedAt(text_, token_.end)) {
        appendCharacter(token_.text, next.code);
        token_.end += next.length;
    }
    token_.text = plainName(token_.text);
}

void PrologTermParser::advance() {
    const std::size_t start = skipBlanksAndComments(text_, token_.end, "%");
    token_ = {Token::Kind::Atom, "", start, start};
    const Character first = foldedAt(text_, start);
    const char32_t second = foldedAt(text_, start + first.length).code;
    if (first.length == 0) {
        token_.kind = Token::Kind::EndOfFile;
    } else if (first.code == '\'') {
        token_.kind = Token::Kind::Quoted;
        std::tie(token_.text, token_.end) = readQuotedName(text_, start, Escapes::Prolog);
    } else if (isDigit(first.code)) {
        token_.kind = Token::Kind::Integer;
        readRun([](char32_t code) { return isDigit(code); });
        const char32_t after = foldedAt(text_, token_.end).code;
        if (after == '\'' || isLetter(after) ||
            (after == '.' && isDigit(foldedAt(text_, token_.end + 1).code)))
            throw SyntaxError{start, "only whole numbers in decimal are supported"};
    } else if (isLetter(first.code) || first.code == '_') {
        token_.kind = first.code == '_' || isCapital(first.code) ? Token::Kind::Variable : Token::Kind::Atom;
        readRun(continuesName);
    } else if (first.code == '.' && (second == 0 || second == '\n' || second == '%' || isBlank(second))) {
        token_ = {Token::Kind::FullStop, ".", start, start + first.length};
    } else if (isSymbolic(first.code)) {
        readRun(isSymbolic);
    } else if (first.code == '"') {
        throw SyntaxError{start, "strings are not supported", "Use an atom in single quotes, or a list."};
    } else {
        token_.kind = first.code == '!' || first.code == ';' ? Token::Kind::Atom : Token::Kind::Mark;
        appendCharacter(token_.text, first.code);
        token_.end += first.length;
    }
}

bool PrologTermParser::accept(std::string_view mark) {
    if (!token_.is(mark))
        return false;
    advance();
    return true;
}

void PrologTermParser::expect(std::string_view mark) {
    if (!accept(mark))
        fail(fmt::format("'{}'", mark));
}

void PrologTermParser::fail(std::string_view expected) const {
    throw SyntaxError{token_.offset,
                      fmt::format("expected {}, but found {}", expected,
                                  atEndOfFile() ? "the end of the file" : describeToken(token_.text)),
                      token_.text == "<-" ? "Prolog's arrow is :- and a file in arrow notation ends in .kx"
                                          : ""};
}

Term PrologTermParser::sentence(bool stopIsOptional) {
    const Term whole = term(sentencePriority);
    if (token_.kind != Token::Kind::FullStop && !(stopIsOptional && atEndOfFile()))
        fail("an operator or the full stop that ends a clause");
    return whole;
}

std::size_t PrologTermParser::offsetOf(Term part, std::size_t otherwise) const {
    const auto found = offsets_.find(part);
    return found == offsets_.end() ? otherwise : found->second;
}

Term PrologTermParser::term(int loosest) {
    const Nesting nesting(depth_, token_.offset);
    OperatorStack waiting(*terms_);
    for (int room = loosest;;) {
        const Term operand = primary(room);
        const auto infix =
            token_.kind == Token::Kind::Atom || token_.is(",") ? infixes_.find(token_.text) : infixes_.end();
        if (infix == infixes_.end() || infix->second.priority > loosest)
            return waiting.finish(operand);
        waiting.push(operand, token_.text, infix->second, token_.offset);
        room = infix->second.priority;
        advance();
    }
}

Term PrologTermParser::primary(int loosest) {
    const Token first = token_;
    if (first.kind == Token::Kind::Atom || first.kind == Token::Kind::Quoted) {
        const Term made = named(loosest);
        offsets_.try_emplace(made, first.offset);
        return made;
    }
    if (first.is("["))
        return list();
    if (first.kind != Token::Kind::Variable && first.kind != Token::Kind::Integer && !first.is("("))
        fail("a term");
    advance();
    if (first.kind == Token::Kind::Variable && token_.is("("))
        throw SyntaxError{first.offset, fmt::format("the variable {} cannot take arguments", first.text),
                          "In Prolog a predicate starts with a small letter."};
    if (!first.is("("))
        return first.kind == Token::Kind::Integer ? terms_->integer(first.text)
                                                  : variables_.lookUp(terms_->symbols(), first.text);
    const Term inner = term(sentencePriority);
    expect(")");
    return inner;
}

Term PrologTermParser::named(int loosest) {
    const Token name = token_;
    advance();
    const bool adjacent = token_.offset == name.end;
    std::vector<Term> arguments;
    if (adjacent && accept("(")) {
        do
            arguments.push_back(term(argumentPriority));
        while (accept(","));
        expect(")");
    } else if (name.kind == Token::Kind::Atom && name.text == "-" && adjacent &&
               token_.kind == Token::Kind::Integer) {
        const Term number = terms_->integer("-" + token_.text);
        advance();
        return number;
    } else if (const int priority = name.kind == Token::Kind::Atom ? prefixPriorityOf(name.text) : 0;
               priority > 0) {
        const bool operandFollows = token_.kind == Token::Kind::Mark ? token_.is("(") || token_.is("[")
                                    : token_.kind == Token::Kind::Atom
                                        ? !infixes_.contains(token_.text) || token_.text == "-"
                                        : token_.kind < Token::Kind::Mark;
        if (operandFollows)
            arguments.push_back(term(std::min(priority, loosest)));
    }
    return terms_->make(terms_->symbols().intern(name.text, static_cast<std::uint32_t>(arguments.size())),
                        arguments);
}

Term PrologTermParser::list() {
    advance();
    std::vector<Term> items;
    if (!token_.is("]")) {
        do
            items.push_back(term(argumentPriority));
        while (accept(","));
    }
    const Term rest = !items.empty() && accept("|") ? term(argumentPriority) : terms_->make("[]");
    expect("]");
    return listOf(*terms_, "[|]", items, rest);
}

} // namespace konnex
