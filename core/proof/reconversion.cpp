// The conversion takes two kinds of step that do not keep a formula's meaning, and each is sound on a
// condition. A new atom must be given a fresh predicate, and all the free variables of the part that it
// names. A Skolem term must have a fresh symbol, and all the variables that the choice of a value depends on
// (Nonnengart and Weidenbach, 2001). This file checks those conditions, and does the other steps in its own
// way.

#include "core/proof/reconversion.h"

#include "core/logic/term_walk.h"
#include "core/platform/stack.h"

#include <absl/container/node_hash_map.h>

#include <deque>
#include <set>

namespace konnex::plain {
namespace {

// A formula in negation normal form is held as a tuple that starts with its kind, so that equal formulas are
// one term. A quantifier has its body first, and then its variables.
enum class Node : std::uint8_t { Holds, Fails, And, Or, ForAll, Exists };

using Variables = std::set<Term>;

struct Unsound {};

class Reconversion {
public:
    Reconversion(TermBank& terms, const ClausalForm& form) : terms_(&terms), form_(&form) {
        for (const auto& [variable, witness] : form.witnesses)
            witnesses_[variable].push_back(witness);
    }

    /// Throws Unsound.
    std::vector<Atoms> clauses() {
        std::vector<Formula> parts;
        for (const Sentence& sentence : form_->sentences)
            parts.push_back(*sentence.formula);
        const Formula whole = Formula::junction(Formula::Kind::And, std::move(parts));
        const Formula* body = &whole;
        std::vector<Term> asked;
        for (; form_->isConjecture && body->kind == Formula::Kind::Exists; body = &body->parts.front())
            asked.insert(asked.end(), body->variables.begin(), body->variables.end());
        require(asked == form_->asked);
        const Term written = normal(*body, !form_->isConjecture);
        std::vector<Atoms> result;
        for (const Term part : form_->abbreviated ? abbreviationOf(written) : std::vector{written}) {
            std::vector<Atoms> own = distributed(skolemised(part, {}));
            // The first part is the formula itself. A definition is true whatever the answer.
            for (Atoms& clause : std::exchange(asked, {}).empty() ? std::span<Atoms>{} : own)
                clause.push_back({Part::Answer, terms_->tuple(form_->asked)});
            std::ranges::move(own, std::back_inserter(result));
        }
        return result;
    }

private:
    static void require(bool condition) {
        if (!condition)
            throw Unsound{};
    }

    void requireFresh(Term term) {
        require(term.isApplication() && terms_->symbol(term) >= form_->firstFresh &&
                introduced_.insert(terms_->symbol(term)).second);
    }

    [[nodiscard]] Node kindOf(Term node) const {
        return static_cast<Node>(terms_->argument(node, 0).value());
    }
    [[nodiscard]] bool isLiteral(Term node) const { return kindOf(node) <= Node::Fails; }
    [[nodiscard]] bool isQuantified(Term node) const { return kindOf(node) >= Node::ForAll; }
    [[nodiscard]] std::vector<Term> partsOf(Term node, std::ptrdiff_t first = 0) const {
        return {terms_->arguments(node).begin() + 1 + first, terms_->arguments(node).end()};
    }

    Term make(Node kind, std::vector<Term> parts) {
        parts.insert(parts.begin(), Term::smallInteger(static_cast<std::int32_t>(kind)));
        return terms_->tuple(parts);
    }

    /// True is the empty conjunction, and false the empty disjunction.
    Term joined(Node kind, const std::vector<Term>& parts) {
        std::vector<Term> flat;
        for (const Term part : parts) {
            if (kindOf(part) == kind)
                std::ranges::copy(partsOf(part), std::back_inserter(flat));
            else if (terms_->arity(part) == 1)
                return part;
            else
                flat.push_back(part);
        }
        return flat.size() == 1 ? flat.front() : make(kind, std::move(flat));
    }

    Term normal(const Formula& formula, bool positive) {
        if (isStackLow())
            return onAFreshStack([&] { return normal(formula, positive); });
        if (formula.kind == Formula::Kind::Atom) {
            const auto named = unfolded_.find(std::pair(formula.atom, positive));
            return named != unfolded_.end() ? named->second
                                            : make(positive ? Node::Holds : Node::Fails, {formula.atom});
        }
        if (const auto known = normals_.find(std::pair(&formula, positive)); known != normals_.end())
            return known->second;
        const Term made = normalOfCompound(formula, positive);
        return normals_[{&formula, positive}] = made;
    }

