#include "core/question/normal_forms.h"

#include "core/logic/term_walk.h"
#include "core/platform/stack.h"

#include <algorithm>

namespace konnex {
namespace {

Formula::Kind dualOf(Formula::Kind kind) {
    switch (kind) {
    case Formula::Kind::And: return Formula::Kind::Or;
    case Formula::Kind::Or: return Formula::Kind::And;
    case Formula::Kind::ForAll: return Formula::Kind::Exists;
    case Formula::Kind::Exists: return Formula::Kind::ForAll;
    case Formula::Kind::True: return Formula::Kind::False;
    default: return Formula::Kind::True;
    }
}

Formula negated(Formula formula) {
    return formula.isTruthValue() ? Formula::truth(formula.kind == Formula::Kind::False)
                                  : Formula::negation(std::move(formula));
}

bool mentions(const TermBank& terms, const Formula& formula, Term variable, Budget& budget) {
    if (isStackLow())
        return onAFreshStack([&] { return mentions(terms, formula, variable, budget); });
    budget.spend();
    if (formula.kind != Formula::Kind::Atom)
        return std::ranges::any_of(
            formula.parts, [&](const Formula& part) { return mentions(terms, part, variable, budget); });
    if (terms.openSize(formula.atom) <= 1)
        return std::ranges::find(terms.arguments(formula.atom), variable) !=
               terms.arguments(formula.atom).end();
    const std::vector<Term> variables = variablesOf(terms, formula.atom);
    return std::ranges::find(variables, variable) != variables.end();
}

Formula narrowed(const TermBank& terms, Formula::Kind quantifier, Term variable, Formula body,
                 Budget& budget) {
    if (isStackLow())
        return onAFreshStack([&] { return narrowed(terms, quantifier, variable, std::move(body), budget); });
    if (!mentions(terms, body, variable, budget))
        return body;
    if (body.kind == quantifier) {
        body.variables.insert(body.variables.begin(), variable);
        return body;
    }
    if (body.kind != Formula::Kind::And && body.kind != Formula::Kind::Or)
        return Formula::quantified(quantifier, {variable}, std::move(body));
    std::vector<Formula> outside;
    std::vector<Formula> inside;
    std::size_t place = 0;
    for (Formula& part : body.parts) {
        const bool uses = mentions(terms, part, variable, budget);
        place += !uses && inside.empty() ? 1 : 0;
        (uses ? inside : outside).push_back(std::move(part));
    }

    Formula covered = Formula::junction(body.kind, std::move(inside));
    covered = covered.kind == body.kind ? Formula::quantified(quantifier, {variable}, std::move(covered))
                                        : narrowed(terms, quantifier, variable, std::move(covered), budget);
    outside.insert(outside.begin() + static_cast<std::ptrdiff_t>(place), std::move(covered));
    return Formula::junction(body.kind, std::move(outside));
}

} // namespace

Formula withoutTruthValues(Formula formula) {
    if (isStackLow())
        return onAFreshStack([&] { return withoutTruthValues(std::move(formula)); });
    std::vector<Formula>& parts = formula.parts;
    for (Formula& part : parts)
        part = withoutTruthValues(std::move(part));
    const auto value = std::ranges::find_if(parts, &Formula::isTruthValue);
    if (value == parts.end())
        return formula;
    const bool truth = value->kind == Formula::Kind::True;
    const bool first = value == parts.begin();
    Formula& other = first ? parts.back() : parts.front();
    switch (formula.kind) {
    case Formula::Kind::And:
    case Formula::Kind::Or: {
        const Formula::Kind deciding =
            formula.kind == Formula::Kind::And ? Formula::Kind::False : Formula::Kind::True;
        if (std::ranges::find(parts, deciding, &Formula::kind) != parts.end())
            return Formula::truth(deciding == Formula::Kind::True);
        std::erase_if(parts, [](const Formula& part) { return part.isTruthValue(); });
        return Formula::junction(formula.kind, std::move(parts));
    }
    case Formula::Kind::Implies:
        if (first != truth)
            return Formula::truth(true);
        return first ? std::move(other) : negated(std::move(other));
    case Formula::Kind::Iff: return truth ? std::move(other) : negated(std::move(other));
    default: return Formula::truth(truth != (formula.kind == Formula::Kind::Not));
    }
}

Formula withoutImplications(Formula formula, Budget& budget, bool positive) {
    if (isStackLow())
        return onAFreshStack([&] { return withoutImplications(std::move(formula), budget, positive); });
    budget.spend();
    std::vector<Formula>& parts = formula.parts;
    const auto either = [](Formula a, Formula b) {
        return Formula::binary(Formula::Kind::Or, std::move(a), std::move(b));
    };
    const auto both = [](Formula a, Formula b) {
        return Formula::binary(Formula::Kind::And, std::move(a), std::move(b));
    };
    if (formula.kind == Formula::Kind::Implies) {
        formula = either(Formula::negation(std::move(parts[0])), std::move(parts[1]));
    } else if (formula.kind == Formula::Kind::Iff) {
        // Under a negation the other form is used, so that both come out as conjunctions.
        Formula notFirst = Formula::negation(parts[0]);
        Formula notSecond = Formula::negation(parts[1]);
        formula = positive ? both(either(std::move(notFirst), std::move(parts[1])),
                                  either(std::move(parts[0]), std::move(notSecond)))
                           : either(both(std::move(parts[0]), std::move(parts[1])),
                                    both(std::move(notFirst), std::move(notSecond)));
    }
    for (Formula& part : formula.parts)
        part = withoutImplications(std::move(part), budget, positive != (formula.kind == Formula::Kind::Not));
    return formula;
}

Formula withNegationsInside(Formula formula, bool positive) {
    if (isStackLow())
        return onAFreshStack([&] { return withNegationsInside(std::move(formula), positive); });
    if (formula.kind == Formula::Kind::Not)
        return withNegationsInside(std::move(formula.parts.front()), !positive);
    if (formula.kind == Formula::Kind::Atom)
        return positive ? std::move(formula) : Formula::negation(std::move(formula));
    formula.kind = positive ? formula.kind : dualOf(formula.kind);
    for (Formula& part : formula.parts)
        part = withNegationsInside(std::move(part), positive);
    return formula.parts.size() >= 2 ? Formula::junction(formula.kind, std::move(formula.parts))
                                     : std::move(formula);
}

Formula withNarrowScopes(const TermBank& terms, Formula formula, Budget& budget) {
    if (isStackLow())
        return onAFreshStack([&] { return withNarrowScopes(terms, std::move(formula), budget); });
    for (Formula& part : formula.parts)
        part = withNarrowScopes(terms, std::move(part), budget);
    constexpr std::size_t mostNarrowed = 12; // Each variable can make the formula one level deeper.
    if (!formula.isQuantified() || formula.variables.size() > mostNarrowed)
        return formula;
    Formula body = std::move(formula.parts.front());
    for (auto variable = formula.variables.rbegin(); variable != formula.variables.rend(); ++variable)
        body = narrowed(terms, formula.kind, *variable, std::move(body), budget);
    return body;
}

} // namespace konnex
