#include "core/syntax/tptp/tptp_sorts.h"

// Relativisation (Oberschelp 1962): a quantifier ranges over what has the predicate of its sort, each
// function gives a value of its sort, and no sort is empty.

#include "core/logic/term_walk.h"
#include "core/platform/stack.h"

#include <fmt/format.h>

namespace konnex {

namespace {

SyntaxError misfit(std::size_t offset, std::string cause) {
    return {offset, std::move(cause), "A symbol is declared with tff(name, type, symbol: (a * b) > c).",
            Fault::Input};
}

} // namespace

class TptpSorts::Translation {
public:
    Translation(TptpSorts& sorts, Document& document)
        : sorts_(&sorts), document_(&document), terms_(&document.terms) {}

    void translate(Statement& statement) {
        const auto found = sorts_->variables_.find({statement.place.source, statement.place.offset});
        variables_ = found == sorts_->variables_.end() ? Variables{} : found->second;
        forEachAtomOf(statement, [&](Term atom, bool, std::uint32_t offset) { checkAtom(atom, offset); });
        if (sorts_->sorts_.empty())
            return;
        if (statement.formula)
            return relativise(*statement.formula);
        for (std::uint32_t i = 0; i < statement.variables.size(); ++i)
            statement.literals.push_back(
                {{membership(sortOf(Term::variable(i), 0), Term::variable(i)), Side::Condition},
                 {},
                 statement.place.offset});
    }

    /// The first place of a variable decides. Whether the others agree is checked later.
    [[nodiscard]] Variables sortsByPlace(const Statement& clause) const {
        Variables found;
        for (const WrittenLiteral& written : clause.literals)
            forEachSubterm(*terms_, written.literal.atom, [&](Term part) {
                if (terms_->arity(part) == 0 || terms_->isEquation(part))
                    return true;
                const Signature signature = signatureOf(part, individual);
                for (std::size_t i = 0; i < terms_->arity(part) && i < signature.arguments.size(); ++i)
                    if (const Term argument = terms_->argument(part, i); argument.isVariable())
                        found.emplace(argument, signature.arguments[i]);
                return true;
            });
        for (bool hasGrown = true; std::exchange(hasGrown, false);)
            for (const WrittenLiteral& written : clause.literals)
                for (const bool side : {false, true})
                    if (const Term atom = written.literal.atom; terms_->isEquation(atom))
                        hasGrown |= passSort(terms_->side(atom, side), terms_->side(atom, !side), found);
        return found;
    }

    void addAxioms() {
        for (const auto& [example, sort] : sorts_->sorts_.empty() ? decltype(functions_){} : functions_) {
            std::vector<Term> variables;
            for (std::uint32_t i = 0; i < terms_->arity(example); ++i)
                variables.push_back(Term::variable(i));
            const Term value = variables.empty() ? example : terms_->make(terms_->symbol(example), variables);
            addAxiom("sort_of_value", Formula::Kind::ForAll, variables, membership(sort, value));
        }
        for (const auto& [sort, predicate] : std::map(sorts_->predicates_))
            if (sorts_->inhabited_.insert(sort).second)
                addAxiom("sort_is_inhabited", Formula::Kind::Exists, {Term::variable(0)},
                         membership(sort, Term::variable(0)));
    }

private:
    /// Returns whether `to` is a variable that had no sort until now.
    bool passSort(Term from, Term to, Variables& found) const {
        if (!to.isVariable() || found.contains(to) || (from.isVariable() && !found.contains(from)))
            return false;
        found.emplace(to, from.isVariable() ? found.at(from) : signatureOf(from, individual).result);
        return true;
    }

    [[nodiscard]] Signature signatureOf(Term term, std::string_view undeclared) const {
        const auto declared = terms_->hasKind(term, SymbolKind::Plain)
                                  ? sorts_->signatures_.find(terms_->name(term))
                                  : sorts_->signatures_.end();
        if (declared != sorts_->signatures_.end())
            return declared->second;
        return {std::vector(terms_->arity(term), std::string(individual)), std::string(undeclared)};
    }

    void addAxiom(std::string_view label, Formula::Kind quantifier, const std::vector<Term>& variables,
                  Term atom) {
        Statement& axiom = document_->statements.emplace_back();
        axiom.label = fmt::format("{}_{}", label, ++sorts_->axioms_);
        axiom.roleWord = "axiom";
        axiom.isOfSorts = true;
        for (const Term variable : variables)
            axiom.variables.push_back(terms_->symbols().intern(fmt::format("X{}", variable.number() + 1)));
        axiom.formula = variables.empty() ? Formula::ofAtom(atom)
                                          : Formula::quantified(quantifier, variables, Formula::ofAtom(atom));
    }

