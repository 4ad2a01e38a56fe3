#include "core/engines/operators/operator.h"

#include "core/logic/term_walk.h"

#include <numeric>

namespace konnex {
namespace {

using StatementKind = Operator::Statement::Kind;

bool canBeEvaluated(const TermBank& terms, Term atom, const std::vector<bool>& known) {
    const auto count = std::ranges::count(known, true);
    const std::optional<Primitive> primitive = primitiveNamedBy(terms, atom);
    if (primitive == Primitive::Plus || primitive == Primitive::Times)
        return count >= 2;
    return primitive == Primitive::Is ? known[1] : primitive && count == std::ssize(known);
}

} // namespace

OperatorCompiler::OperatorCompiler(const Problem& problem) : problem_(&problem) {
    for (const InputClause& input : problem.clauses)
        for (const Literal& literal : input.clause->literals)
            if (input.clause->size() > 1)
                ruled_.emplace(problem.terms.symbol(literal.atom), literal.side);
}

const Operator& OperatorCompiler::operatorFor(Occurrence entry, const std::vector<bool>& known) {
    const auto [found, added] = compiled_.try_emplace({entry.key(), known});
    if (added)
        found->second = compile(*problem_->input(entry.clause), entry.atom, known);
    return found->second;
}

Operator::Statement OperatorCompiler::statementFor(const InputClause& input, AtomPosition atom,
                                                   const std::set<Term>& bound) const {
    const TermBank& terms = problem_->terms;
    const Literal& literal = input.clause->literals[atom];
    const bool waits = !input.arrows.empty() && literal.side == Side::Condition &&
                       input.arrows[atom].direction == Arrow::Direction::Waits;
    const bool sends = !input.arrows.empty() && input.arrows[atom].direction == Arrow::Direction::Sends;
    Operator::Statement statement{literal.primitive                        ? StatementKind::Evaluate
                                  : !waits && (sends || hasRules(literal)) ? StatementKind::Controlled
                                                                           : StatementKind::LookUp,
                                  atom,
                                  {terms.symbol(literal.atom), literal.side == Side::Conclusion, {}},
                                  variablesOf(terms, literal.atom)};
    const auto isBound = [&](Term variable) { return bound.contains(variable); };
    for (const Term argument : terms.arguments(literal.atom))
        statement.asks.known.push_back(std::ranges::all_of(variablesOf(terms, argument), isBound));
    std::erase_if(statement.determines, isBound);
    return statement;
}

Operator OperatorCompiler::compile(const InputClause& input, AtomPosition entry,
                                   const std::vector<bool>& known) const {
    const TermBank& terms = problem_->terms;
    const Clause& clause = *input.clause;
    Operator made{input.clause, entry == noEntry ? std::nullopt : std::optional(entry), {}};
    std::set<Term> bound;
    for (std::size_t i = 0; i < known.size(); ++i)
        for (const Term variable : known[i]
                                       ? variablesOf(terms, terms.argument(clause.literals[entry].atom, i))
                                       : std::vector<Term>{})
            bound.insert(variable);
    // Marked numbers come first. Then tests that can be made, and the leftmost atom that knows something.
    const auto rank = [&](const Operator::Statement& statement) {
        const std::uint16_t number = input.arrows.empty() ? 0 : input.arrows[statement.atom].number;
        const std::vector<bool>& given = statement.asks.known;
        const int urgency = statement.kind == StatementKind::Evaluate
                                ? (canBeEvaluated(terms, clause.literals[statement.atom].atom, given) ? 0 : 3)
                            : given.empty() || std::ranges::count(given, true) > 0 ? 1
                                                                                   : 2;
        return std::tuple(number == 0, number, urgency, statement.atom < clause.conclusions);
    };
    std::vector<AtomPosition> left(clause.size());
    std::iota(left.begin(), left.end(), 0);
    std::erase(left, entry);
    while (!left.empty()) {
        constexpr std::size_t mostCompared = 50;
        const auto next = std::min_element(
            left.begin(), left.begin() + static_cast<std::ptrdiff_t>(std::min(left.size(), mostCompared)),
            [&](AtomPosition a, AtomPosition b) {
                return rank(statementFor(input, a, bound)) < rank(statementFor(input, b, bound));
            });
        const Operator::Statement& statement =
            made.statements.emplace_back(statementFor(input, *next, bound));
        bound.insert(statement.determines.begin(), statement.determines.end());
        made.mayMissAnswers = made.mayMissAnswers ||
                              (statement.kind == StatementKind::LookUp && hasRules(clause.literals[*next]));
        left.erase(next);
    }
    return made;
}

} // namespace konnex
