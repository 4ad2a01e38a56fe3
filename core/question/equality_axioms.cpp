#include "core/question/equality_axioms.h"

#include "core/logic/term_walk.h"

#include <fmt/format.h>

namespace konnex {
namespace {

struct Vocabulary {
    std::set<Symbol> predicates, functions;

    bool equalityConcluded = false, equalityNeeded = false;
};

Vocabulary vocabularyOf(const TermBank& terms, const std::vector<Statement>& statements) {
    Vocabulary found;
    for (const Statement& statement : statements) {
        for (const WrittenLiteral& written : statement.literals) {
            const Term atom = written.literal.primitive ? withoutNegations(terms, written.literal.atom)
                                                        : written.literal.atom;
            if (terms.is(atom, "=", 2))
                (written.literal.side == Side::Conclusion ? found.equalityConcluded : found.equalityNeeded) =
                    true;
        }
    }
    if (!found.equalityConcluded)
        return found;
    const auto note = [&](Term term) {
        if (terms.arity(term) > 0)
            found.functions.insert(terms.symbol(term));
        return true;
    };

    for (const Statement& statement : statements) {
        for (const WrittenLiteral& written : statement.literals) {
            const Term atom = written.literal.atom;
            if (!written.literal.primitive && !terms.is(atom, "=", 2))
                found.predicates.insert(terms.symbol(atom));
            for (const Term argument : terms.arguments(atom))
                forEachSubterm(terms, argument, note);
        }
    }

    return found;
}

class AxiomMaker {
public:
    AxiomMaker(TermBank& terms, Format format, Budget& budget)
        : terms_(&terms), format_(format), budget_(&budget) {}

    Term equal(Term left, Term right) { return terms_->make("=", {left, right}); }

    void add(std::string label, std::initializer_list<Term> conclusions,
             std::initializer_list<Term> conditions, std::uint32_t arity = 0) {
        budget_->spend(10 + arity);
        Statement& axiom = axioms_.emplace_back();
        axiom.label = std::move(label);
        axiom.origin = "an axiom of equality";
        for (const Term atom : conclusions)
            axiom.literals.push_back({{atom, Side::Conclusion}});
        for (const Term atom : conditions)
            axiom.literals.push_back({{atom, Side::Condition}});
        const bool capitals = format_ == Format::Tptp || format_ == Format::Prolog;
        for (const char* name : {capitals ? "X" : "x", capitals ? "Y" : "y", capitals ? "Z" : "z"})
            axiom.variables.push_back(terms_->symbols().intern(name));
        for (std::uint32_t i = 1; i <= arity; ++i)
            axiom.variables.push_back(terms_->symbols().intern(fmt::format("{}{}", capitals ? 'U' : 'u', i)));
    }

    /// The symbol applied to u1, u2 and so on, but to `changed` at one position.
    Term apply(Symbol symbol, std::uint32_t position, Term changed) {
        std::vector<Term> arguments;
        for (std::uint32_t i = 0; i < terms_->symbols().arity(symbol); ++i)
            arguments.push_back(i == position ? changed : Term::variable(i + 3));
        return terms_->make(symbol, arguments);
    }

    std::vector<Statement> take() { return std::move(axioms_); }

private:
    TermBank* terms_;
    Format format_;
    Budget* budget_;
    std::vector<Statement> axioms_;
};

} // namespace

void noteDistinctObjects(Document& document) {
    const TermBank& terms = document.terms;
    if (document.notation.format != Format::Tptp)
        return;
    const auto note = [&](Term term) {
        if (terms.hasKind(term, SymbolKind::DistinctObject) || terms.isInteger(term))
            document.distinctObjects.insert(term);
        return true;
    };
    for (const Statement& statement : document.statements)
        forEachAtomOf(statement, [&](Term atom, bool, std::uint32_t) { forEachSubterm(terms, atom, note); });
}

std::vector<Statement> equalityAxioms(TermBank& terms, const std::vector<Statement>& statements,
                                      Format format, Budget& budget, const std::set<Term>& distinctObjects) {
    const Vocabulary vocabulary = vocabularyOf(terms, statements);
    const Term x = Term::variable(0);
    const Term y = Term::variable(1);
    const Term z = Term::variable(2);
    AxiomMaker maker(terms, format, budget);
    if (vocabulary.equalityNeeded || vocabulary.equalityConcluded)
        maker.add("reflexivity", {maker.equal(x, x)}, {});
    if (!vocabulary.equalityConcluded)
        return maker.take();
    maker.add("symmetry", {maker.equal(y, x)}, {maker.equal(x, y)});
    maker.add("transitivity", {maker.equal(x, z)}, {maker.equal(x, y), maker.equal(y, z)});
    for (const Symbol function : vocabulary.functions)
        for (std::uint32_t i = 0, arity = terms.symbols().arity(function); i < arity; ++i)
            maker.add("substitution", {maker.equal(maker.apply(function, i, x), maker.apply(function, i, y))},
                      {maker.equal(x, y)}, arity);
    for (const Symbol predicate : vocabulary.predicates)
        for (std::uint32_t i = 0, arity = terms.symbols().arity(predicate); i < arity; ++i)
            maker.add("substitution", {maker.apply(predicate, i, y)},
                      {maker.equal(x, y), maker.apply(predicate, i, x)}, arity);
    for (const Term first : distinctObjects)
        for (auto second = distinctObjects.upper_bound(first); second != distinctObjects.end(); ++second)
            maker.add("distinct", {}, {maker.equal(first, *second)});
    return maker.take();
}

} // namespace konnex
