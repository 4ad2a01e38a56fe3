#include "core/question/only_if.h"

// The completion of a predicate (Clark, "Negation as failure", 1978): if P(u) holds, then for one of its
// procedures u equals the arguments of the conclusion, and the conditions hold. Different names must then be
// told apart.

#include "core/logic/primitive.h"
#include "core/logic/term_walk.h"
#include "core/question/interpretation.h"

#include <fmt/format.h>

namespace konnex {
namespace {

class Completion {
public:
    Completion(Document& document, Budget& budget)
        : document_(&document), terms_(&document.terms), budget_(&budget),
          meaning_(declarationsOf(document)) {}

    void closeAll() {
        std::set<Symbol> closed;
        for (const auto& [predicate, place] : document_->closed)
            if (closed.insert(predicate).second)
                addOnlyIf(predicate, place);
        addUniqueNames(document_->closed.front().second);
        for (Statement& statement : added_)
            statement.isOfCompletion = true;
        std::ranges::move(added_, std::back_inserter(document_->statements));
    }

private:
    Term fresh(std::string_view name) { return scope_.declare(terms_->symbols(), name); }
    Formula equation(Term a, Term b) { return Formula::ofAtom(terms_->make("=", {a, b})); }

    void addOnlyIf(Symbol predicate, Place place) {
        std::vector<Term> arguments(terms_->symbols().arity(predicate));
        std::ranges::generate(arguments, [&] { return fresh("u"); });
        std::vector<Formula> cases;
        for (const Statement& statement : document_->statements) {
            const auto concludes = [&](const WrittenLiteral& written) {
                return written.literal.side == Side::Conclusion;
            };
            const auto head = std::ranges::find_if(statement.literals, [&](const WrittenLiteral& written) {
                return concludes(written) && terms_->symbol(written.literal.atom) == predicate;
            });
            bool inFormula = false;
            const auto look = [&](const Formula& atom, bool positive, bool) {
                inFormula = inFormula || (positive && terms_->symbol(atom.atom) == predicate);
            };
            if (statement.formula && statement.role != Role::Conjecture)
                forEachAtom(*statement.formula, true, false, look);
            if (inFormula || (head != statement.literals.end() &&
                              std::ranges::count_if(statement.literals, concludes) > 1))
                document_->report(Severity::Error, statement.place,
                                  "a closed predicate must be defined by Horn clauses alone");
            else if (head != statement.literals.end())
                cases.push_back(caseOf(statement, head->literal.atom, arguments));
        }
        const Term closed = terms_->make(predicate, arguments);
        if (cases.empty() && (meaning_.primitiveOf(*terms_, closed) || predicate == equalitySymbol))
            document_->report(Severity::Error, place,
                              terms_->symbols().name(predicate) + " is built in, so it has no only-if half");
        Statement& half = added_.emplace_back();
        half.place = place;
        half.label = "only-if of " + terms_->symbols().name(predicate);
        half.formula = Formula::quantified(
            Formula::Kind::ForAll, arguments,
            Formula::binary(Formula::Kind::Implies, Formula::ofAtom(closed),
                            cases.empty() ? Formula::truth(false)
                                          : Formula::junction(Formula::Kind::Or, std::move(cases))));
        half.variables = scope_.take();
    }

