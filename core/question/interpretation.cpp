#include "core/question/interpretation.h"

#include "core/logic/term_walk.h"
#include "core/question/groundness.h"

#include <fmt/format.h>

namespace konnex {
namespace {

bool isArithmetic(std::optional<Primitive> primitive) {
    return primitive && primitive != Primitive::Diff && primitive != Primitive::Not;
}

template <class Visit>
void forEachTermOf(const Document& document, const Visit& visit) {
    for (const Statement& statement : document.statements)
        forEachAtomOf(statement, [&](Term atom, bool, std::uint32_t) {
            forEachSubterm(document.terms, atom, [&](Term part) {
                visit(part);
                return true;
            });
        });
}

bool hasANumeral(const Document& document) {
    bool found = false;
    forEachTermOf(document, [&](Term part) { found = found || document.terms.isInteger(part); });
    return found;
}

// The equations of an only-if half say which names are the same, and join no two that differ.
void noteEquation(const TermBank& terms, const Statement& statement, Term equation,
                  Meaning::Declarations& declared) {
    const std::span<const Term> sides = terms.arguments(equation);
    for (const Term side :
         sides[0] == sides[1] || statement.isOfCompletion ? std::span<const Term>{} : sides) {
        if (side.isVariable())
            declared.equatesAnything = true;
        else
            declared.equatedHeads.insert(terms.head(side));
    }
}

} // namespace

void noteDefinedPrimitives(Document& document) {
    if (document.notation.format == Format::Tptp)
        return;
    std::optional<bool> hasNumerals;
    const auto defines = [&](const Statement& statement, Primitive primitive) {
        if (!statement.formula)
            return !statement.form;
        if (statement.role == Role::Conjecture || !isArithmetic(primitive))
            return false;
        hasNumerals = hasNumerals ? *hasNumerals : hasANumeral(document);
        return !*hasNumerals;
    };
    for (const Statement& statement : document.statements) {
        forEachAtomOf(statement, [&](Term atom, bool isConcluded, std::uint32_t offset) {
            const auto primitive = isConcluded ? primitiveNamedBy(document.terms, atom) : std::nullopt;
            // Prolog has no Plus or Times, and does not let a program define the others.
            if (primitive && defines(statement, *primitive) &&
                document.declared.insert(document.terms.symbol(atom)).second &&
                document.notation.format != Format::Prolog)
                document.report(
                    Severity::Warning, {statement.place.source, offset},
                    fmt::format("this file defines {} itself, so it is not the primitive of that name",
                                document.terms.name(atom)),
                    "Only what the file says of it is known. Give it another name to have both.");
        });
    }
}

Meaning::Declarations declarationsOf(const Document& document) {
    Meaning::Declarations declared{document.notation.format != Format::Tptp, document.declared};
    for (const auto& [predicate, place] : document.closed)
        declared.closed.insert(predicate);
    for (const auto& [predicate, place] : document.unsolved)
        declared.unsolved.insert(predicate);
    declared.isArithmeticOpen = declared.isProlog = document.notation.format == Format::Prolog;
    return declared;
}

Meaning meaningOf(const Document& document) {
    const TermBank& terms = document.terms;
    Meaning::Declarations declared = declarationsOf(document);
    const Meaning names(declared);
    declared.witnesses = document.witnesses;
    declared.distinctObjects = document.distinctObjects;
    for (const Statement& statement : document.statements) {
        for (const WrittenLiteral& written : statement.literals) {
            const Term atom = written.literal.atom;
            const bool isConclusion = written.literal.side == Side::Conclusion;
            const std::optional<Primitive> primitive = names.primitiveOf(terms, atom);
            declared.isArithmeticOpen =
                declared.isArithmeticOpen || (isConclusion && isArithmetic(primitive));
            if (primitive == Primitive::Is || primitive == Primitive::Plus || primitive == Primitive::Times)
                declared.closesOverComputedNumbers = !declared.closed.empty();
            if (isConclusion && terms.isEquation(atom))
                noteEquation(terms, statement, atom, declared);
        }
    }
    if (declared.isProlog)
        declared.negatedEarly = predicatesNegatedEarly(terms, document.statements);
    return Meaning(std::move(declared));
}

} // namespace konnex
