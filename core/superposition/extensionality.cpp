#include "core/superposition/extensionality.h"

namespace konnex {

// A clause with another equation mostly says that a function is one-to-one, and would only make noise.
std::optional<AtomPosition> Extensionality::principleIn(const Clause& clause) const {
    constexpr std::uint32_t deepestPrinciple = 1;
    const auto isEquation = [&](const Literal& literal) { return terms_->isEquation(literal.atom); };
    if (clause.depth > deepestPrinciple || std::ranges::count_if(clause.literals, isEquation) != 1)
        return std::nullopt;
    const auto* equation = std::ranges::find_if(clause.literals, isEquation);
    if (equation->side == Side::Condition ||
        !std::ranges::all_of(terms_->arguments(equation->atom), &Term::isVariable))
        return std::nullopt;
    return static_cast<AtomPosition>(equation - clause.literals.begin());
}

void Extensionality::findLinks(const ActiveClause& given, std::vector<OrderedLink>& links) {
    const Clause& clause = *given.clause;
    const auto isGone = [&](Occurrence at) { return active_->find(at.clause) == nullptr; };
    if (const std::optional<AtomPosition> atom = principleIn(clause)) {
        const Occurrence principle = principles_.emplace_back(Occurrence{clause.id, *atom});
        std::erase_if(questions_, isGone);
        for (const Occurrence question : questions_)
            links.push_back({Rule::Resolution, {}, question, principle});
    }
    for (AtomPosition i = clause.conclusions; i < clause.size(); ++i) {
        const Term atom = clause.literals[i].atom;
        if (!given.marks[i].eligible || !terms_->isEquation(atom) || !terms_->isGround(atom))
            continue;
        const Occurrence question = questions_.emplace_back(Occurrence{clause.id, i});
        std::erase_if(principles_, isGone);
        for (const Occurrence principle : principles_)
            links.push_back({Rule::Resolution, {}, question, principle});
    }
}

} // namespace konnex