    /// "The arguments are those of this clause's conclusion, and its conditions hold."
    Formula caseOf(const Statement& statement, Term head, std::span<const Term> arguments) {
        budget_->spend(10 * statement.literals.size());
        absl::flat_hash_map<Term, Term> renamed;
        std::vector<Term> own;
        const auto copy = [&](Term term) {
            return substitute(*terms_, term, [&](Term variable) {
                if (!renamed.contains(variable))
                    renamed[variable] = own.emplace_back(
                        fresh(terms_->symbols().name(statement.variables[variable.number()])));
                return renamed[variable];
            });
        };
        comparesAnyNames_ = comparesAnyNames_ || repeatsAVariable(head);
        std::vector<Formula> parts;
        for (std::size_t i = 0; i < arguments.size(); ++i) {
            const Term argument = terms_->argument(head, i);
            noteNames(argument, compared_);
            if (!argument.isVariable() || !renamed.try_emplace(argument, arguments[i]).second)
                parts.push_back(equation(arguments[i], copy(argument)));
        }
        for (const WrittenLiteral& written : statement.literals) {
            if (written.literal.side == Side::Conclusion)
                continue;
            const bool negated = terms_->is(written.literal.atom, "not", 1);
            const Term atom =
                copy(negated ? terms_->argument(written.literal.atom, 0) : written.literal.atom);
            comparesAnyNames_ = comparesAnyNames_ || terms_->is(atom, "=", 2);
            if (!atom.isApplication() || meaning_.primitiveOf(*terms_, atom))
                document_->report(Severity::Error, {statement.place.source, written.offset},
                                  "a primitive has no only-if half, so it cannot define a closed predicate");
            else if (negated && !meaning_.hasClassicalNegation(*terms_, atom))
                document_->report(Severity::Error, {statement.place.source, written.offset},
                                  "a negation as failure cannot define a closed predicate",
                                  fmt::format("Add: @closed {}/{}", terms_->name(atom), terms_->arity(atom)));
            else
                parts.push_back(negated ? Formula::negation(Formula::ofAtom(atom)) : Formula::ofAtom(atom));
        }
        return Formula::quantified(Formula::Kind::Exists, own,
                                   parts.empty() ? Formula::truth(true)
                                                 : Formula::junction(Formula::Kind::And, std::move(parts)));
    }

    [[nodiscard]] bool repeatsAVariable(Term head) const {
        absl::flat_hash_set<Term> seen;
        for (std::vector<Term> pending{head}; !pending.empty();) {
            const Term part = pending.back();
            pending.pop_back();
            if (!terms_->isGround(part) && !seen.insert(part).second)
                return true;
            if (!terms_->isGround(part))
                std::ranges::copy(terms_->arguments(part), std::back_inserter(pending));
        }
        return false;
    }

    /// Notes a term for each function symbol, constant and integer in `term`.
    void noteNames(Term term, std::map<std::uint32_t, Term>& names) const {
        forEachSubterm(*terms_, term, [&](Term part) {
            if (!part.isVariable())
                names.emplace(terms_->head(part), part);
            return true;
        });
    }

    Term general(Term example, std::string_view stem) {
        std::vector<Term> variables(terms_->arity(example));
        std::ranges::generate(variables, [&] { return fresh(stem); });
        return variables.empty() ? example : terms_->make(terms_->symbol(example), variables);
    }

    void addAxiom(Place place, Term left, Term right, std::optional<std::size_t> position) {
        budget_->spend(10);
        Statement& axiom = added_.emplace_back();
        axiom.place = place;
        axiom.origin = "an axiom of unique names";
        const Term a = general(left, "x");
        const Term b = general(right, "y");
        if (position)
            axiom.literals.push_back(
                {{terms_->make("=", {terms_->argument(a, *position), terms_->argument(b, *position)}),
                  Side::Conclusion}});
        axiom.literals.push_back({{terms_->make("=", {a, b}), Side::Condition}});
        axiom.variables = scope_.take();
    }

    void addUniqueNames(Place place) {
        std::map<std::uint32_t, Term> all;
        const auto noteAtom = [&](Term atom) {
            for (const Term argument : terms_->arguments(withoutNegations(*terms_, atom)))
                noteNames(argument, all);
        };
        const auto look = [&](const Formula& atom, bool, bool) { noteAtom(atom.atom); };
        for (const Statement& statement : document_->statements) {
            for (const WrittenLiteral& written : statement.literals)
                noteAtom(written.literal.atom);
            if (statement.formula)
                forEachAtom(*statement.formula, true, false, look);
        }
        if (comparesAnyNames_)
            compared_ = all;
        for (const auto& [head, example] : compared_) {
            for (std::size_t position = 0; position < terms_->arity(example); ++position)
                addAxiom(place, example, example, position);
            for (const auto& [otherHead, other] : all)
                if (otherHead > head || !compared_.contains(otherHead))
                    addAxiom(place, example, other, std::nullopt);
        }
    }

    Document* document_;
    TermBank* terms_;
    Budget* budget_;
    Meaning meaning_;
    VariableScope scope_;
    /// The names that the only-if halves compare with others: those in the conclusions, unless an equation or
    /// a repeated variable compares any two.
    std::map<std::uint32_t, Term> compared_;
    bool comparesAnyNames_ = false;
    std::vector<Statement> added_;
};

} // namespace

void addOnlyIfHalves(Document& document, Budget& budget) {
    if (!document.closed.empty())
        Completion(document, budget).closeAll();
}

} // namespace konnex
