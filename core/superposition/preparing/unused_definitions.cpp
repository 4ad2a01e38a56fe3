#include "core/superposition/preparing/unused_definitions.h"

#include "core/logic/term_walk.h"

#include <utility>

namespace konnex {
namespace {

/// The predicate that a formula defines, under any conditions that do not mention it.
std::optional<Symbol> predicateDefinedBy(const TermBank& terms, const Formula& whole) {
    const Formula* body = &whole;
    while (body->kind == Formula::Kind::ForAll || body->kind == Formula::Kind::Implies)
        body = &body->parts.back();
    for (std::size_t side = 0; body->kind == Formula::Kind::Iff && side < 2; ++side) {
        const Term atom = body->parts[side].atom;
        if (body->parts[side].kind != Formula::Kind::Atom || terms.isEquation(atom) ||
            !std::ranges::all_of(terms.arguments(atom), &Term::isVariable) ||
            variablesOf(terms, atom).size() != terms.arity(atom) ||
            freeVariablesOf(terms, *body).size() != terms.arity(atom))
            continue;
        std::size_t uses = 0;
        forEachAtom(whole, true, false, [&](const Formula& other, bool, bool) {
            // A negation that is written as an atom may hide the predicate.
            uses += terms.symbol(other.atom) == terms.symbol(atom) || terms.is(other.atom, "not", 1) ? 1 : 0;
        });
        if (uses == 1)
            return terms.symbol(atom);
    }
    return std::nullopt;
}

/// How often each predicate is on each side of the arrow.
class PredicateUses {
public:
    explicit PredicateUses(const TermBank& terms) : terms_(&terms), counts_(terms.symbols().size()) {}

    void count(const ClausePtr& clause, int change) {
        for (AtomPosition i = 0; clause && i < clause->size(); ++i)
            of(terms_->symbol(clause->literals[i].atom), clause->literals[i].side) += change;
    }
    int& of(Symbol predicate, Side side) {
        return counts_[static_cast<std::size_t>(predicate)].at(static_cast<std::size_t>(side));
    }

private:
    const TermBank* terms_;
    std::vector<std::array<int, 2>> counts_;
};

struct DefinedPredicate {
    Symbol predicate;
    std::span<ClausePtr> clauses;
};

std::vector<DefinedPredicate> definitionsAmong(const Problem& problem, std::vector<ClausePtr>& clauses) {
    const auto formOf = [&](const ClausePtr& clause) { return problem.input(clause->id)->form.get(); };
    std::vector<DefinedPredicate> definitions;
    for (auto begin = clauses.begin(), end = begin; begin != clauses.end(); begin = end) {
        const ClausalForm* form = formOf(*begin);
        end = std::find_if(begin, clauses.end(), [&](const ClausePtr& next) { return formOf(next) != form; });
        if (form == nullptr || form->isConjecture || (*begin)->fromGoal)
            continue;
        if (const std::optional<Symbol> defined =
                predicateDefinedBy(problem.terms, *form->sentences.front().formula))
            definitions.push_back({*defined, {begin, end}});
    }
    return definitions;
}

} // namespace

absl::flat_hash_set<Symbol> dropUnusedDefinitions(const Problem& problem, std::vector<ClausePtr>& clauses) {
    PredicateUses uses(problem.terms);
    for (const ClausePtr& clause : clauses)
        uses.count(clause, 1);
    const std::vector<DefinedPredicate> definitions = definitionsAmong(problem, clauses);
    constexpr int mostRounds = 50;
    absl::flat_hash_set<Symbol> halved;
    bool hasDropped = true;
    for (int round = 0; round < mostRounds && std::exchange(hasDropped, false); ++round) {
        for (const DefinedPredicate& definition : definitions) {
            for (const ClausePtr& clause : definition.clauses)
                uses.count(clause, -1);
            const auto isUsed = [&](Side side) { return uses.of(definition.predicate, side) > 0; };
            const auto meetsNothing = [&](const Literal& literal) {
                return problem.terms.symbol(literal.atom) == definition.predicate &&
                       !isUsed(opposite(literal.side));
            };
            for (ClausePtr& clause : definition.clauses) {
                if (clause && ((!isUsed(Side::Condition) && !isUsed(Side::Conclusion)) ||
                               std::ranges::any_of(clause->literals, meetsNothing))) {
                    clause = nullptr;
                    hasDropped = true;
                    halved.insert(definition.predicate);
                }
            }
            for (const ClausePtr& clause : definition.clauses)
                uses.count(clause, 1);
        }
    }
    std::erase(clauses, nullptr);
    return halved;
}

} // namespace konnex
