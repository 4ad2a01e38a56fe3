#include "core/proof/plain_logic.h"

#include "core/logic/term_walk.h"

#include <algorithm>
#include <optional>

namespace konnex::plain {
namespace {

using Equations = std::vector<std::pair<Term, Term>>;

bool occurs(const TermBank& terms, Term variable, Term term) {
    if (terms.openSize(term) == 0)
        return false;
    const std::vector<Term> variables = variablesOf(terms, term);
    return std::ranges::find(variables, variable) != variables.end();
}

/// Replaces f(a, b) = f(c, d) by a = c and b = d.
bool decompose(const TermBank& terms, Term a, Term b, Equations& equations) {
    if (terms.isGround(a) || !b.isApplication() || terms.symbol(a) != terms.symbol(b))
        return false;
    for (std::uint32_t i = 0; i < terms.arity(a); ++i)
        equations.emplace_back(terms.argument(a, i), terms.argument(b, i));
    return true;
}

/// Extends `values`, in which every subterm of the pattern gets a value, so that a shared one is met once.
bool match(const TermBank& terms, Term pattern, Term target, Substitution& values, std::vector<Term>& trail) {
    for (Equations equations{{pattern, target}}; !equations.empty();) {
        const auto [from, to] = equations.back();
        equations.pop_back();
        if (terms.isGround(from)) {
            if (from != to)
                return false;
        } else if (const auto [known, added] = values.try_emplace(from, to); !added) {
            if (known->second != to)
                return false;
        } else {
            trail.push_back(from);
            if (!from.isVariable() && !decompose(terms, from, to, equations))
                return false;
        }
    }
    return true;
}

/// Looks for an image of each general atom among the special ones, by backtracking.
class Embedding {
public:
    enum class Order : std::uint8_t { AsWritten, FewestImagesFirst };

    Embedding(const TermBank& terms, Atoms general, const Atoms& special, std::size_t tries)
        : terms_(&terms), general_(std::move(general)), special_(&special), triesLeft_(tries) {}

    /// Nothing if the tries run out.
    std::optional<bool> find(Order order, const std::function<bool(const Substitution&)>& suits) {
        // The images are tried from just after the last one, since a rule mostly keeps the atoms in order.
        struct Choice {
            std::size_t start, tried, trail;
        };
        for (std::vector<Choice> choices{{0, 0, 0}}; !choices.empty();) {
            const std::size_t depth = choices.size() - 1;
            if (depth == general_.size()) {
                if (!suits || suits(values_))
                    return true;
                choices.pop_back();
                continue;
            }
            Choice& choice = choices.back();
            undoTo(choice.trail);
            if (choice.tried == special_->size()) {
                choices.pop_back();
                continue;
            }
            if (triesLeft_ == 0)
                return std::nullopt;
            if (choice.tried == 0 && order == Order::FewestImagesFirst)
                std::swap(general_[depth], general_[mostConstrainedFrom(depth)]);
            const std::size_t image = (choice.start + choice.tried++) % special_->size();
            if (maps(general_[depth], (*special_)[image]))
                choices.push_back({std::max(choice.start, image + 1), 0, trail_.size()});
        }
        return false;
    }

private:
    bool maps(Atom pattern, Atom image) {
        triesLeft_ -= triesLeft_ > 0 ? 1 : 0;
        return pattern.part == image.part && match(*terms_, pattern.term, image.term, values_, trail_);
    }

    void undoTo(std::size_t length) {
        for (; trail_.size() > length; trail_.pop_back())
            values_.erase(trail_.back());
    }

    std::size_t mostConstrainedFrom(std::size_t first) {
        const std::size_t length = trail_.size();
        std::size_t best = first;
        std::size_t fewest = special_->size() + 1;
        for (std::size_t i = first; i < general_.size() && fewest > 1 && triesLeft_ > 0; ++i) {
            std::size_t images = 0;
            for (std::size_t j = 0; j < special_->size() && images < fewest; ++j) {
                images += maps(general_[i], (*special_)[j]) ? 1 : 0;
                undoTo(length);
            }
            if (images < fewest) {
                fewest = images;
                best = i;
            }
        }
        return best;
    }

