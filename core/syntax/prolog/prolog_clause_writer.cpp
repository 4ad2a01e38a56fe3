#include "core/syntax/prolog/prolog_clause_writer.h"

#include "core/logic/term_walk.h"
#include "core/syntax/prolog/prolog_purity.h"
#include "core/syntax/prolog/prolog_reserved.h"

#include <fmt/format.h>

namespace konnex {

std::string PrologClauseWriter::write(const Statement& statement, std::span<const Symbol> names) {
    std::string head;
    for (const WrittenLiteral& written : statement.literals) {
        if (written.literal.side == Side::Condition)
            continue;
        if (!head.empty())
            throw SyntaxError{0, "Prolog has only Horn clauses"};
        head = call(written.literal.atom, Side::Conclusion, names);
    }
    if (statement.formula)
        throw SyntaxError{0, "Prolog has only Horn clauses", "Add --clausify."};
    std::string body;
    for (const Term condition : conditionsInOrder(statement))
        body += (body.empty() ? "" : ", ") + call(condition, Side::Condition, names);
    if (!head.empty())
        return head + (body.empty() ? "" : " :- " + body) + ".\n";
    if (std::exchange(hasQuery_, true))
        throw SyntaxError{0, "Prolog has one goal, and no other clause without a conclusion"};
    return "?- " + (body.empty() ? "true" : body) + ".\n";
}

// Prolog does not wait, so a test goes to the end if a later call may still give it a value.
std::vector<Term> PrologClauseWriter::conditionsInOrder(const Statement& statement) const {
    std::vector<Term> conditions;
    absl::flat_hash_map<Term, std::size_t> firstCall;
    for (const WrittenLiteral& written : statement.literals) {
        if (written.literal.side == Side::Conclusion)
            continue;
        if (!isTest(written.literal.atom))
            for (const Term variable : variablesOf(*terms_, written.literal.atom))
                firstCall.try_emplace(variable, conditions.size());
        conditions.push_back(written.literal.atom);
    }
    std::vector<Term> ordered;
    std::vector<Term> waiting;
    for (std::size_t i = 0; i < conditions.size(); ++i) {
        const auto comesLater = [&](Term variable) {
            return firstCall.contains(variable) && firstCall.at(variable) > i;
        };
        const bool waits = source_ != Format::Prolog && isTest(conditions[i]) &&
                           std::ranges::any_of(variablesOf(*terms_, conditions[i]), comesLater);
        (waits ? waiting : ordered).push_back(conditions[i]);
    }
    ordered.insert(ordered.end(), waiting.begin(), waiting.end());
    return ordered;
}

bool PrologClauseWriter::isTest(Term atom) const {
    return isPrimitive_(atom) && primitiveNamedBy(*terms_, atom) != Primitive::Is;
}

std::string PrologClauseWriter::call(Term atom, Side side, std::span<const Symbol> names) {
    std::string negations;
    for (; isPrimitive_(atom) && terms_->is(atom, "not", 1); atom = terms_->argument(atom, 0))
        negations += "\\+ ";
    if (isPrimitive_(atom) && terms_->is(atom, "Diff", 2))
        atom = terms_->make("dif", {terms_->argument(atom, 0), terms_->argument(atom, 1)});
    else if (source_ != Format::Prolog && meansSomethingElse(atom, side))
        throw SyntaxError{0,
                          fmt::format("Prolog has nothing that means the same as {} does here",
                                      writer_->write(atom, names)),
                          isPrimitive_(atom) ? "Use is instead." : ""};
    const Infix* infix = writer_->infixOf(atom);
    const std::string text = writer_->write(atom, names);
    return negations + (infix != nullptr && infix->priority > Infix::relation ? "(" + text + ")" : text);
}

bool PrologClauseWriter::meansSomethingElse(Term atom, Side side) const {
    if (!atom.isApplication() || terms_->hasKind(atom, SymbolKind::Internal))
        return true;
    if (isPrimitive_(atom))
        return terms_->arity(atom) == 3 || !firstNonArithmeticIn(*terms_, atom, "/").isNull();
    // These mean the same for as long as nothing concludes them.
    if (terms_->is(atom, "=", 2) || terms_->is(atom, "fail", 0) || terms_->is(atom, "false", 0))
        return side == Side::Conclusion;
    return isFixed(*terms_, atom) || isTakenByLogic(*terms_, atom) || isSentenceForm(*terms_, atom);
}

} // namespace konnex
