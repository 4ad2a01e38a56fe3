#include "core/machine/horn_program.h"

#include "core/syntax/lexing.h"

namespace konnex::machine {
namespace {

Term goalOf(Problem& problem, Program& program, Term atom) {
    TermBank& terms = problem.terms;
    std::size_t negations = 0;
    for (; atom.isApplication() && problem.isPrimitive(atom) && primitiveOf(terms, atom) == Primitive::Not;
         ++negations)
        atom = terms.argument(atom, 0);
    if (!atom.isApplication()) {
        atom = terms.make("throw", {terms.make("floundered")});
    } else if (!problem.isPrimitive(atom)) {
        atom = asOrdinaryAtom(terms, atom);
        program.dynamic.push_back(terms.symbol(atom));
    } else if (primitiveOf(terms, atom) == Primitive::Diff) {
        atom = terms.make("$diff", {terms.argument(atom, 0), terms.argument(atom, 1)});
    } else {
        atom = terms.make("$primitive", {atom});
    }
    for (; negations > 0; --negations)
        atom = terms.make("$not", {atom});
    return atom;
}

} // namespace

Program programOf(Problem& problem) {
    Program program;
    program.isProlog = false;
    TermBank& terms = problem.terms;
    for (const InputClause& input : problem.clauses) {
        const Clause& clause = *input.clause;
        Term body = terms.make("true");
        for (AtomPosition i = clause.size(); i-- > clause.conclusions;)
            body = terms.make(",", {goalOf(problem, program, clause.literals[i].atom), body});
        if (clause.isDenial())
            program.queries.push_back({body, clause.names,
                                       clause.answers.empty() ? Term{} : clause.answers.front(),
                                       clause.fromGoal});
        else
            program.clauses.push_back({asOrdinaryAtom(terms, clause.literals.front().atom), body,
                                       "clause " + std::to_string(numberOf(clause.id))});
    }
    std::ranges::stable_sort(program.queries, {},
                             [](const Program::Query& query) { return !query.fromGoal; });
    return program;
}

} // namespace konnex::machine
