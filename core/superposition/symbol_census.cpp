#include "core/superposition/symbol_census.h"

#include "core/superposition/relevance.h"

namespace konnex {

namespace {

std::vector<ClausePtr> clausesToCount(const Problem& problem) {
    std::vector<ClausePtr> clauses;
    for (const InputClause& input : problem.clauses)
        if (!input.isBuiltIn)
            clauses.push_back(input.clause);
    return clauses;
}

} // namespace

SymbolCensus::SymbolCensus(const Problem& problem) : SymbolCensus(problem, clausesToCount(problem)) {}

SymbolCensus::SymbolCensus(const Problem& problem, std::vector<ClausePtr> counted)
    : uses(problem.terms.symbols().size()), clauses(std::move(counted)), largestResult(largestClause) {
    const TermBank& terms = problem.terms;
    const std::vector<std::uint32_t> distances = distancesFromGoal(problem, 1);
    std::vector<std::uint32_t> atoms(uses.size());
    for (const ClausePtr& clause : clauses) {
        const Clause* origin = clause.get();
        while (problem.input(origin->id) == nullptr && origin->from.parents[0])
            origin = origin->from.parents[0].get();
        const std::uint32_t distance =
            problem.input(origin->id) != nullptr ? distances[numberOf(origin->id) - 1] : ~0U;
        if (fitsOrderedRules(terms, clause->literals))
            largestResult = std::max(largestResult, 2 * sizeOf(terms, clause->literals));
        for (const Literal& literal : clause->literals) {
            uses[static_cast<std::size_t>(terms.symbol(literal.atom))].isPredicate = true;
            ++atoms[static_cast<std::size_t>(terms.symbol(literal.atom))];
            concludesEquations =
                concludesEquations || (literal.side == Side::Conclusion && terms.isEquation(literal.atom));
            forEachSymbol(terms, literal.atom, [&](Symbol symbol) {
                Use& use = uses[static_cast<std::size_t>(symbol)];
                ++use.occurrences;
                use.distance = std::min(use.distance, distance);
            });
        }
    }
    for (std::size_t i = 0; i < uses.size(); ++i)
        hasPredicateAsFunction =
            hasPredicateAsFunction || (uses[i].isPredicate && uses[i].occurrences > atoms[i]);
}

} // namespace konnex
