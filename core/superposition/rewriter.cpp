#include "core/superposition/rewriter.h"

// Ordered rewriting (Bachmair, Dershowitz and Plaisted 1989): an instance of one side of an equation is
// replaced by the same instance of the other, if that is smaller.

#include "core/logic/subterms.h"
#include "core/logic/term_walk.h"

#include <cassert>
#include <utility>

namespace konnex {

bool Rewriter::canReplace(Term equation, bool reversed) {
    const Term left = terms_->side(equation, reversed);
    const Term right = terms_->side(equation, !reversed);
    return !left.isVariable() && !ordering_->isGreater(right, left) &&
           std::ranges::all_of(variablesOf(*terms_, right),
                               [&](Term variable) { return occursIn(*terms_, variable, left); });
}

void Rewriter::add(ClauseId clause, Term equation) {
    Term earlier;
    for (const bool reversed : {false, true}) {
        if (!canReplace(equation, reversed))
            continue;
        const Term rule =
            normalised(*terms_, terms_->make(equalitySymbol, std::array{terms_->side(equation, reversed),
                                                                        terms_->side(equation, !reversed)}));
        if (rule == std::exchange(earlier, rule))
            continue;
        const Term left = terms_->side(rule, false);
        const Term right = terms_->side(rule, true);
        held_.push_back(right);
        const bool oriented = ordering_->isGreater(left, right);
        hasHadAnUnorientedRule_ = hasHadAnUnorientedRule_ || !oriented;
        rules_.insert({&left, 1},
                      {clause, right, terms_->size(left),
                       static_cast<std::uint32_t>(variablesOf(*terms_, left).size()), reversed, oriented});
    }
}

void Rewriter::remove(ClauseId clause, Term equation) {
    for (const Term side : terms_->arguments(equation))
        rules_.erase({&side, 1}, clause);
}

Term Rewriter::normalAtom(Term atom, bool lone) {
    if (rules_.date() == 0)
        return atom;
    if (!lone || !terms_->isEquation(atom))
        return withNormalArguments(atom, 0);
    std::array sides{terms_->side(atom, false), terms_->side(atom, true)};
    for (const std::size_t i : {0U, 1U}) {
        const Term result = normal(sides[i], 0);
        // Once the side has become smaller, no rule is too large for it.
        if (result == sides[i] || withNormalArguments(sides[i], 0) != sides[i])
            sides[i] = result;
        else if (const std::optional<Redex> redex = redexAt(sides[i], 0, sides[1 - i]))
            sides[i] = normal(redex->result, 0);
    }
    return terms_->make(equalitySymbol, sides);
}

Term Rewriter::normal(Term term, std::uint32_t depth) {
    const Term given = term;
    while (!term.isVariable() && depth + terms_->size(term) <= largestClause) {
        const Memo memo =
            term.isApplication() && term.number() < memos_.size() ? memos_[term.number()] : Memo{};
        if (memo.date > 0 && memo.normal != term) {
            term = memo.normal;
            continue;
        }
        if (memo.date == rules_.date())
            break;
        const Term inner = withNormalArguments(term, depth);
        if (terms_->size(inner) > largestClause)
            return inner;
        const std::optional<Redex> redex = redexAt(inner, inner == term ? memo.date : 0);
        term = redex ? redex->result : inner;
        if (!redex)
            break;
    }
    for (const Term known : {given, term}) {
        if (!known.isApplication())
            continue;
        if (known.number() >= memos_.size())
            memos_.resize(known.number() + known.number() / 2 + 1);
        memos_[known.number()] = {term, rules_.date()};
    }
    return term;
}

Term Rewriter::withNormalArguments(Term term, std::uint32_t depth) {
    const std::uint32_t arity = terms_->arity(term);
    bool changed = false;
    for (std::uint32_t i = 0; i < arity; ++i) {
        const Term argument = terms_->argument(term, i);
        const Term result = argument.isVariable() ? argument : normal(argument, depth + 1);
        stack_.push_back(result);
        changed = changed || result != argument;
    }
    if (changed)
        term = terms_->make(terms_->symbol(term), std::span(stack_).last(arity));
    stack_.resize(stack_.size() - arity);
    return term;
}

std::optional<Rewriter::Redex> Rewriter::redexIn(Term atom, bool lone) {
    for (std::uint32_t i = 0; i < terms_->arity(atom) && rules_.date() > 0; ++i) {
        const Term argument = terms_->argument(atom, i);
        if (normal(argument, 0) == argument)
            continue;
        if (std::optional<Redex> redex = redexIn(argument, false))
            return redex;
        if (std::optional<Redex> redex =
                redexAt(argument, 0, lone && terms_->isEquation(atom) ? terms_->side(atom, i == 0) : Term{}))
            return redex;
    }
    return std::nullopt;
}

// A lone equation must stay if it is no larger than the rule: the same left side, and a right side that is
// not greater. Any other clause may be rewritten freely (Duarte and Korovin's encompassment demodulation,
// 2021).
std::optional<Rewriter::Redex> Rewriter::redexAt(Term term, std::uint32_t since, Term opposite) {
    std::optional<Redex> redex;
    const auto valueOf = [&](Term variable) { return rules_.valueOf(variable); };
    rules_.findGeneralisation(
        {&term, 1},
        [&](const RewriteRule& rule) {
            const Term result = instanceOf(*terms_, rule.right, valueOf, stack_);
            if (terms_->size(result) > largestClause ||
                (!rule.oriented && !ordering_->isGreater(term, result)))
                return false;
            if (!opposite.isNull() && isRenaming(rule, term) && !ordering_->isGreater(opposite, result) &&
                !ordering_->isGreater(opposite, term))
                return false;
            assert(ordering_->isGreater(term, result) &&
                   "rewriting ends only because each step makes a term smaller");
            redex = {term, result, rule.clause, rule.reversed};
            return true;
        },
        since);
    return redex;
}

bool Rewriter::isRenaming(const RewriteRule& rule, Term term) const {
    if (terms_->size(term) != rule.leftSize)
        return false;
    for (std::uint32_t i = 0; i < rule.leftVariables; ++i) {
        const Term value = rules_.valueOf(Term::variable(i));
        for (std::uint32_t j = 0; j < i; ++j)
            if (value == rules_.valueOf(Term::variable(j)))
                return false;
        if (!value.isVariable())
            return false;
    }
    return true;
}

} // namespace konnex
