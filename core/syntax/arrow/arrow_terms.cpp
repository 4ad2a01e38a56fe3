#include "core/syntax/arrow/arrow_terms.h"

#include "core/platform/stack.h"
#include "core/syntax/lexing.h"
#include "core/syntax/unicode.h"

#include <fmt/format.h>

namespace konnex {

void ArrowTermParser::restartAt(std::size_t offset) {
    openBrackets_.clear();
    variables_.take();
    lastBreak_ = 0;
    signed_ = inFormula_ = false;
    token_ = lexer_.read(offset);
}

void ArrowTermParser::advance() {
    token_ = peek();
    if (!openBrackets_.empty())
        skipLineEnds();
}

void ArrowTermParser::skipLineEnds() {
    for (; token_.kind == ArrowToken::Kind::EndOfLine; token_ = peek())
        lastBreak_ = token_.offset;
}

bool ArrowTermParser::accept(std::string_view mark) {
    if (!token_.is(mark))
        return false;
    advance();
    return true;
}

void ArrowTermParser::fail(std::string_view expected, std::string mend) const {
    throw SyntaxError{token_.offset,
                      fmt::format("expected {}, but found {}", expected,
                                  token_.endsLine() ? token_.described()
                                                    : describeToken(lexer_.text().substr(
                                                          token_.offset, token_.end - token_.offset))),
                      std::move(mend)};
}

void ArrowTermParser::openBracket() {
    openBrackets_.push_back(token_.offset);
    advance();
}

void ArrowTermParser::closeBracket(std::string_view mark) {
    if (!token_.is(mark)) {
        const std::size_t opened = openBrackets_.back();
        if (token_.kind == ArrowToken::Kind::EndOfFile || lastBreak_ > opened)
            throw SyntaxError{opened, "this bracket is never closed", fmt::format("Add a '{}'.", mark)};
        const bool operand = token_.kind != ArrowToken::Kind::Mark;
        fail(fmt::format("',' or '{}'", mark),
             operand ? "Put a comma between arguments. An infix symbol has to be declared with @infix."
                     : fmt::format("A '{}' is probably missing before this.", mark));
    }
    openBrackets_.pop_back();
    advance();
}

const Infix* ArrowTermParser::infixHere() const {
    if (!isInfix(token_) || (inFormula_ && depth_ == 1 && !connectiveOf(token_).empty()))
        return nullptr;
    const Infix* infix = notation_->infix(token_.text);
    if (!openBrackets_.empty())
        return infix;
    if (token_.is(".") && peek().endsLine())
        return nullptr;
    if (signed_ && token_.afterBlank && (token_.is("+") || token_.is("-")))
        return nullptr;
    return infix;
}

Term ArrowTermParser::term() {
    if (isStackLow())
        return onAFreshStack([&] { return term(); });
    const Nesting nesting(depth_, token_.offset);
    OperatorStack waiting(*terms_);
    for (;;) {
        const Term operand = primary();
        const Infix* infix = infixHere();
        if (infix == nullptr)
            return waiting.finish(operand);
        waiting.push(operand, token_.text, *infix, token_.offset);
        advance();
    }
}

Term ArrowTermParser::atom() {
    const std::size_t start = token_.offset;
    if (token_.endsLine() ||
        (token_.kind == ArrowToken::Kind::Mark && !token_.is("(") && !token_.is("[") && !token_.is("-")))
        fail("an atom");
    lastApplication_ = {};
    const Term atom = term();
    if (atom == lastApplication_ && isNamedLikeEquality(*terms_, atom))
        return asOrdinaryAtom(*terms_, atom);
    if (atom.isVariable())
        throw SyntaxError{start, "a variable cannot stand as an atom",
                          "The names u to z are variables. Use another name, or put this one in quotes."};
    if (terms_->isInteger(atom))
        throw SyntaxError{start, "a number cannot stand as an atom"};
    if (foldedAt(lexer_.text(), start).code == '\'')
        return atom;
    if (terms_->is(atom, ".", 2))
        throw SyntaxError{start, "a list cannot stand as an atom", "Write each clause on a line of its own."};
    for (const std::string_view operation : {"+", "-", "*", "/", "mod"})
        if (terms_->is(atom, operation, 2) || terms_->is(atom, operation, 1))
            throw SyntaxError{start, "an arithmetic expression cannot stand as an atom",
                              "A name cannot hold a hyphen: write part_of or PartOf."};
    return atom;
}

Term ArrowTermParser::primary() {
    if (token_.kind == ArrowToken::Kind::Name || token_.kind == ArrowToken::Kind::Quoted)
        return application();
    if (token_.is("["))
        return list();
    if (token_.is("-"))
        return negative();
    if (token_.is("(")) {
        openBracket();
        const Term inner = term();
        closeBracket(")");
        return inner;
    }
    if (token_.kind != ArrowToken::Kind::Integer) {
        if (!openBrackets_.empty() && (token_.kind == ArrowToken::Kind::EndOfFile || token_.is("<-")))
            closeBracket(")");
        fail("a term");
    }
    const Term number = terms_->integer(token_.text);
    advance();
    return number;
}

Term ArrowTermParser::application() {
    const ArrowToken name = token_;
    const bool variable = name.kind == ArrowToken::Kind::Name &&
                          (notation_->isVariable(name.text) ||
                           (inFormula_ && !peek().is("(") && variables_.has(terms_->symbols(), name.text)));
    advance();
    if (variable && token_.is("(") && !token_.afterBlank)
        throw SyntaxError{name.offset, fmt::format("the variable {} cannot take arguments", name.text),
                          "The names u to z are variables. Use another name, or put this one in quotes."};
    if (variable)
        return variables_.lookUp(terms_->symbols(), name.text);
    std::vector<Term> arguments;
    if (token_.is("(")) {
        openBracket();
        if (token_.is(")"))
            fail("an argument", "Leave the brackets out where there are no arguments.");
        do
            arguments.push_back(term());
        while (accept(","));
        closeBracket(")");
    }
    return lastApplication_ = terms_->make(
               terms_->symbols().intern(name.text, static_cast<std::uint32_t>(arguments.size())), arguments);
}

Term ArrowTermParser::list() {
    openBracket();
    std::vector<Term> items;
    if (!token_.is("]")) {
        do
            items.push_back(term());
        while (accept(","));
    }
    const Term rest = !items.empty() && accept("|") ? term() : terms_->make("nil");
    closeBracket("]");
    return listOf(*terms_, ".", items, rest);
}

Term ArrowTermParser::negative() {
    if (isStackLow())
        return onAFreshStack([&] { return negative(); });
    const Nesting nesting(depth_, token_.offset);
    advance();
    if (token_.kind != ArrowToken::Kind::Integer)
        return terms_->make("-", {primary()});
    const Term number = terms_->integer("-" + token_.text);
    advance();
    return number;
}

} // namespace konnex
