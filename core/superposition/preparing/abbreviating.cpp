#include "core/superposition/preparing/abbreviating.h"

#include "core/logic/subterms.h"
#include "core/logic/term_walk.h"

namespace konnex {
namespace {

/// Replaces the subterm that `choose` picks in each atom of the clauses that `suits`, until it picks none.
template <class Suits, class Choose>
void abbreviateEach(Preparation& preparation, const Suits& suits, const Choose& choose) {
    absl::flat_hash_map<Term, ClausePtr> equations;
    std::vector<ClausePtr> added;
    for (ClausePtr& clause : preparation.clauses()) {
        for (AtomPosition atom = suits(*clause) ? 0 : clause->size(); atom < clause->size();) {
            const Term subterm = choose(clause->literals[atom].atom, added.size());
            if (subterm.isNull()) {
                ++atom;
                continue;
            }
            ClausePtr& equation = equations[normalised(preparation.terms(), subterm)];
            if (!equation)
                equation = added.emplace_back(preparation.abbreviation(clause, atom, subterm));
            clause = preparation.rewritten(clause, atom, subterm, equation, true);
        }
    }
    preparation.clauses().insert(preparation.clauses().end(), added.begin(), added.end());
}

} // namespace

void abbreviateLargeAtoms(Preparation& preparation) {
    const TermBank& terms = preparation.terms();
    // The pieces are small, so that there is room to put one inside another.
    constexpr std::uint32_t largestPiece = largestClause / 4;
    const auto isTooLarge = [&](const Clause& clause) {
        return !fitsOrderedRules(terms, clause.literals) &&
               fitsOrderedRules(terms, clause.literals, largestAbbreviated);
    };
    abbreviateEach(preparation, isTooLarge, [&](Term atom, std::size_t /*names*/) {
        Term piece = atom;
        while (terms.size(piece) > largestPiece)
            piece = std::ranges::max(terms.arguments(piece), {}, [&](Term part) { return terms.size(part); });
        return piece != atom && terms.size(piece) > 1 + variablesOf(terms, piece).size() ? piece : Term{};
    });
}

void abbreviateGoal(Preparation& preparation) {
    const TermBank& terms = preparation.terms();
    constexpr std::size_t mostNames = 200;
    const auto isOfGoal = [&](const Clause& clause) {
        return clause.fromGoal && clause.from.rule != Rule::Abbreviation &&
               fitsOrderedRules(terms, clause.literals);
    };
    abbreviateEach(preparation, isOfGoal, [&](Term atom, std::size_t names) {
        Term innermost;
        forEachPlace(terms, atom, 0, [&](Term part, std::uint32_t place) {
            if (place > 0 && terms.arity(part) > 0 && terms.isGround(part) && names < mostNames)
                innermost = part;
        });
        return innermost;
    });
}

} // namespace konnex
