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

/// `not` in the clause of a formula stands for a conclusion. In any other it is negation as failure.
bool isAssertedPrimitive(const Problem& problem, const InputClause& input, const Literal& literal) {
    return input.form && literal.primitive && problem.terms.is(literal.atom, "not", 1) &&
           !problem.meaning().isUnsolved(problem.terms, literal.atom);
}

bool assertsPrimitives(const Problem& problem) {
    return std::ranges::any_of(problem.clauses, [&](const InputClause& input) {
        return std::ranges::any_of(input.clause->literals, [&](const Literal& literal) {
            return isAssertedPrimitive(problem, input, literal);
        });
    });
}

void freePrimitives(Problem& problem) {
    for (InputClause& input : problem.clauses) {
        // A negation would search a program that has lost its primitives.
        const auto cannotBeFreed = [&](const Literal& literal) {
            return literal.primitive && !isAssertedPrimitive(problem, input, literal) &&
                   (problem.terms.is(literal.atom, "not", 1) ||
                    problem.meaning().isUnsolved(problem.terms, literal.atom));
        };
        if (std::ranges::any_of(input.clause->literals, cannotBeFreed))
            input = placeholder(problem.terms, input.clause->id);
        Clause clause = *input.clause;
        for (Literal& literal : clause.literals)
            if (std::exchange(literal.primitive, false) && problem.terms.is(literal.atom, "not", 1))
                literal = {problem.terms.argument(literal.atom, 0), Side::Conclusion};
        const auto firstCondition =
            std::stable_partition(clause.literals.begin(), clause.literals.end(),
                                  [](const Literal& literal) { return literal.side == Side::Conclusion; });
        clause.conclusions = static_cast<AtomPosition>(firstCondition - clause.literals.begin());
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

/// Which clauses can be used up in a proof of an atom with this predicate: those whose every conclusion is
/// that atom's, or is a condition of such a clause. All the others hold if their other predicates are taken
/// to be always true.
std::vector<bool> dischargeable(const Problem& problem, Symbol predicate) {
    absl::flat_hash_set<Symbol> consumed{predicate, equalitySymbol};
    std::vector<bool> isUsable(problem.clauses.size(),
                               problem.isHorn()); // There the set of support finds no others.
    for (bool hasGrown = true; std::exchange(hasGrown, false);) {
        for (std::size_t i = 0; i < isUsable.size(); ++i) {
            const Clause& clause = *problem.clauses[i].clause;
            const auto isConsumed = [&](const Literal& literal) {
                return consumed.contains(problem.terms.symbol(literal.atom));
            };
            if (isUsable[i] || clause.fromGoal ||
                !std::all_of(clause.literals.begin(), clause.literals.begin() + clause.conclusions,
                             isConsumed))
                continue;
            isUsable[i] = hasGrown = true;
            for (const Literal& literal : clause.literals)
                consumed.insert(problem.terms.symbol(literal.atom));
        }
    }
    return isUsable;
}

/// The set of support: a clause is needed if one of its atoms can resolve with an atom of a needed clause.
/// Whether atoms match is judged by their predicates alone.
std::vector<InputClause> supportOf(const Problem& problem, Symbol predicate, bool withEquality) {
    using Key = std::pair<Symbol, Side>;
    absl::flat_hash_map<Key, std::vector<Occurrence>> holders;
    const std::vector<bool> isUsable = dischargeable(problem, predicate);
    for (const InputClause& input : problem.clauses) {
        const Clause& clause = *input.clause;
        if (clause.fromGoal || !isUsable[numberOf(clause.id) - 1] ||
            (!withEquality && (input.isOfCompletion() || isAxiomOfEquality(input))))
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
    for (const ClauseId id : needed) {
        program.push_back(posed(*problem.input(id)->clause, program.size() + 1));
        program.back().isBuiltIn = problem.input(id)->isBuiltIn;
    }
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

// An only-if half can prove no atom by Horn clauses that its procedures cannot. Nor can an equation between
// names that those never meet.
std::vector<InputClause> programFor(const Problem& problem, Symbol predicate, bool isEquated) {
    std::vector<InputClause> program = supportOf(problem, predicate, false);
    const auto isPlain = [&](const InputClause& input) {
        return input.isBuiltIn || (input.clause->isHorn() &&
                                   std::ranges::none_of(input.clause->literals, [&](const Literal& literal) {
                                       return problem.meaning().meetsAnEquation(problem.terms, literal.atom);
                                   }));
    };
    return !isEquated && std::ranges::all_of(program, isPlain) ? program
                                                               : supportOf(problem, predicate, true);
}

} // namespace konnex