    Term membership(const std::string& sort, Term member) {
        const auto [entry, added] = sorts_->predicates_.try_emplace(sort);
        const std::uint32_t known = terms_->symbols().size();
        for (std::string name = "is_" + (sort == individual ? "individual" : sort);
             added && terms_->symbols().size() == known; name += '_')
            entry->second = terms_->symbols().intern(name, 1);
        return terms_->make(entry->second, {&member, 1});
    }

    void relativise(Formula& formula) {
        if (isStackLow())
            return onAFreshStack([&] { return relativise(formula); });
        for (Formula& part : formula.parts)
            relativise(part);
        if (!formula.isQuantified())
            return;
        std::vector<Formula> guards;
        for (const Term variable : formula.variables)
            guards.push_back(Formula::ofAtom(membership(sortOf(variable, 0), variable)));
        Formula& body = formula.parts.front();
        if (formula.kind == Formula::Kind::Exists)
            guards.push_back(std::exchange(body, {}));
        Formula guard = Formula::junction(Formula::Kind::And, std::move(guards));
        body = formula.kind == Formula::Kind::Exists
                   ? std::move(guard)
                   : Formula::binary(Formula::Kind::Implies, std::move(guard), std::move(body));
    }

    void checkAtom(Term atom, std::size_t offset) {
        if (!terms_->isEquation(atom)) {
            if (const std::string sort = resultOf(atom, truthValue, offset); sort != truthValue)
                throw misfit(offset,
                             fmt::format("{} gives a value of the sort {}, and cannot stand as an atom",
                                         terms_->name(atom), sort));
            return;
        }
        const std::string left = sortOf(terms_->side(atom, false), offset);
        if (const std::string right = sortOf(terms_->side(atom, true), offset); left != right)
            throw misfit(offset,
                         fmt::format("the sides of this equation have the sorts {} and {}", left, right));
    }

    std::string sortOf(Term term, std::size_t offset) {
        if (isStackLow())
            return onAFreshStack([&] { return sortOf(term, offset); });
        if (term.isVariable())
            return variables_.contains(term) ? variables_.at(term) : std::string(individual);
        std::string sort = terms_->hasKind(term, SymbolKind::Plain) ? resultOf(term, individual, offset)
                                                                    : std::string(individual);
        if (sort == truthValue)
            throw misfit(offset, terms_->name(term) + " is a predicate, and cannot stand as a term");
        if (sorts_->heads_.insert(terms_->head(term)).second)
            functions_.emplace_back(term, sort);
        return sort;
    }

    /// Checks the arguments too.
    std::string resultOf(Term term, std::string_view undeclared, std::size_t offset) {
        const std::string& name = terms_->name(term);
        const Signature signature = signatureOf(term, undeclared);
        if (signature.arguments.size() != terms_->arity(term))
            throw misfit(offset, fmt::format("{} is declared with {}", name,
                                             counted(signature.arguments.size(), "argument")));
        for (std::size_t i = 0; i < signature.arguments.size(); ++i)
            if (const std::string sort = sortOf(terms_->argument(term, i), offset);
                sort != signature.arguments[i])
                throw misfit(offset, fmt::format("argument {} of {} must have the sort {}, but has {}", i + 1,
                                                 name, signature.arguments[i], sort));
        return signature.result;
    }

    TptpSorts* sorts_;
    Document* document_;
    TermBank* terms_;
    Variables variables_;
    /// One term for each new function, with the sort of its values.
    std::vector<std::pair<Term, std::string>> functions_;
};

void TptpSorts::declare(const std::string& name, Signature signature, std::size_t offset) {
    if (const auto known = signatures_.find(name); known != signatures_.end() && known->second != signature)
        throw misfit(offset, name + " has been declared with another type");
    signatures_[name] = std::move(signature);
}

void TptpSorts::expectSort(const std::string& name, std::size_t offset) const {
    if (name != individual && !sorts_.contains(name))
        throw SyntaxError{offset, "the sort " + name + " has not been declared",
                          fmt::format("Write tff({0}_type, type, {0}: $tType). before this.", name),
                          Fault::Input};
}

void TptpSorts::noteVariables(Place statement, Variables variables) {
    if (!variables.empty())
        variables_[{statement.source, statement.offset}] = std::move(variables);
}

void TptpSorts::apply(Document& document) {
    if (sorts_.empty() && signatures_.empty())
        return;
    Translation translation(*this, document);
    for (Statement& statement : document.statements) {
        try {
            translation.translate(statement);
        } catch (SyntaxError& error) {
            document.report(statement.place.source, std::move(error));
        }
    }
    translation.addAxioms();
}

void TptpSorts::applyToGoal(Document& document, Statement& goal) {
    if (sorts_.empty() && signatures_.empty())
        return;
    Translation translation(*this, document);
    noteVariables(goal.place, translation.sortsByPlace(goal));
    translation.translate(goal);
    translation.addAxioms();
}

} // namespace konnex
