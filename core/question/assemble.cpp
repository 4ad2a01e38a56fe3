#include "core/question/assemble.h"

#include "core/logic/unifier.h"
#include "core/question/equality_axioms.h"

namespace konnex {
namespace {

void noteRedefinitions(const std::vector<Statement>& statements, Document& document, Problem& problem) {
    for (const bool fromFormula : {false, true})
        for (const Statement& statement : statements)
            for (const WrittenLiteral& written : statement.literals)
                if (const Term atom = written.literal.atom;
                    (statement.sentence != nullptr) == fromFormula &&
                    written.literal.side == Side::Conclusion && problem.isPrimitive(atom) &&
                    problem.redefined.insert(problem.terms.symbol(atom)).second && fromFormula)
                    document.report(Severity::Warning, statement.place,
                                    "this formula asserts something of " + problem.terms.name(atom) +
                                        ", which is therefore no longer a primitive",
                                    "Only what the file says of it is known.");
}

void markPrimitives(std::vector<Statement>& statements, Problem& problem) {
    bool equations = false;
    bool primitives = false;
    for (Statement& statement : statements) {
        for (WrittenLiteral& written : statement.literals) {
            written.literal.primitive = problem.isPrimitive(written.literal.atom);
            primitives = primitives || written.literal.primitive;
            equations = equations || (written.literal.side == Side::Conclusion &&
                                      problem.terms.is(written.literal.atom, "=", 2));
        }
    }
    problem.mixesEqualityWithPrimitives = equations && primitives;
}

// The equations of an only-if half say which names are the same, and join no two that differ.
void noteEquatedNames(const std::vector<Statement>& statements, const Document& document, Problem& problem) {
    for (const Statement& statement : statements) {
        const auto madeIt = [&](const auto& closed) { return closed.second == statement.place; };
        for (const WrittenLiteral& written : statement.literals) {
            if (written.literal.side != Side::Conclusion || !problem.terms.is(written.literal.atom, "=", 2) ||
                std::ranges::any_of(document.closed, madeIt))
                continue;
            const std::span<const Term> sides = problem.terms.arguments(written.literal.atom);
            for (const Term side : sides[0] == sides[1] ? std::span<const Term>{} : sides) {
                if (side.isVariable())
                    problem.equatesAnything = true;
                else
                    problem.equatedHeads.insert(problem.terms.head(side));
            }
        }
    }
}

void addClause(Problem& problem, const Statement& statement, Term question, std::uint32_t line) {
    InputClause input{{}, statement.label, line, {}, statement.origin, statement.sentence};
    auto clause = std::make_shared<Clause>(clauseOf(problem.terms, statement, question, &input.arrows));
    clause->id = ClauseId{static_cast<std::uint32_t>(problem.clauses.size() + 1)};
    input.clause = std::move(clause);
    if (std::ranges::all_of(input.arrows, [](Arrow arrow) { return arrow == Arrow{}; }))
        input.arrows = std::vector<Arrow>();
    problem.hasArrows = problem.hasArrows || !input.arrows.empty();
    problem.clauses.push_back(std::move(input));
}

} // namespace

Term questionOf(std::span<const Symbol> names, Problem& problem) {
    std::vector<Term> variables;
    for (std::uint32_t i = 0; i < names.size(); ++i) {
        if (!problem.terms.symbols().name(names[i]).starts_with('_')) {
            variables.push_back(Term::variable(i));
            problem.goalVariables.push_back(names[i]);
        }
    }
    return variables.empty() ? Term{} : problem.terms.tuple(variables);
}

void chooseGoal(Document& document) {
    std::vector<Statement>& statements = document.statements;
    const auto asks = [](const Statement& statement) {
        return statement.role == Role::Goal || statement.role == Role::Conjecture;
    };
    const auto last =
        std::ranges::find(statements.rbegin(), statements.rend(), Role::Denial, &Statement::role);
    if (last != statements.rend() && !document.hasConjecture && std::ranges::none_of(statements, asks))
        last->role = Role::Goal;
}

Clause clauseOf(TermBank& terms, const Statement& statement, Term question, std::vector<Arrow>* arrows) {
    Clause clause;
    clause.fromGoal = statement.role == Role::Goal;
    Unifier renaming(terms); // With no bindings it numbers the variables in order.
    absl::flat_hash_set<std::pair<Term, Side>> seen;
    for (const Side side : {Side::Conclusion, Side::Condition}) {
        for (const WrittenLiteral& written : statement.literals) {
            if (written.literal.side != side ||
                (statement.literals.size() > 1 && !seen.emplace(written.literal.atom, side).second))
                continue;
            clause.literals.push_back(
                {renaming.instance({written.literal.atom}), side, written.literal.primitive});
            clause.conclusions += side == Side::Conclusion ? 1 : 0;
            if (arrows != nullptr)
                arrows->push_back(written.arrow);
        }
    }
    if (!question.isNull())
        clause.answers.push_back(renaming.instance({question}));
    for (const Placed variable : renaming.survivors())
        clause.names.push_back(statement.variables[variable.term.number()]);
    return clause;
}

Problem assemble(Document& document, Budget& budget) {
    chooseGoal(document);
    std::vector<Statement> statements = std::move(document.statements);
    Problem problem;
    problem.terms = std::move(document.terms);
    problem.modes = document.modes;
    problem.hasPrimitives = document.notation.format != Format::Tptp;
    problem.hasPrologArithmetic = document.notation.format == Format::Prolog;
    problem.usesWithdrawnRules = document.allowsWithdrawnRules();
    problem.redefined = document.declared;
    problem.hasConjecture = document.hasConjecture;
    problem.goalVariables = document.question;
    problem.witnesses = std::move(document.witnesses);
    noteRedefinitions(statements, document, problem);
    markPrimitives(statements, problem);
    if (problem.mixesEqualityWithPrimitives && !problem.usesWithdrawnRules)
        noteEquatedNames(statements, document, problem);
    const std::vector<Statement> axioms =
        equalityAxioms(problem.terms, statements, document.notation.format, budget, document.distinctObjects);
    // Several goal clauses are the negation of one sentence, whose variables are no longer known.
    const bool oneGoal = std::ranges::count(statements, Role::Goal, &Statement::role) == 1;
    for (const Statement& statement : statements) {
        budget.spend(4 * statement.literals.size());
        const bool asks =
            oneGoal && statement.role == Role::Goal && !statement.sentence && !problem.hasConjecture;
        const Term question = asks ? questionOf(statement.variables, problem) : statement.question;
        const bool inMainFile = statement.place.source == 0;
        addClause(problem, statement, question,
                  inMainFile ? document.sources[0].lineOf(statement.place.offset) : 0);
    }
    for (const Statement& axiom : axioms) {
        addClause(problem, axiom, {}, 0);
        // The denials say which objects are distinct, and no rule knows that.
        problem.clauses.back().isBuiltIn = !problem.clauses.back().clause->isDenial();
    }
    for (auto [from, to] : {std::pair{&document.properties, &problem.properties},
                            std::pair{&document.diagram, &problem.diagram}}) {
        for (Statement& statement : *from) {
            for (WrittenLiteral& written : statement.literals)
                written.literal.primitive = problem.isPrimitive(written.literal.atom);
            auto clause = std::make_shared<Clause>(clauseOf(problem.terms, statement, {}));
            clause->id = ClauseId{static_cast<std::uint32_t>(to->size() + 1)};
            to->push_back({std::move(clause),
                           statement.label,
                           document.sources[0].lineOf(statement.place.offset),
                           {},
                           {}});
        }
    }
    for (const auto& [predicate, place] : document.unsolved)
        problem.unsolved.insert(predicate);
    return problem;
}

} // namespace konnex
