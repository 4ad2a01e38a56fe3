#include "core/proof/origins.h"

#include "core/logic/term_walk.h"
#include "core/logic/wide_hash.h"
#include "core/proof/reconversion.h"

namespace konnex {

using plain::Atoms;
using plain::Part;

Atoms OriginChecker::plainly(const Atoms& atoms) const {
    const Meaning& meaning = problem_->meaning();
    Atoms result;
    absl::flat_hash_set<std::pair<Part, Term>> seen;
    for (plain::Atom atom : atoms) {
        if (atom.part == Part::Condition && meaning.primitiveOf(*terms_, atom.term) == Primitive::Not &&
            meaning.hasClassicalNegation(*terms_, terms_->argument(atom.term, 0)))
            atom = {Part::Conclusion, terms_->argument(atom.term, 0)};
        if (seen.emplace(atom.part, atom.term).second)
            result.push_back(atom);
    }
    return result;
}

Atoms OriginChecker::atomsOf(std::span<const Literal> literals) const {
    Atoms atoms;
    for (const Literal& literal : literals)
        atoms.push_back(
            {literal.side == Side::Conclusion ? Part::Conclusion : Part::Condition, literal.atom});
    return plainly(atoms);
}

std::uint64_t OriginChecker::keyOf(const Atoms& atoms) {
    std::uint64_t key = 0;
    for (const plain::Atom atom : atoms)
        key += atom.part == Part::Answer ? 0 : wideHashOf(atom.part, substitute(*terms_, atom.term, [](Term) {
                                                              return Term::variable(0);
                                                          }));
    return key;
}

// If it has a condition x = y, it need only be true where x is y.
bool OriginChecker::isTrueOfEquality(Atoms atoms) {
    const auto side = [&](plain::Atom equation, std::size_t position) {
        return terms_->argument(equation.term, position);
    };
    for (const plain::Atom& atom : atoms) {
        if (atom.part != Part::Condition || !terms_->isEquation(atom.term))
            continue;
        if (problem_->meaning().areDistinct(side(atom, 0), side(atom, 1)))
            return true;
        if (side(atom, 0).isVariable() && side(atom, 1).isVariable())
            plain::unifyAndApply(*terms_, side(atom, 0), side(atom, 1), atoms);
    }
    return std::ranges::any_of(atoms, [&](plain::Atom atom) {
        const auto isItsCondition = [&](plain::Atom other) {
            return other.part == Part::Condition && other.term == atom.term;
        };
        return atom.part == Part::Conclusion &&
               ((terms_->isEquation(atom.term) && side(atom, 0) == side(atom, 1)) ||
                std::ranges::any_of(atoms, isItsCondition));
    });
}

const OriginChecker::Catalogue& OriginChecker::clausesOf(const ClausalForm& form) {
    const auto [known, added] = reconverted_.try_emplace(&form);
    for (const Atoms& clause :
         added ? plain::clausesOf(*terms_, form).value_or(std::vector<Atoms>{}) : std::vector<Atoms>{}) {
        Atoms atoms = plainly(clause);
        known->second[keyOf(atoms)].push_back(std::move(atoms));
    }
    return known->second;
}

bool OriginChecker::follows(const InputClause& input) {
    if (input.isPosed)
        return true;
    Atoms claimed = atomsOf(input.clause->literals);
    const std::uint64_t key = keyOf(claimed);
    for (const Term answer : input.clause->answers)
        claimed.push_back({Part::Answer, answer});
    const auto gives = [&](const Atoms& atoms) { return plain::subsumes(*terms_, atoms, claimed); };
    if (input.form) {
        const Catalogue& clauses = clausesOf(*input.form);
        const auto alike = clauses.find(key);
        return (input.clause->fromGoal || !input.form->isConjecture) && alike != clauses.end() &&
               std::ranges::any_of(alike->second, gives);
    }
    if (input.written == nullptr)
        return isTrueOfEquality(claimed);
    std::vector<Term> named;
    for (std::uint32_t i = 0; i < input.written->variables.size(); ++i)
        if (!terms_->symbols().name(input.written->variables[i]).starts_with('_'))
            named.push_back(Term::variable(i));
    Atoms written = atomsOf(input.written->literals);
    if (!input.clause->answers.empty())
        written.push_back({Part::Answer, terms_->tuple(named)});
    return gives(written);
}

bool OriginChecker::isAnythingMissing() {
    const Question& question = *problem_->question;
    Catalogue present;
    std::size_t written = 0;
    for (const InputClause& input : problem_->clauses) {
        written += input.written != nullptr && input.written->literals.size() >= input.clause->size() ? 1 : 0;
        if (input.form) {
            Atoms atoms = atomsOf(input.clause->literals);
            present[keyOf(atoms)].push_back(std::move(atoms));
        }
    }
    const auto isPresent = [&](const Atoms& clause) {
        const Atoms atoms = plainly(clause);
        return std::ranges::any_of(present[keyOf(atoms)],
                                   [&](const Atoms& own) { return plain::subsumes(*terms_, own, atoms); });
    };
    const auto isWhole = [&](const std::shared_ptr<const ClausalForm>& form) {
        const std::optional<std::vector<Atoms>> clauses = plain::clausesOf(*terms_, *form);
        return clauses && std::ranges::all_of(*clauses, isPresent);
    };
    return written != question.clauses.size() || !std::ranges::all_of(question.formulas, isWhole);
}

} // namespace konnex
