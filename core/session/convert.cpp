#include "core/session/convert.h"

#include "core/question/assemble.h"
#include "core/question/document_writer.h"

namespace konnex {

namespace {

/// Once they are written, a Skolem term is a name and a clause of the goal is a procedure.
std::optional<Diagnostic> changeOfMeaningIn(const Document& document) {
    const bool goalAssumes = std::ranges::any_of(document.statements, [](const Statement& statement) {
        return statement.role == Role::Goal &&
               std::ranges::any_of(statement.literals, [](const WrittenLiteral& written) {
                   return written.literal.side == Side::Conclusion;
               });
    });
    const bool hasWitnesses = !document.witnesses.empty();
    for (const Statement& statement : document.statements) {
        for (const WrittenLiteral& written : statement.literals) {
            const std::optional<Primitive> primitive = primitiveOf(document.terms, written.literal.atom);
            if (document.notation.format != Format::Tptp &&
                (primitive == Primitive::Not ? hasWitnesses || goalAssumes
                                             : primitive == Primitive::Diff && hasWitnesses))
                return document.sources[statement.place.source].diagnose(
                    Severity::Warning, written.offset,
                    "this condition may mean something else in the clauses that are written",
                    "There a Skolem term is a name like any other, and what the goal assumes is part of the "
                    "program.");
        }
    }
    return std::nullopt;
}

} // namespace

std::string convert(Source source, std::span<const Setting> settings, Format target,
                    Clausification clausification, std::vector<Diagnostic>& warnings) {
    Budget budget;
    Options ignored;
    Document document = readWithSettings(std::move(source), settings, budget, ignored);
    if (document.impurity)
        throw BadInput({*document.impurity});
    warnings.insert(warnings.end(), document.diagnostics.begin(), document.diagnostics.end());
    std::vector<Conversion> explanation;
    if (clausification != Clausification::None)
        clausify(document, budget, clausification == Clausification::Explained ? &explanation : nullptr);
    if (std::optional<Diagnostic> change = changeOfMeaningIn(document))
        warnings.push_back(std::move(*change));
    chooseGoal(document);
    return textOf(explanation, target == Format::Dimacs ? "c " : "% ") + writeDocument(document, target);
}

} // namespace konnex
