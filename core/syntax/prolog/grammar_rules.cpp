#include "core/syntax/prolog/grammar_rules.h"

#include "core/platform/stack.h"
#include "core/syntax/lexing.h"
#include "core/syntax/prolog/prolog_terms.h"

namespace konnex {

std::pair<Term, Term> GrammarRules::clause(Term left, Term right) {
    const Term to = fresh_();
    if (terms_->is(left, ",", 2)) { // The words after the comma are pushed back.
        const Term from = fresh_();
        const Term middle = fresh_();
        return {nonterminal(terms_->argument(left, 0), from, to),
                both(goal(right, from, middle), goal(terms_->argument(left, 1), to, middle))};
    }
    // Words at the start go into the head, where the index sees them.
    if (const Term words = terminals(right, to); !words.isNull() && words != to)
        return {nonterminal(left, words, to), terms_->make("true")};
    const Term from = fresh_();
    if (const Term words = terms_->is(right, ",", 2) ? terminals(terms_->argument(right, 0), from) : Term{};
        !words.isNull())
        return {nonterminal(left, words, to), goal(terms_->argument(right, 1), from, to)};
    return {nonterminal(left, from, to), goal(right, from, to)};
}

Term GrammarRules::goal(Term phrase, Term from, Term to) {
    if (isStackLow())
        return onAFreshStack([&] { return goal(phrase, from, to); });
    const Nesting nesting(depth_, 0);
    const auto part = [&](std::size_t position) { return terms_->argument(phrase, position); };
    if (phrase.isVariable())
        return terms_->make("phrase", {phrase, from, to});
    if (const Term words = terminals(phrase, to); !words.isNull())
        return same(from, words);
    if (terms_->is(phrase, ",", 2) || terms_->is(phrase, "->", 2) || terms_->is(phrase, "*->", 2)) {
        const Term middle = fresh_();
        return terms_->make(terms_->name(phrase), {goal(part(0), from, middle), goal(part(1), middle, to)});
    }
    if (terms_->is(phrase, ";", 2) || terms_->is(phrase, "|", 2))
        return terms_->make(";", {goal(part(0), from, to), goal(part(1), from, to)});
    if (terms_->is(phrase, "\\+", 1))
        return both(terms_->make("\\+", {goal(part(0), from, fresh_())}), same(from, to));
    if (terms_->is(phrase, "{}", 1))
        return both(part(0), same(from, to));
    if (terms_->is(phrase, "{}", 0))
        return same(from, to);
    if (terms_->is(phrase, ":", 2))
        return terms_->make(":", {part(0), goal(part(1), from, to)});
    if (terms_->is(phrase, "!", 0))
        return both(phrase, same(from, to));
    return nonterminal(phrase, from, to);
}

Term GrammarRules::nonterminal(Term phrase, Term from, Term to) {
    if (!terms_->hasKind(phrase, SymbolKind::Plain) || terms_->is(phrase, "[|]", 2))
        throw SyntaxError{0, "a grammar rule is made of names, lists of words, and goals in braces"};
    std::vector<Term> arguments(terms_->arguments(phrase).begin(), terms_->arguments(phrase).end());
    arguments.insert(arguments.end(), {from, to});
    return terms_->make(terms_->symbols().intern(terms_->name(phrase), terms_->arity(phrase) + 2), arguments);
}

Term GrammarRules::terminals(Term phrase, Term rest) {
    if (terms_->hasKind(phrase, SymbolKind::DistinctObject))
        phrase = codesOf(*terms_, terms_->name(phrase));
    std::vector<Term> words;
    for (; terms_->is(phrase, "[|]", 2); phrase = terms_->argument(phrase, 1))
        words.push_back(terms_->argument(phrase, 0));
    return terms_->is(phrase, "[]", 0) ? listOf(*terms_, "[|]", words, rest) : Term{};
}

} // namespace konnex
