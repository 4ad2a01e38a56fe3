#include "core/logic/formula.h"

#include "core/logic/term_walk.h"
#include "core/platform/stack.h"

namespace konnex {
namespace {

void gatherFree(const TermBank& terms, const Formula& formula, absl::flat_hash_set<Term>& seen,
                std::vector<Term>& free) {
    if (isStackLow())
        return onAFreshStack([&] { return gatherFree(terms, formula, seen, free); });
    if (formula.kind == Formula::Kind::Atom && !terms.isGround(formula.atom))
        for (const Term variable : variablesOf(terms, formula.atom))
            if (seen.insert(variable).second)
                free.push_back(variable);
    seen.insert(formula.variables.begin(), formula.variables.end());
    for (const Formula& part : formula.parts)
        gatherFree(terms, part, seen, free);
}

} // namespace

Formula Formula::quantified(Kind kind, std::vector<Term> variables, Formula body) {
    if (variables.empty() && kind != Kind::Not)
        return body;
    Formula result{kind, {}, 0, std::move(variables), {}};
    result.parts.push_back(std::move(body));
    return result;
}

Formula Formula::binary(Kind kind, Formula left, Formula right) {
    Formula result{kind, {}, 0, {}, {}};
    result.parts.push_back(std::move(left));
    result.parts.push_back(std::move(right));
    return kind == Kind::And || kind == Kind::Or ? junction(kind, std::move(result.parts))
                                                 : std::move(result);
}

Formula Formula::junction(Kind kind, std::vector<Formula> parts) {
    if (parts.size() <= 1)
        return parts.empty() ? truth(kind == Kind::And) : std::move(parts.front());
    Formula result{kind, {}, 0, {}, {}};
    for (Formula& part : parts) {
        if (part.kind == kind)
            std::move(part.parts.begin(), part.parts.end(), std::back_inserter(result.parts));
        else
            result.parts.push_back(std::move(part));
    }
    return result;
}

std::vector<Term> freeVariablesOf(const TermBank& terms, const Formula& formula) {
    absl::flat_hash_set<Term> seen;
    std::vector<Term> free;
    gatherFree(terms, formula, seen, free);
    return free;
}

} // namespace konnex
