// The rules of the ordered calculus. Which of their uses are needed is decided elsewhere.

#include "core/logic/resolution.h"
#include "core/logic/subterms.h"
#include "core/logic/term_walk.h"
#include "core/platform/stack.h"

namespace konnex {
namespace {

bool isEquationOn(const TermBank& terms, const Literal& literal, Side side) {
    return literal.side == side && terms.isEquation(literal.atom);
}

} // namespace

std::optional<Clause> Resolver::derive(const Derivation& from) {
    const auto& [first, second] = from.parents;
    Inference result;
    bool applies = false;
    switch (from.rule) {
    case Rule::Resolution: {
        const Literal& condition = first->literals[from.atoms[0]];
        const Literal& conclusion = second->literals[from.atoms[1]];
        if (condition.side != Side::Condition || conclusion.side != Side::Conclusion ||
            !unifier_.unifyApart(condition.atom, conclusion.atom))
            return std::nullopt;
        return resolve(first, from.atoms[0], second, from.atoms[1]).clause;
    }
    case Rule::Evaluation: return evaluate(first, from.atoms[0], from.fact).clause;
    case Rule::Split:
    case Rule::Case: return takeCase(from);
    case Rule::Abbreviation: return abbreviate(from);
    case Rule::Factoring:
    case Rule::Condensation: applies = merge(from, result); break;
    case Rule::Superposition:
    case Rule::Rewriting: applies = superpose(from, result); break;
    case Rule::EqualityResolution: applies = resolveEquality(from, result); break;
    case Rule::EqualityFactoring: applies = factorEquality(from, result); break;
    case Rule::SubsumptionResolution: applies = shorten(from, result); break;
    default: break;
    }
    if (!applies)
        return std::nullopt;
    copyAnswers(result.clause, *first, Copy::First);
    finish(result.clause, from, *first, second.get());
    return std::move(result.clause);
}

//       C[t]
//     --------   k is a new symbol, and x are the variables of t
//     k(x) = t
std::optional<Clause> Resolver::abbreviate(Derivation from) {
    if (!from.fact.isApplication() || terms_->size(from.fact) >= largestClause)
        return std::nullopt;
    from.fact =
        terms_->make(equalitySymbol, std::array{cases_.abbreviationOf(*terms_, from.fact), from.fact});
    unifier_.unify({from.fact}, {from.fact});
    Clause result;
    result.literals.push_back({unifier_.instance({from.fact}), Side::Conclusion});
    result.conclusions = 1;
    finish(result, from, *from.parents[0], nullptr);
    return result;
}

//     C[s]      l = r, D <- E
//     -----------------------   θ the most general unifier of s and l; every s in C is replaced
//        (C[r], D <- E)θ
bool Resolver::superpose(const Derivation& from, Inference& result) {
    const Clause& target = *from.parents[0];
    const Clause& source = *from.parents[1];
    const Literal& equation = source.literals[from.atoms[1]];
    if (!isEquationOn(*terms_, equation, Side::Conclusion) ||
        !unifier_.unifyApart(from.fact, terms_->side(equation.atom, from.reversed[1])))
        return false;
    const Placed replacement{terms_->side(equation.atom, !from.reversed[1]), Copy::Second};
    const auto copyReplacing = [&](AtomPosition begin, AtomPosition end) {
        for (AtomPosition i = begin; i < end; ++i) {
            Literal literal = target.literals[i];
            literal.atom = literal.primitive ? unifier_.instance({literal.atom})
                                             : replaced(literal.atom, from.fact, replacement);
            append(result, literal, {target.id, i});
        }
    };
    copyReplacing(0, target.conclusions);
    copyAtoms(result, source, Copy::Second, 0, from.atoms[1]);
    copyAtoms(result, source, Copy::Second, from.atoms[1] + 1, source.conclusions);
    copyReplacing(target.conclusions, target.size());
    copyAtoms(result, source, Copy::Second, source.conclusions, source.size());
    copyAnswers(result.clause, source, Copy::Second);
    if (reserved_)
        placeInside(result, target, from.atoms[0], source);
    return true;
}

// A name may be both a predicate and a function, so `term` itself is never replaced.
Term Resolver::replaced(Term term, Term subterm, Placed replacement) {
    if (terms_->size(term) <= terms_->size(subterm))
        return unifier_.instance({term});
    if (terms_->size(term) > largestClause && isStackLow())
        return onAFreshStack([&] { return replaced(term, subterm, replacement); });
    const std::uint32_t arity = terms_->arity(term);
    for (std::uint32_t i = 0; i < arity; ++i) {
        const Term argument = terms_->argument(term, i);
        const Term made =
            argument == subterm ? unifier_.instance(replacement) : replaced(argument, subterm, replacement);
        arguments_.push_back(made);
    }
    const Term made = terms_->make(terms_->symbol(term), std::span(arguments_).last(arity));
    arguments_.resize(arguments_.size() - arity);
    return made;
}

//     A <- s = t, B
//     -------------   θ the most general unifier of s and t
//       (A <- B)θ
bool Resolver::resolveEquality(const Derivation& from, Inference& result) {
    const Literal& equation = from.parents[0]->literals[from.atoms[0]];
    if (!isEquationOn(*terms_, equation, Side::Condition) ||
        !unifier_.unify({terms_->side(equation.atom, false)}, {terms_->side(equation.atom, true)}))
        return false;
    copyAtomsBut(result, *from.parents[0], from.atoms[0]);
    return true;
}

//      s = t, u = v, A <- B
//     -----------------------   θ the most general unifier of s and u
//     (u = v, A <- B, t = v)θ
bool Resolver::factorEquality(const Derivation& from, Inference& result) {
    const Clause& parent = *from.parents[0];
    const Literal& first = parent.literals[from.atoms[0]];
    const Literal& second = parent.literals[from.atoms[1]];
    if (from.atoms[0] == from.atoms[1] || !isEquationOn(*terms_, first, Side::Conclusion) ||
        !isEquationOn(*terms_, second, Side::Conclusion) ||
        !unifier_.unify({terms_->side(first.atom, from.reversed[0])},
                        {terms_->side(second.atom, from.reversed[1])}))
        return false;
    copyAtomsBut(result, parent, from.atoms[0]);
    const std::array sides{terms_->side(first.atom, !from.reversed[0]),
                           terms_->side(second.atom, !from.reversed[1])};
    append(result, {unifier_.instance({terms_->make(equalitySymbol, sides)}), Side::Condition},
           {parent.id, from.atoms[0]});
    return true;
}

// Factoring, where the second atom may be an equation that is turned round.
bool Resolver::merge(const Derivation& from, Inference& result) {
    const Clause& parent = *from.parents[0];
    const Literal& first = parent.literals[from.atoms[0]];
    Literal second = parent.literals[from.atoms[1]];
    if (from.reversed[1] && terms_->isEquation(second.atom))
        second.atom = terms_->make(
            equalitySymbol, std::array{terms_->side(second.atom, true), terms_->side(second.atom, false)});
    if (from.atoms[0] == from.atoms[1] || first.side != second.side ||
        !unifier_.unify({first.atom}, {second.atom}))
        return false;
    copyAtomsBut(result, parent, from.atoms[1]);
    return true;
}

//     C, L      D, ¬K
//     ---------------   Kθ is L, and Dθ is part of C
//            C
bool Resolver::shorten(const Derivation& from, Inference& result) {
    const Clause& target = *from.parents[0];
    const Clause& source = *from.parents[1];
    std::vector<Literal> turned(target.literals.begin(), target.literals.end());
    turned[from.atoms[0]].side = opposite(turned[from.atoms[0]].side);
    // The cases of the source need not be the target's. They are carried over.
    const auto isACase = [this](const Literal& literal) { return isCase(*terms_, literal.atom); };
    std::vector<Literal> general;
    std::ranges::remove_copy_if(source.literals, std::back_inserter(general), isACase);
    std::erase_if(turned, isACase);
    if (general.empty() || !subsumes_.holds(general, turned))
        return false;
    // The source's answers are carried over under θ, which the unifier has to be told.
    std::vector<Term> variables;
    std::vector<Term> values;
    for (const Term variable :
         source.answers.empty() ? std::vector<Term>{} : variablesOf(*terms_, terms_->tuple(source.answers))) {
        if (const Term value = subsumes_.valueOf(variable); !value.isNull()) {
            variables.push_back(variable);
            values.push_back(value);
        }
    }
    unifier_.unifyApart(terms_->tuple(values), terms_->tuple(variables));
    for (const Side side : {Side::Conclusion, Side::Condition}) {
        for (AtomPosition i = 0; i < target.size(); ++i)
            if (i != from.atoms[0] && target.literals[i].side == side)
                copyAtoms(result, target, Copy::First, i, i + 1);
        for (AtomPosition i = 0; i < source.size(); ++i)
            if (isACase(source.literals[i]) && source.literals[i].side == side)
                copyAtoms(result, source, Copy::Second, i, i + 1);
    }
    copyAnswers(result.clause, source, Copy::Second);
    return true;
}

void Resolver::copyAtomsBut(Inference& result, const Clause& parent, AtomPosition omitted) {
    copyAtoms(result, parent, Copy::First, 0, omitted);
    copyAtoms(result, parent, Copy::First, omitted + 1, parent.size());
}

} // namespace konnex
