#include "core/control/primitives/negation.h"

#include "core/control/search.h"
#include "core/logic/call_graph.h"

#include <absl/cleanup/cleanup.h>

namespace konnex {

Options optionsForNegation(Options options) {
    // Under another strategy the user has not asked for a plain top-down search, which left recursion would
    // trap.
    options.lemmas = options.lemmas || options.strategy != "top-down";
    options.strategy = "top-down";
    options.answers = 1;
    return options;
}

InputClause goalFor(const Problem& problem, Term atom, ClauseId id) {
    auto goal = std::make_shared<Clause>();
    goal->id = id;
    goal->fromGoal = true;
    goal->literals.push_back({atom, Side::Condition, problem.isPrimitive(atom)});
    return {goal, {}, 0, {}, {}};
}

Negation::Result Negation::search(Term atom) {
    constexpr std::size_t deepest = 500; // Each level is a search on the C++ stack.
    if (!atom.isApplication())
        return {};
    if (const auto known = results_.find(atom); known != results_.end())
        return known->second;
    if (std::ranges::find(underWay_, atom) != underWay_.end())
        return {false, Incompleteness::CircularNegation};
    if (underWay_.size() >= deepest)
        return {false, Incompleteness::DeepNegation};
    interrupted_.reserve(deepest); // Nothing may be allocated while an exception is on its way.
    underWay_.push_back(atom);
    const absl::Cleanup leave = [this] { underWay_.pop_back(); };
    const Result result = run(atom);
    return results_[atom] = result;
}

Negation::Result Negation::run(Term atom) {
    std::vector<InputClause> clauses = programFor(atom);
    clauses.push_back(goalFor(*problem_, atom, ClauseId{static_cast<std::uint32_t>(clauses.size() + 1)}));
    if (underWay_.size() == 1)
        interrupted_.clear();
    auto search = std::make_shared<Search>(*problem_, optionsForNegation(*options_), *budget_, *this);
    const absl::Cleanup keep = [&] {
        if (std::uncaught_exceptions() > 0 && interrupted_.size() < interrupted_.capacity())
            interrupted_.push_back(std::move(search));
    };
    search->start(clauses);
    while (const std::optional<Move> move = search->nextMove())
        if (const ClausePtr result = search->take(*move); result && result->isEmpty())
            return verifier_(clauses, result) ? Result{true} : Result{false, Incompleteness::FailedCheck};
    return {false, search->incompletenessWhenExhausted()};
}

// Of Horn clauses only the procedures that the atom can call matter. Otherwise any clause may.
const std::vector<InputClause>& Negation::programFor(Term atom) {
    const TermBank& terms = problem_->terms;
    const auto [entry, added] = programs_.try_emplace(terms.symbol(atom));
    if (!added)
        return entry->second;
    const bool horn = problem_->isHorn();
    const absl::flat_hash_set<Symbol> called =
        CallGraph(terms, problem_->clauses).reachableFrom(terms.symbol(atom));
    for (const InputClause& input : problem_->clauses) {
        const Clause& clause = *input.clause;
        const Symbol concluded = clause.isDenial() ? Symbol{} : terms.symbol(clause.literals.front().atom);
        if ((clause.fromGoal && !(horn && problem_->usesWithdrawnRules)) ||
            (horn && (clause.isDenial() || (concluded != terms.symbol(atom) && !called.contains(concluded)))))
            continue;
        auto renumbered = std::make_shared<Clause>(clause);
        renumbered->id = ClauseId{static_cast<std::uint32_t>(entry->second.size() + 1)};
        entry->second.push_back({std::move(renumbered), {}, 0, {}, {}});
    }
    return entry->second;
}

} // namespace konnex
