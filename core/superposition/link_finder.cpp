#include "core/superposition/link_finder.h"

namespace konnex {

LinkFinder::LinkFinder(TermBank& terms, Ordering& ordering, ActiveSet& active, Budget& budget,
                       const SaturationOptions& tuning)
    : terms_(&terms), ordering_(&ordering), active_(&active), budget_(&budget), unifier_(terms) {
    if (tuning.resolvesExtensionality)
        extensionality_.emplace(terms, active);
}

std::span<const OrderedLink> LinkFinder::linksOf(const ActiveClause& given) {
    links_.clear();
    for (AtomPosition i = 0; i < given.clause->size(); ++i) {
        const Literal& literal = given.clause->literals[i];
        const Occurrence at{given.clause->id, i};
        if (!given.marks[i].eligible || literal.primitive)
            continue;
        if (!terms_->isEquation(literal.atom)) {
            findResolutions(given, at);
            findFactors(given, at);
        } else if (literal.side == Side::Conclusion) {
            findSuperpositionsFrom(given, at);
            findEqualityFactors(given, at);
        } else if (unifier_.unify({terms_->side(literal.atom, false)}, {terms_->side(literal.atom, true)})) {
            links_.push_back({Rule::EqualityResolution, {}, at, at});
        }
        findSuperpositionsInto(given, at);
    }
    if (extensionality_)
        extensionality_->findLinks(given, links_);
    return links_;
}

void LinkFinder::findResolutions(const ActiveClause& given, Occurrence at) {
    const Literal& literal = given.clause->literals[at.atom];
    for (FingerprintIndex::Bucket* bucket :
         active_->atoms(opposite(literal.side)).find(literal.atom, Retrieval::Unifiable)) {
        if (!unifier_.unifyApart(literal.atom, bucket->term) || !staysEligible({at}, Copy::First))
            continue;
        for (const Site partner : active_->sitesIn(*bucket)) {
            const Link link = Link::between(at, literal.side, partner.at);
            if (staysEligible(partner, Copy::Second))
                links_.push_back({Rule::Resolution, {}, link.condition, link.conclusion});
        }
    }
}

void LinkFinder::findFactors(const ActiveClause& given, Occurrence at) {
    const Clause& clause = *given.clause;
    for (AtomPosition other = at.atom + 1; other < clause.conclusions; ++other) {
        budget_->spend();
        // An atom that is not maximal cannot become as great as one that stays so.
        if (given.marks[other].eligible &&
            unifier_.unify({clause.literals[at.atom].atom}, {clause.literals[other].atom}) &&
            staysEligible({at}, Copy::First))
            links_.push_back({Rule::Factoring, {}, at, {at.clause, other}});
    }
}

void LinkFinder::findEqualityFactors(const ActiveClause& given, Occurrence at) {
    const Clause& clause = *given.clause;
    const Term own = clause.literals[at.atom].atom;
    for (AtomPosition other = 0; other < clause.conclusions; ++other) {
        const Term atom = clause.literals[other].atom;
        if (other == at.atom || !terms_->isEquation(atom))
            continue;
        budget_->spend(2);
        for (const bool first : {false, true})
            for (const bool second : {false, true})
                if (given.marks[at.atom].mayLead(first) &&
                    unifier_.unify({terms_->side(own, first)}, {terms_->side(atom, second)}) &&
                    staysEligible({at, placeOfSide(*terms_, own, first)}, Copy::First))
                    links_.push_back({Rule::EqualityFactoring, {first, second}, at, {at.clause, other}});
    }
}

void LinkFinder::findSuperpositionsFrom(const ActiveClause& given, Occurrence at) {
    const Term equation = given.clause->literals[at.atom].atom;
    for (const bool reversed : {false, true}) {
        if (!given.marks[at.atom].mayLead(reversed))
            continue;
        const Term side = terms_->side(equation, reversed);
        const Site source{at, placeOfSide(*terms_, equation, reversed)};
        for (FingerprintIndex::Bucket* bucket : active_->targets().find(side, Retrieval::Unifiable))
            if (unifier_.unifyApart(bucket->term, side) && staysEligible(source, Copy::Second))
                for (const Site target : active_->sitesIn(*bucket))
                    if (staysEligible(target, Copy::First))
                        addSuperposition(target, source);
    }
}

void LinkFinder::findSuperpositionsInto(const ActiveClause& given, Occurrence at) {
    active_->forEachTarget(given, at.atom, [&](Term subterm, std::uint32_t place) {
        for (FingerprintIndex::Bucket* bucket : active_->sources().find(subterm, Retrieval::Unifiable))
            if (unifier_.unifyApart(subterm, bucket->term) && staysEligible({at, place}, Copy::First))
                for (const Site source : active_->sitesIn(*bucket))
                    if (source.at.clause != at.clause && staysEligible(source, Copy::Second))
                        addSuperposition({at, place}, source);
    });
}

void LinkFinder::addSuperposition(Site target, Site source) {
    links_.push_back({Rule::Superposition, {false, source.place > 1}, target.at, source.at, target.place});
}

bool LinkFinder::staysEligible(Site site, Copy copy) {
    budget_->spend();
    const ActiveClause& active = *active_->find(site.at.clause);
    const Clause& clause = *active.clause;
    const Literal& literal = clause.literals[site.at.atom];
    // An instance that is too large to compare counts as eligible, and is dealt with when it is built.
    const auto fits = [&](Term a, Term b) {
        return std::max(terms_->size(a), terms_->size(b)) <= largestClause;
    };
    if (terms_->isEquation(literal.atom) && active.marks[site.at.atom].order == Order::Incomparable) {
        const bool reversed = site.place >= placeOfSide(*terms_, literal.atom, true);
        const Term leading = unifier_.instance({terms_->side(literal.atom, reversed), copy});
        const Term other = unifier_.instance({terms_->side(literal.atom, !reversed), copy});
        budget_->spend(4);
        if (fits(leading, other) &&
            (ordering_->isGreater(other, leading) || (leading == other && literal.side == Side::Conclusion)))
            return false;
    }
    Literal own{{}, literal.side};
    for (AtomPosition i = 0; literal.side == Side::Conclusion && i < clause.conclusions; ++i) {
        if (i == site.at.atom || !active.marks[i].eligible)
            continue;
        if (own.atom.isNull())
            own.atom = unifier_.instance({literal.atom, copy});
        const Literal rival{unifier_.instance({clause.literals[i].atom, copy}), Side::Conclusion};
        budget_->spend(4);
        if (fits(own.atom, rival.atom) && ordering_->compare(rival, own) == Order::Greater)
            return false;
    }
    return true;
}

} // namespace konnex
