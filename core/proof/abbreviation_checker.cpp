#include "core/proof/abbreviation_checker.h"

#include "core/logic/term_walk.h"

#include <algorithm>

namespace konnex {

template <class Suits>
Term AbbreviationChecker::nameIn(Term term, const Suits& suits) const {
    Term found;
    forEachSubterm(*terms_, term, [&](Term part) {
        if (terms_->hasKind(part, SymbolKind::Case) && suits(terms_->symbol(part)))
            found = part;
        return found.isNull();
    });
    return found;
}

bool AbbreviationChecker::admits(Term equation) {
    if (!terms_->is(equation, "=", 2))
        return false;
    equation = normalised(*terms_, equation);
    const Term term = terms_->argument(equation, 1);
    const Term name = terms_->argument(equation, 0);
    return terms_->hasKind(name, SymbolKind::Case) &&
           std::ranges::equal(terms_->arguments(name), variablesOf(*terms_, term)) &&
           nameIn(term, [&](Symbol inner) { return !equations_.contains(inner); }).isNull() &&
           equations_.try_emplace(terms_->symbol(name), equation).first->second == equation;
}

bool AbbreviationChecker::areUsedIn(Term term) const {
    return !isEmpty() && !nameIn(term, [](Symbol) { return true; }).isNull();
}

Term AbbreviationChecker::writtenOut(Term whole) {
    const auto isDefined = [&](Symbol symbol) { return equations_.contains(symbol); };
    for (Term name; !(name = nameIn(whole, isDefined)).isNull();) {
        const Term term =
            substitute(*terms_, terms_->argument(equations_.at(terms_->symbol(name)), 1),
                       [&](Term variable) { return terms_->argument(name, variable.number()); });
        whole = plain::replacedIn(*terms_, whole, name, term);
    }
    return whole;
}

} // namespace konnex
