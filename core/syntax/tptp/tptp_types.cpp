// The part of the parser that reads what only `tff` has.

#include "core/syntax/tptp/tptp_parser.h"

namespace konnex {

std::string TptpParser::sort() {
    const TptpToken name = token_;
    if (name.is("!") || (name.kind == TptpToken::Kind::Defined && name.text != TptpSorts::individual))
        throw SyntaxError{name.offset,
                          (name.is("!") ? "polymorphism" : name.text + " as a sort") +
                              std::string(" is not supported"),
                          "Konnex has plain sorts only, and no TPTP arithmetic.", Fault::Unsupported};
    if (!name.isName() && name.kind != TptpToken::Kind::Defined)
        fail("a sort");
    sorts_->expectSort(name.text, name.offset);
    advance();
    return name.text;
}

bool TptpParser::acceptDefined(std::string_view word) {
    if (token_.kind != TptpToken::Kind::Defined || token_.text != word)
        return false;
    advance();
    return true;
}

void TptpParser::typeDeclaration() {
    std::size_t open = 0;
    const auto passBrackets = [&] {
        for (; accept("("); ++open) {
        }
        for (; open > 0 && accept(")"); --open) {
        }
    };
    passBrackets();
    const TptpToken name = token_;
    if (!name.isName())
        fail("the name of a sort or a symbol");
    advance();
    expect(":");

    TptpSorts::Signature signature;
    for (bool isLast = false;;) {
        passBrackets();
        if (signature.arguments.empty() && acceptDefined("$tType")) {
            signature.result = "$tType";
            break;
        }
        const bool isAtom = acceptDefined(TptpSorts::truthValue);
        signature.result = isAtom ? std::string(TptpSorts::truthValue) : sort();
        passBrackets();
        if (isAtom || isLast || (signature.arguments.empty() && !token_.is("*") && !token_.is(">")))
            break;
        signature.arguments.push_back(signature.result);
        if (isLast = !accept("*"); isLast)
            expect(">");
    }
    passBrackets();
    if (token_.is("*") || token_.is(">"))
        throw SyntaxError{token_.offset, "this type is beyond plain sorts, and is not supported", "",
                          Fault::Unsupported};
    if (open > 0)
        expect(")");
    if (signature.result == "$tType")
        sorts_->declareSort(name.text);
    else
        sorts_->declare(name.text, std::move(signature), name.offset);
}

Formula TptpParser::distinctness(std::size_t offset) {
    constexpr std::size_t mostDistinct = 500;
    std::vector<Term> members;
    std::vector<Formula> parts{Formula::truth(true)};
    expect("(");
    do {
        const Term member = term();
        for (const Term earlier : members)
            parts.push_back(Formula::negation(Formula::ofAtom(terms_->make("=", {earlier, member}), offset)));
        members.push_back(member);
        if (members.size() > mostDistinct)
            throw SyntaxError{offset, "$distinct is not supported with more than 500 terms", "",
                              Fault::Unsupported};
    } while (accept(","));
    expect(")");
    parts.erase(parts.begin(), parts.begin() + (parts.size() > 1 ? 1 : 0));
    return Formula::junction(Formula::Kind::And, std::move(parts));
}

} // namespace konnex
