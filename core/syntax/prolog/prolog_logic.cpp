#include "core/syntax/prolog/prolog_logic.h"

#include "core/logic/term_walk.h"
#include "core/syntax/prolog/prolog_purity.h"
#include "core/syntax/prolog/prolog_reserved.h"

#include <fmt/format.h>

namespace konnex {

namespace {

// These two throw what keeps an atom out of logic.
Term pureAtom(const PrologSentence& sentence, Term atom, bool concluded) {
    const TermBank& terms = *sentence.terms;
    if (concluded && isTakenByLogic(terms, atom))
        sentence.refuse(atom,
                        fmt::format("this clause redefines {}/{}", terms.name(atom), terms.arity(atom)));
    forEachSubterm(terms, atom, [&](Term part) {
        if (terms.hasKind(part, SymbolKind::Float))
            sentence.refuse(part, "this clause has a float");
        return true;
    });
    return atom;
}

Term pureCondition(PrologSentence& sentence, Term written) {
    TermBank& terms = *sentence.terms;
    std::size_t negations = 0;
    for (; terms.is(written, "\\+", 1) || terms.is(written, "not", 1); ++negations)
        written = terms.argument(written, 0);
    if (terms.is(written, "phrase", 2))
        written = sentence.inGrammar([&](GrammarRules& rules) {
            return rules.goal(terms.argument(written, 0), terms.argument(written, 1), terms.make("[]"));
        });
    if (!terms.hasKind(written, SymbolKind::Plain))
        sentence.refuse(written, "this clause calls a variable");
    if (isControl(terms, written))
        sentence.refuse(written,
                        terms.is(written, "!", 0)
                            ? "this clause has a cut"
                            : fmt::format("this clause has a goal built with '{}'", terms.name(written)));
    if (const Term part = firstNonArithmeticIn(terms, written); !part.isNull())
        sentence.refuse(
            part, fmt::format(
                      "this clause has {} in arithmetic, where logic has only integers with + - * // and mod",
                      terms.name(part)));
    if (terms.is(written, "Diff", 2))
        sentence.refuse(written, "this clause calls 'Diff'/2, which is a primitive in logic");
    if (terms.is(written, "dif", 2))
        written = terms.make("Diff", {terms.argument(written, 0), terms.argument(written, 1)});
    for (pureAtom(sentence, written, false); negations > 0; --negations)
        written = terms.make("not", {written});
    return written;
}

} // namespace

Statement statementOf(PrologSentence& sentence, Term head, Term body) {
    const TermBank& terms = *sentence.terms;
    Statement statement;
    statement.place = sentence.placeOf();
    statement.role = head.isNull() ? Role::Denial : Role::Assumption;
    const auto add = [&](Term written, Term atom, Side side) {
        statement.literals.push_back({{atom, side}, {}, sentence.placeOf(written).offset});
    };
    for (const Term conjunct : conjunctsOf(terms, body))
        if (!conjunct.isVariable() && !terms.hasKind(conjunct, SymbolKind::Plain))
            sentence.refuse(conjunct, "a number or a string cannot be called");
    try {
        if (!head.isNull())
            add(head, pureAtom(sentence, head, true), Side::Conclusion);
        for (const Term conjunct : conjunctsOf(terms, body))
            if (!terms.is(conjunct, "true", 0))
                add(conjunct, pureCondition(sentence, conjunct), Side::Condition);
    } catch (SyntaxError& impurity) {
        statement.impurity = std::move(impurity);
    }
    statement.variables = sentence.parser.variables().take();
    return statement;
}

} // namespace konnex
