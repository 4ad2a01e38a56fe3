#include "core/syntax/prolog/prolog_purity.h"

#include "core/logic/term_walk.h"

#include <fmt/format.h>

namespace konnex {

Term firstNonArithmeticIn(const TermBank& terms, Term atom, std::string_view division) {
    Term found;
    if (const auto primitive = primitiveNamedBy(terms, atom);
        primitive >= Primitive::Less && primitive <= Primitive::Is) {
        forEachSubterm(terms, atom, [&](Term part) {
            const auto is = [&](std::string_view operation) { return terms.is(part, operation, 2); };
            if (found.isNull() && part != atom && part.isApplication() && !terms.isInteger(part) &&
                !terms.is(part, "-", 1) && !is(division) &&
                std::ranges::none_of(std::array{"+", "-", "*", "mod"}, is))
                found = part;
            return true;
        });
    }
    return found;
}

void judgePurity(Document& document) {
    TermBank& terms = document.terms;
    absl::flat_hash_set<Symbol> known = document.declared;
    known.insert({equalitySymbol, terms.symbols().intern("fail"), terms.symbols().intern("false")});
    for (const Program::Procedure& clause : document.program.clauses)
        known.insert(terms.symbol(clause.head));
    const auto isBuiltIn = [&](Term atom) {
        const std::optional<Primitive> primitive = primitiveNamedBy(terms, atom);
        return primitive && primitive != Primitive::Plus && primitive != Primitive::Times;
    };
    std::vector<const Statement*> all;
    for (const auto* statements : {&document.statements, &document.directives})
        for (const Statement& statement : *statements)
            all.push_back(&statement);
    for (const Statement* own : all) {
        const Statement& statement = *own;
        std::optional<SyntaxError> impurity = statement.impurity;
        for (const WrittenLiteral& written : statement.literals)
            if (const Term atom = withoutNegations(terms, written.literal.atom);
                !impurity && !isBuiltIn(atom) && !known.contains(terms.symbol(atom)))
                impurity = {written.offset,
                            fmt::format("this clause calls {}/{}, which the program does not define",
                                        terms.name(atom), terms.arity(atom))};
        if (impurity) {
            document.impurity = document.sources[statement.place.source].diagnose(
                Severity::Error, impurity->offset, "the program is not pure: " + impurity->cause,
                "Only the strategy prolog can run it.");
            document.statements.clear();
            return;
        }
    }
    if (std::ranges::any_of(document.program.earlier,
                            [](const auto& query) { return query.text != "true"; })) {
        document.impurity = BadInput(document.sources.front().name(),
                                     "the program is not pure: an earlier query has changed it",
                                     "Only the strategy prolog can run it.")
                                .diagnostics()
                                .front();
        document.statements.clear();
        return;
    }
    // In a pure program the queries before the last have no effect, and they deny nothing.
    std::size_t queries = document.program.queries.size();
    std::erase_if(document.statements, [&](const Statement& statement) {
        return statement.role != Role::Assumption && --queries > 0;
    });
}

} // namespace konnex
