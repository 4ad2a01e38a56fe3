#include "core/logic/answer.h"

#include "core/logic/term_walk.h"

namespace konnex {
namespace {

bool isFolded(const TermBank& terms, Term answer) {
    return terms.arity(answer) > 0 && terms.hasKind(terms.argument(answer, 0), SymbolKind::Opaque);
}

} // namespace

bool isWorthFolding(const TermBank& terms, Term answer) {
    constexpr std::uint32_t longestUnfolded = 16;
    return terms.openSize(answer) > longestUnfolded;
}

Term fold(TermBank& terms, Term answer) {
    const Term pattern = normalised(terms, answer);
    std::vector<Term> parts{
        terms.make(terms.symbols().intern("pattern", 1, SymbolKind::Opaque), {&pattern, 1})};
    for (const Term variable : variablesOf(terms, answer))
        parts.push_back(variable);
    return terms.tuple(parts);
}

Term unfoldOnce(TermBank& terms, Term answer) {
    if (!isFolded(terms, answer))
        return answer;
    return substitute(terms, terms.argument(terms.argument(answer, 0), 0),
                      [&](Term variable) { return terms.argument(answer, variable.number() + 1); });
}

Term unfold(TermBank& terms, Term answer) {
    while (isFolded(terms, answer))
        answer = unfoldOnce(terms, answer);
    return answer;
}

Term lostAnswer(TermBank& terms) {
    return terms.tuple({});
}

} // namespace konnex
