#pragma once

#include "core/syntax/document.h"

#include <functional>

namespace konnex {

/// Translates definite clause grammars. Its functions throw SyntaxError, with the offset 0.
class GrammarRules {
public:
    /// `fresh` makes a new variable.
    GrammarRules(TermBank& terms, std::function<Term()> fresh) : terms_(&terms), fresh_(std::move(fresh)) {}

    /// The head and the body of the clause for `left --> right`.
    std::pair<Term, Term> clause(Term left, Term right);
    /// The goal that says that `phrase` spans the words from one list to another.
    Term goal(Term phrase, Term from, Term to);

private:
    Term nonterminal(Term phrase, Term from, Term to);
    /// A list or a string in front of `rest`. Null if `phrase` is neither.
    Term terminals(Term phrase, Term rest);
    Term both(Term first, Term second) { return terms_->make(",", {first, second}); }
    Term same(Term first, Term second) { return terms_->make("=", {first, second}); }

    TermBank* terms_;
    std::function<Term()> fresh_;
    int depth_ = 0;
};

} // namespace konnex