    Term normalOfCompound(const Formula& formula, bool positive) {
        using Kind = Formula::Kind;
        const auto part = [&](std::size_t i, bool sign) { return normal(formula.parts[i], sign); };
        if (formula.kind == Kind::Not)
            return part(0, !positive);
        if (formula.kind == Kind::Iff)
            return joined(Node::And, {joined(Node::Or, {part(0, false), part(1, positive)}),
                                      joined(Node::Or, {part(0, true), part(1, !positive)})});
        std::vector<Term> parts;
        for (std::size_t i = 0; i < formula.parts.size(); ++i)
            parts.push_back(part(i, positive != (formula.kind == Kind::Implies && i == 0)));
        if (!formula.isQuantified())
            return joined((formula.kind == Kind::And || formula.kind == Kind::True) == positive ? Node::And
                                                                                                : Node::Or,
                          parts);
        if (terms_->arity(parts.front()) == 1)
            return parts.front();
        parts.insert(parts.end(), formula.variables.begin(), formula.variables.end());
        return make((formula.kind == Kind::ForAll) == positive ? Node::ForAll : Node::Exists,
                    std::move(parts));
    }

    /// The abbreviated formula, and the halves of the definitions that it calls for. With each new atom put
    /// back, it must be the formula that was written.
    std::vector<Term> abbreviationOf(Term written) {
        for (const ClausalForm::Definition& definition : form_->definitions) {
            requireFresh(definition.atom);
            for (const bool positive : {true, false}) {
                const Term meaning = normal(definition.meaning, positive);
                require(std::ranges::includes(variablesIn(definition.atom), freeIn(meaning)));
                unfolded_[{definition.atom, positive}] = meaning;
            }
        }
        require(normal(form_->abbreviated.value(), true) == written);
        unfolded_.clear();
        normals_.clear();
        absl::flat_hash_set<Term> used;
        const auto noteUses = [&](Term node) {
            forEachSubterm(*terms_, node, [&](Term part) { return used.insert(part).second; });
            return node;
        };
        const Term main = noteUses(normal(form_->abbreviated.value(), true));
        std::vector<Term> parts;
        for (auto definition = form_->definitions.rbegin(); definition != form_->definitions.rend();
             ++definition)
            for (const bool positive : {false, true})
                if (used.contains(make(positive ? Node::Holds : Node::Fails, {definition->atom})))
                    parts.push_back(
                        joined(Node::Or, {make(positive ? Node::Fails : Node::Holds, {definition->atom}),
                                          noteUses(normal(definition->meaning, positive))}));
        parts.push_back(main);
        std::ranges::reverse(parts);
        return parts;
    }

    [[nodiscard]] Variables variablesIn(Term term) const {
        const std::vector<Term> variables = variablesOf(*terms_, term);
        return {variables.begin(), variables.end()};
    }

    const Variables& freeIn(Term node) {
        if (isStackLow())
            return *onAFreshStack([&] { return &freeIn(node); });
        if (const auto known = free_.find(node); known != free_.end())
            return known->second;
        Variables free;
        if (isLiteral(node)) {
            free = variablesIn(node);
        } else if (isQuantified(node)) {
            free = freeIn(terms_->argument(node, 1));
            for (const Term bound : partsOf(node, 1))
                free.erase(bound);
        } else {
            for (const Term part : partsOf(node))
                free.merge(Variables(freeIn(part)));
        }
        return free_[node] = std::move(free);
    }

    Term matrixOf(Term node) {
        if (isStackLow())
            return onAFreshStack([&] { return matrixOf(node); });
        if (isLiteral(node))
            return node;
        if (isQuantified(node))
            return matrixOf(terms_->argument(node, 1));
        std::vector<Term> parts = partsOf(node);
        for (Term& part : parts)
            part = matrixOf(part);
        return joined(kindOf(node), parts);
    }

