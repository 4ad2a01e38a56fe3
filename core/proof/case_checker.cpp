#include "core/proof/case_checker.h"

#include "core/logic/term_walk.h"

#include <algorithm>

namespace konnex {

plain::Atoms CaseChecker::takeComponent(plain::Atoms& atoms, AtomPosition position) const {
    plain::Atoms component{atoms[position]};
    atoms.erase(atoms.begin() + position);
    for (std::size_t next = 0; next < component.size(); ++next) {
        const std::vector<Term> variables = variablesOf(*terms_, component[next].term);
        const auto joined = std::stable_partition(atoms.begin(), atoms.end(), [&](plain::Atom atom) {
            return variables.empty() ||
                   std::ranges::find_first_of(variables, variablesOf(*terms_, atom.term)) == variables.end();
        });
        component.insert(component.end(), joined, atoms.end());
        atoms.erase(joined, atoms.end());
    }
    return component;
}

bool CaseChecker::defines(Term name, const plain::Atoms& meaning) {
    const auto [known, added] = meanings_.try_emplace(terms_->symbol(name), meaning);
    return added || (plain::subsumes(*terms_, known->second, plain::withBothWays(*terms_, meaning)) &&
                     plain::subsumes(*terms_, meaning, plain::withBothWays(*terms_, known->second)));
}

bool CaseChecker::replay(const Derivation& from, plain::Atoms& atoms) {
    using plain::Part;
    if (from.atoms[0] >= from.parents[0]->size() || !terms_->hasKind(from.fact, SymbolKind::Case))
        return false;
    const plain::Atoms component = takeComponent(atoms, from.atoms[0]);
    if (std::ranges::any_of(component, [&](plain::Atom atom) {
            return atom.part == Part::Answer || terms_->hasKind(atom.term, SymbolKind::Case);
        }))
        return false;

    // A condition with no variable is the denial of a case.
    const bool isDenied =
        component.size() == 1 && component[0].part == Part::Condition && terms_->isGround(component[0].term);
    if (from.rule == Rule::Case)
        atoms = component;
    atoms.push_back({isDenied == (from.rule == Rule::Case) ? Part::Conclusion : Part::Condition, from.fact});
    return defines(from.fact, isDenied ? plain::Atoms{{Part::Conclusion, component[0].term}} : component);
}

} // namespace konnex