    const TermBank* terms_;
    Atoms general_;
    const Atoms* special_;
    std::size_t triesLeft_;
    Substitution values_;
    std::vector<Term> trail_;
};

} // namespace

Term applied(TermBank& terms, Term term, const Substitution& substitution) {
    if (terms.isGround(term) || substitution.empty())
        return term;
    return substitute(terms, term, [&](Term variable) {
        const auto bound = substitution.find(variable);
        return bound == substitution.end() ? variable : bound->second;
    });
}

Term renamed(TermBank& terms, Term term, bool odd) {
    if (terms.isGround(term))
        return term;
    return substitute(terms, term,
                      [&](Term variable) { return Term::variable(2 * variable.number() + (odd ? 1 : 0)); });
}

Term replacedIn(TermBank& terms, Term atom, Term subterm, Term replacement) {
    Substitution done{{subterm, replacement}};
    for (std::vector<Term> pending{atom};;) {
        const Term term = pending.back();
        std::vector<Term> arguments;
        for (const Term argument : terms.arguments(term)) {
            if (const auto known = done.find(argument); known != done.end())
                arguments.push_back(known->second);
            else
                pending.push_back(argument);
        }
        if (arguments.size() < terms.arity(term))
            continue;
        const Term made = arguments.empty() ? term : terms.make(terms.symbol(term), arguments);
        pending.pop_back();
        if (pending.empty())
            return made;
        done.emplace(term, made);
    }
}

// Robinson's algorithm: each binding is applied at once to those before it.
bool unifyAndApply(TermBank& terms, Term a, Term b, Atoms& atoms) {
    Substitution unifier;
    std::size_t openValues = 0;
    for (Equations equations{{a, b}}; !equations.empty();) {
        a = applied(terms, equations.back().first, unifier);
        b = applied(terms, equations.back().second, unifier);
        equations.pop_back();
        if (a == b)
            continue;
        if (b.isVariable() || terms.isGround(a))
            std::swap(a, b);
        if (!a.isVariable()) {
            if (!decompose(terms, a, b, equations))
                return false;
            continue;
        }
        if (occurs(terms, a, b))
            return false;
        if (openValues > 0) {
            const Substitution binding{{a, b}};
            for (auto& [variable, value] : unifier)
                value = applied(terms, value, binding);
        }
        unifier.emplace(a, b);
        openValues += terms.isGround(b) ? 0 : 1;
    }
    for (Atom& atom : atoms)
        atom.term = applied(terms, atom.term, unifier);
    return true;
}

bool subsumes(const TermBank& terms, const Atoms& general, const Atoms& special,
              const std::function<bool(const Substitution&)>& suits) {
    const std::size_t twoPasses = 2 * general.size() * special.size() + 1;
    if (const std::optional<bool> found =
            Embedding(terms, general, special, twoPasses).find(Embedding::Order::AsWritten, suits))
        return *found;
    constexpr std::size_t mostTries = 10'000'000;
    return Embedding(terms, general, special, mostTries + twoPasses)
        .find(Embedding::Order::FewestImagesFirst, suits)
        .value_or(false);
}

Term turnedRound(TermBank& terms, Term equation) {
    return terms.make("=", {terms.argument(equation, 1), terms.argument(equation, 0)});
}

Atoms withBothWays(TermBank& terms, Atoms atoms) {
    for (const Atom atom : Atoms(atoms))
        if (atom.part != Part::Answer && terms.is(atom.term, "=", 2))
            atoms.push_back({atom.part, turnedRound(terms, atom.term)});
    return atoms;
}

} // namespace konnex::plain