    /// The variables of the smallest part of a matrix that holds every occurrence of some.
    Variables variablesRound(Term matrix, const Variables& wanted) {
        std::vector<Term> parts{matrix};
        while (parts.size() == 1 && !isLiteral(parts.front())) {
            parts = partsOf(parts.front());
            std::erase_if(parts, [&](Term part) {
                return std::ranges::none_of(freeIn(part),
                                            [&](Term variable) { return wanted.contains(variable); });
            });
        }
        return variablesIn(terms_->tuple(parts));
    }

    // In negation normal form, the best value for a variable is one that makes the part round it true. That
    // part must take in whatever is bound further inside and occurs in it. The value depends on the part's
    // other variables alone.
    Variables choiceDependsOn(Term variable, Term body, const Variables& outer) {
        const Term matrix = matrixOf(body);
        for (Variables inner{variable};;) {
            const std::size_t before = inner.size();
            Variables needed;
            for (const Term other : variablesRound(matrix, inner))
                (outer.contains(other) ? needed : inner).insert(other);
            if (inner.size() == before)
                return needed;
        }
    }

    void chooseWitnesses(Term existential, Substitution& values) {
        const Term body = terms_->argument(existential, 1);
        Variables outer = freeIn(existential);
        for (const Term variable : partsOf(existential, 1)) {
            if (!freeIn(body).contains(variable))
                continue;
            require(!witnesses_[variable].empty());
            const Term witness = witnesses_[variable].front();
            witnesses_[variable].pop_front();
            requireFresh(witness);
            require(std::ranges::all_of(terms_->arguments(witness), &Term::isVariable));
            const Variables arguments = variablesIn(witness);
            const auto areGiven = [&](const Variables& needed) {
                return std::ranges::all_of(needed, [&](Term other) {
                    return std::ranges::includes(arguments, variablesIn(applied(*terms_, other, values)));
                });
            };
            require(areGiven(outer) || areGiven(choiceDependsOn(variable, body, outer)));
            values[variable] = witness;
            outer.insert(variable);
        }
    }

    Term skolemised(Term node, const Substitution& values) {
        if (isStackLow())
            return onAFreshStack([&] { return skolemised(node, values); });
        if (isLiteral(node))
            return applied(*terms_, node, values);
        if (kindOf(node) == Node::Exists) {
            Substitution extended = values;
            chooseWitnesses(node, extended);
            return skolemised(terms_->argument(node, 1), extended);
        }
        if (kindOf(node) == Node::ForAll)
            return skolemised(terms_->argument(node, 1), values);
        std::vector<Term> parts = partsOf(node);
        for (Term& part : parts)
            part = skolemised(part, values);
        return joined(kindOf(node), parts);
    }

    std::vector<Atoms> distributed(Term node) {
        if (isStackLow())
            return onAFreshStack([&] { return distributed(node); });
        if (isLiteral(node))
            return {{{kindOf(node) == Node::Holds ? Part::Conclusion : Part::Condition,
                      terms_->argument(node, 1)}}};
        std::vector<Atoms> clauses(kindOf(node) == Node::Or ? 1 : 0);
        for (const Term part : partsOf(node)) {
            std::vector<Atoms> own = distributed(part);
            if (kindOf(node) == Node::And) {
                std::ranges::move(own, std::back_inserter(clauses));
                continue;
            }
            const std::size_t count = clauses.size();
            clauses.reserve(count * own.size());
            for (std::size_t i = count; i < count * own.size(); ++i)
                clauses.push_back(clauses[i % count]);
            for (std::size_t i = 0; i < clauses.size(); ++i)
                clauses[i].insert(clauses[i].end(), own[i / count].begin(), own[i / count].end());
        }
        return clauses;
    }

    TermBank* terms_;
    const ClausalForm* form_;
    absl::flat_hash_map<Term, std::deque<Term>> witnesses_;
    absl::flat_hash_set<Symbol> introduced_;
    absl::flat_hash_map<std::pair<const Formula*, bool>, Term> normals_;
    absl::flat_hash_map<std::pair<Term, bool>, Term> unfolded_;
    absl::node_hash_map<Term, Variables> free_;
};

} // namespace

std::optional<std::vector<Atoms>> clausesOf(TermBank& terms, const ClausalForm& form) {
    try {
        return Reconversion(terms, form).clauses();
    } catch (const Unsound&) {
        return std::nullopt;
    }
}

} // namespace konnex::plain
