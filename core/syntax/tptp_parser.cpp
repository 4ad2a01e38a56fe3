#include "core/syntax/tptp_parser.h"

#include <fmt/core.h>

namespace konnex {

using Kind = TptpToken::Kind;

void TptpParser::restartAt(std::size_t offset) {
    variables_.take();
    token_ = readTptpToken(text_, offset);
}

bool TptpParser::accept(std::string_view mark) {
    if (!token_.is(mark))
        return false;
    advance();
    return true;
}

void TptpParser::expect(std::string_view mark) {
    if (!accept(mark))
        fail(fmt::format("'{}'", mark),
             token_.is("-") ? "A name with a hyphen needs quotes: 'part-of'." : "");
}

void TptpParser::fail(std::string_view expected, std::string mend) const {
    throw SyntaxError{token_.offset, fmt::format("expected {}, but found {}", expected, token_.described()),
                      std::move(mend)};
}

bool TptpParser::clause(Statement& statement) {
    bool saysSomething = true;
    std::size_t open = 0;
    do {
        for (; accept("("); ++open) {
        }
        const auto offset = static_cast<std::uint32_t>(token_.offset);
        if (const Literal next = literal(); !next.atom.isNull())
            statement.literals.push_back({next, {}, offset});
        else if (next.side == Side::Conclusion)
            saysSomething = false;
        for (; open > 0 && accept(")"); --open) {
        }
    } while (accept("|"));
    if (token_.is("&") || token_.is("=>") || token_.is("<=") || token_.is("<=>"))
        fail("'|' or the end of the clause", "A cnf clause is a disjunction. Other connectives need fof.");
    if (open > 0)
        expect(")");
    statement.variables = variables_.take();
    return saysSomething;
}

void TptpParser::conjunction(Statement& statement) {
    do {
        const std::size_t offset = token_.offset;
        const Literal next = literal();
        if (next.atom.isNull())
            throw SyntaxError{offset, "a goal is made of atoms, not truth values"};
        statement.literals.push_back(
            {{next.atom, opposite(next.side)}, {}, static_cast<std::uint32_t>(offset)});
    } while (accept("&") || accept(","));
    statement.variables = variables_.take();
}

Literal TptpParser::literal() {
    const Nesting nesting(depth_, token_.offset);
    if (!accept("~"))
        return atomicFormula();
    const bool bracketed = accept("(");
    const Literal negated = literal();
    if (bracketed)
        expect(")");
    return {negated.atom, opposite(negated.side)};
}

Literal TptpParser::atomicFormula() {
    if (token_.kind == Kind::Defined && (token_.text == "$true" || token_.text == "$false")) {
        const Side truth = token_.text == "$true" ? Side::Conclusion : Side::Condition;
        advance();
        return {{}, truth};
    }
    const TptpToken first = token_;
    const Term left = term();
    if (token_.is("=") || token_.is("!=")) {
        const Side side = token_.is("=") ? Side::Conclusion : Side::Condition;
        advance();
        return {terms_->make("=", {left, term()}), side};
    }
    if (!first.isName())
        throw SyntaxError{
            first.offset, first.described() + " cannot stand as an atom",
            first.kind == Kind::Variable ? "A predicate starts with a small letter, or is quoted." : ""};
    return {left, Side::Conclusion};
}

Term TptpParser::term() {
    const Nesting nesting(depth_, token_.offset);
    const TptpToken head = token_;
    if (head.kind == Kind::Mark || head.kind == Kind::EndOfFile)
        fail("a term");
    if (head.kind == Kind::Defined)
        throw SyntaxError{head.offset,
                          fmt::format("{} is not supported: Konnex has no TPTP arithmetic or other "
                                      "defined symbols",
                                      head.text)};
    if (head.kind == Kind::Number && head.text.find_first_of("./eE") != std::string::npos)
        throw SyntaxError{head.offset,
                          "rational and real numbers are not supported: Konnex has no TPTP arithmetic"};
    advance();
    if (head.kind == Kind::Variable && token_.is("("))
        throw SyntaxError{head.offset, fmt::format("the variable {} cannot take arguments", head.text),
                          "A predicate or function starts with a small letter, or is quoted."};
    if (head.kind == Kind::Variable)
        return variables_.lookUp(terms_->symbols(), head.text);
    if (head.kind == Kind::Number)
        return terms_->integer(std::string_view(head.text).substr(head.text[0] == '+' ? 1 : 0));
    if (head.kind == Kind::DistinctObject)
        return terms_->make(terms_->symbols().intern(head.text, 0, SymbolKind::DistinctObject));
    std::vector<Term> arguments;
    if (accept("(")) {
        do
            arguments.push_back(term());
        while (accept(","));
        expect(")");
    }
    // A predicate that is merely called '=' is not equality.
    const SymbolKind kind = head.text == "=" ? SymbolKind::Internal : SymbolKind::Plain;
    return terms_->make(
        terms_->symbols().intern(head.text, static_cast<std::uint32_t>(arguments.size()), kind), arguments);
}

} // namespace konnex
