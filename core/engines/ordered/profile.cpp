#include "core/engines/ordered/profile.h"

#include "core/logic/subterms.h"

namespace konnex {

Profile::Profile(const Problem& problem) {
    for (const InputClause& input : problem.clauses) {
        if (input.isBuiltIn)
            continue;
        const Clause& clause = *input.clause;
        ++clauses;
        isHorn = isHorn && clause.isHorn();
        hasGoal = hasGoal || clause.fromGoal;
        hasLargeClauses = hasLargeClauses || sizeOf(problem.terms, clause.literals) > largestClause;
        for (const Literal& literal : clause.literals) {
            const bool equation = problem.terms.isEquation(literal.atom);
            concludesEquations = concludesEquations || (equation && literal.side == Side::Conclusion);
            hasPrimitives = hasPrimitives || literal.primitive;
            isUnitEquality = isUnitEquality && equation && clause.size() == 1;
        }
    }
    isProgram = isHorn && !concludesEquations && problem.meaning().declarations().hasPrimitives &&
                !problem.goalVariables.empty();
}

} // namespace konnex
