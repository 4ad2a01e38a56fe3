#include "core/engines/prolog/horn_program.h"

#include "core/logic/term_walk.h"
#include "core/syntax/lexing.h"

namespace konnex::machine {
namespace {

bool bindsTheAnswer(const TermBank& terms, const Clause& clause) {
    if (clause.answers.empty())
        return false;
    const std::vector<Term> asked = variablesOf(terms, clause.answers.front());
    const auto mentionsOne = [&](const Literal& literal) {
        const std::vector<Term> own = variablesOf(terms, literal.atom);
        return std::ranges::find_first_of(own, asked) != own.end();
    };
    return std::ranges::any_of(clause.literals, mentionsOne);
}

Term bodyOf(TermBank& terms, const Clause& clause, Program& program) {
    Term body = terms.make("true");
    for (AtomPosition i = clause.size(); i-- > clause.conclusions;) {
        const Literal& condition = clause.literals[i];
        const Term call = condition.primitive ? terms.make("$primitive", {condition.atom})
                                              : asOrdinaryAtom(terms, condition.atom);
        if (!condition.primitive)
            program.dynamic.push_back(terms.symbol(call));
        body = terms.make(",", {call, body});
    }
    return body;
}

} // namespace

Program programOf(Problem& problem) {
    Program program;
    program.isProlog = false;
    // The machine keeps no proof, so any query may have used what the goal assumes.
    const bool goalAssumes = problem.goalAssumes();
    for (const InputClause& input : problem.clauses) {
        const Clause& clause = *input.clause;
        const Term body = bodyOf(problem.terms, clause, program);
        program.losesAnswers =
            program.losesAnswers || (!clause.isDenial() && bindsTheAnswer(problem.terms, clause));
        if (clause.isDenial())
            program.queries.push_back({body, clause.names,
                                       clause.answers.empty() ? Term{} : clause.answers.front(),
                                       clause.fromGoal || goalAssumes});
        else
            program.clauses.push_back({asOrdinaryAtom(problem.terms, clause.literals.front().atom), body,
                                       "clause " + std::to_string(numberOf(clause.id)), clause.id,
                                       clause.names});
    }
    if (program.losesAnswers)
        for (Program::Query& query : program.queries)
            query.answer = {};
    std::ranges::stable_sort(program.queries, {},
                             [](const Program::Query& query) { return !query.fromGoal; });
    return program;
}

} // namespace konnex::machine
