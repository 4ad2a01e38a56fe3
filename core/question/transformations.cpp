#include "core/question/transformations.h"

#include "core/logic/primitive.h"

namespace konnex {
namespace {

bool isAxiomOfEquality(const InputClause& input) {
    return input.isBuiltIn && input.clause->size() > 1;
}

/// A goal that negates a closed predicate has a conclusion too, but was written with none.
bool isProcedure(const InputClause& input) {
    return input.written != nullptr && input.clause->isHorn() &&
           std::ranges::count(input.written->literals, Side::Conclusion, &Literal::side) == 1;
}

// A model of the other clauses can be made one of terms in which each closed predicate is as small as its
// procedures allow, and there the only-if half holds. That spoils no clause unless it has the predicate as a
// further conclusion.
bool hasUnusedCompletion(const Problem& problem) {
    const absl::flat_hash_set<Symbol>& closed = problem.meaning().declarations().closed;
    const auto needsIt = [&](const InputClause& input) {
        const Clause& clause = *input.clause;
        const auto isAsked = [&](const Literal& conclusion) {
            return problem.terms.isEquation(conclusion.atom) ||
                   (closed.contains(problem.terms.symbol(conclusion.atom)) && !isProcedure(input));
        };
        return !input.isOfCompletion() && !input.isBuiltIn &&
               std::any_of(clause.literals.begin(), clause.literals.begin() + clause.conclusions, isAsked);
    };
    return !closed.empty() && std::ranges::none_of(problem.clauses, needsIt);
}

// Those axioms come last, and then those of equality. Of these only x = x stays.
void dropCompletion(Problem& problem) {
    std::erase_if(problem.clauses, isAxiomOfEquality);
    for (InputClause& input : problem.clauses)
        if (input.isOfCompletion())
            input = placeholder(problem.terms, input.clause->id);

    problem.isPartial = true;
}

/// `not` in the clause of a formula stands for a primitive conclusion. In any other it is negation as
/// failure.
bool assertsPrimitives(const Problem& problem) {
    bool asserted = false;
    for (const InputClause& input : problem.clauses) {
        for (const Literal& literal : input.clause->literals) {
            if (!literal.primitive || !problem.terms.is(literal.atom, "not", 1))
                continue;
            if (!input.form)
                return false;
            asserted = true;
        }
    }
    return asserted && problem.meaning().declarations().unsolved.empty();
}

void freePrimitives(Problem& problem) {
    for (InputClause& input : problem.clauses) {
        Clause clause = *input.clause;
        for (Literal& literal : clause.literals)
            if (std::exchange(literal.primitive, false) && problem.terms.is(literal.atom, "not", 1))
                literal = {problem.terms.argument(literal.atom, 0), Side::Conclusion};
        const auto conditions = std::ranges::stable_partition(
            clause.literals, [](const Literal& literal) { return literal.side == Side::Conclusion; });
        clause.conclusions = clause.size() - static_cast<AtomPosition>(conditions.size());
        input.clause = std::make_shared<const Clause>(std::move(clause));
        input.arrows.clear();
    }
}

bool hasEvaluatedConditions(const Problem& problem) {
    return std::ranges::any_of(problem.clauses, [](const InputClause& input) {
        return std::ranges::any_of(input.clause->literals, &Literal::primitive);
    });
}

void grantPrimitives(Problem& problem) {
    for (InputClause& input : problem.clauses)
        input.clause = withoutEvaluatedConditions(*input.clause);
    problem.isPartial = true;
}

/// The set of support: a clause is needed if one of its atoms can resolve with an atom of a needed clause.
/// Whether atoms match is judged by their predicates alone.
std::vector<InputClause> supportOf(const Problem& problem, Symbol predicate, bool withCompletion) {
    using Key = std::pair<Symbol, Side>;
    absl::flat_hash_map<Key, std::vector<Occurrence>> holders;
    for (const InputClause& input : problem.clauses) {
        const Clause& clause = *input.clause;
        if (clause.fromGoal || (!withCompletion && (input.isOfCompletion() || isAxiomOfEquality(input))))
            continue;
        for (AtomPosition i = 0; i < clause.size(); ++i)
            if (!clause.literals[i].primitive)
                holders[{problem.terms.symbol(clause.literals[i].atom), clause.literals[i].side}].push_back(
                    {clause.id, i});
    }
    std::set<ClauseId> needed;
    for (std::vector<Key> wanted{{predicate, Side::Conclusion}}; !wanted.empty();) {
        const std::vector<Occurrence> entries = std::exchange(holders[wanted.back()], {});
        wanted.pop_back();
        for (const Occurrence entry : entries) {
            const Clause& clause = *problem.input(entry.clause)->clause;
            needed.insert(clause.id);
            for (AtomPosition i = 0; i < clause.size(); ++i)
                if (i != entry.atom)
                    wanted.emplace_back(problem.terms.symbol(clause.literals[i].atom),
                                        opposite(clause.literals[i].side));
        }
    }
    std::vector<InputClause> program;
    for (const ClauseId id : needed)
        program.push_back(posed(*problem.input(id)->clause, program.size() + 1));
    return program;
}

} // namespace

const Transformation withoutUnusedCompletion{{}, hasUnusedCompletion, dropCompletion};
const Transformation withFreePrimitives{{.consistency = false}, assertsPrimitives, freePrimitives};
const Transformation withPrimitivesGranted{{.refutations = false}, hasEvaluatedConditions, grantPrimitives};

InputClause placeholder(TermBank& terms, ClauseId id) {
    Clause clause;
    clause.literals = {{terms.tuple({}), Side::Conclusion}};
    clause.conclusions = 1;
    return posed(std::move(clause), numberOf(id));
}

ClausePtr withoutEvaluatedConditions(Clause clause) {
    const auto isGranted = [](const Literal& literal) {
        return literal.primitive && literal.side == Side::Condition;
    };
    clause.literals.erase(std::remove_if(clause.literals.begin(), clause.literals.end(), isGranted),
                          clause.literals.end());
    return std::make_shared<const Clause>(std::move(clause));
}

// An only-if half can prove no atom by Horn clauses that its procedures cannot, so it is tried without those
// first.
std::vector<InputClause> programFor(const Problem& problem, Symbol predicate) {
    const bool equatesNames = problem.meaning().equatesNames();
    std::vector<InputClause> program = supportOf(problem, predicate, equatesNames);
    const auto isHorn = [](const InputClause& input) { return input.clause->isHorn(); };
    return equatesNames || std::ranges::all_of(program, isHorn) ? program
                                                                : supportOf(problem, predicate, true);
}

} // namespace konnex
