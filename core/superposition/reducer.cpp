#include "core/superposition/reducer.h"

#include "core/logic/term_walk.h"

#include <utility>

namespace konnex {

Reducer::Reducer(TermBank& terms, Ordering& ordering, ActiveSet& active, Budget& budget,
                 const SaturationOptions& tuning, const SymbolCensus& census, bool answersCount)
    : terms_(&terms), ordering_(&ordering), active_(&active), budget_(&budget), census_(&census),
      answersCount_(answersCount), dropsPermutations_(tuning.dropsPermutations),
      rewriter_(terms, ordering, budget), subsumers_(terms, active, budget), permutations_(terms),
      subterms_(terms, budget), matcher_(terms),
      resolver_(terms, answersCount ? Resolver::Answers::All : Resolver::Answers::None), subsumes_(terms) {}

Literals Reducer::atomsOf(const Clause& clause) const {
    Literals atoms = clause.literals;
    for (std::size_t i = 0; answersCount_ && i < clause.answers.size(); ++i)
        atoms.push_back(
            {clause.answers[i], Side::Conclusion, true}); // Like a primitive, it is never rewritten.
    return atoms;
}

void Reducer::add(ActiveClause& active) {
    subsumers_.add(active);
    unindexed_.push_back(active.clause->id);
    if (!isLoneEquation(active.atoms))
        return;
    rewriter_.add(active.clause->id, active.atoms[0].atom);
    if (dropsPermutations_)
        permutations_.notice(active.atoms[0].atom);
}

void Reducer::remove(const ActiveClause& active) {
    subsumers_.remove(active);
    if (isLoneEquation(active.atoms))
        rewriter_.remove(active.clause->id, active.atoms[0].atom);
}

bool Reducer::areAlike(Term a, Term b) const {
    return a == b || (terms_->isEquation(a) && terms_->isEquation(b) &&
                      terms_->side(a, false) == terms_->side(b, true) &&
                      terms_->side(a, true) == terms_->side(b, false));
}

bool Reducer::isTautology(std::span<const Literal> atoms) {
    for (const Literal& conclusion : atoms) {
        if (conclusion.side != Side::Conclusion)
            continue;
        budget_->spend(atoms.size() / 8);
        if (isTrivial(conclusion.atom))
            return true;
        if (terms_->isEquation(conclusion.atom) && permutations_.holds(conclusion.atom))
            return droppedPermutations_ = true;
        for (const Literal& condition : atoms)
            if (condition.side == Side::Condition && areAlike(condition.atom, conclusion.atom))
                return true;
    }
    return false;
}

ClauseId Reducer::unitThatSubsumes(std::span<const Literal> atoms) {
    for (const Literal& literal : atoms) {
        ClauseId unit = subsumers_.unitFor(literal);
        if (unit == ClauseId{} && literal.side == Side::Conclusion && terms_->isEquation(literal.atom))
            unit = subsumers_.unitThatJoins(literal.atom);
        if (unit != ClauseId{})
            return unit;
    }
    return {};
}

bool Reducer::simplifyCheaply(Literals& atoms) {
    constexpr std::size_t mostCompared = 100;
    const bool lone = isLoneEquation(atoms);
    std::size_t kept = 0;
    for (Literal literal : atoms) {
        if (!literal.primitive)
            literal.atom = rewriter_.normalAtom(literal.atom, lone);
        const auto repeats = [&](const Literal& earlier) {
            return earlier.side == literal.side && areAlike(earlier.atom, literal.atom);
        };
        if ((literal.side == Side::Conclusion || !isTrivial(literal.atom)) &&
            (kept > mostCompared || std::none_of(atoms.begin(), atoms.begin() + kept, repeats)))
            atoms[kept++] = literal;
    }
    atoms.resize(kept);
    if (isTooLarge(atoms))
        return true;
    if (isTautology(atoms) || unitThatSubsumes(atoms) != ClauseId{})
        return false;
    const auto isDenied = [&](const Literal& literal) {
        return subsumers_.unitFor({literal.atom, opposite(literal.side)}) != ClauseId{};
    };
    atoms.erase(std::remove_if(atoms.begin(), atoms.end(), isDenied), atoms.end());
    return true;
}

Reducer::Simplification Reducer::forwardSimplify(const ClausePtr& clause) {
    const ClauseId id = clause->id;
    const Literals atoms = atomsOf(*clause);
    if (isTooLarge(atoms))
        return Deletion{Deletion::Cause::TooLarge, {id, 0}};
    if (isTautology(atoms))
        return Deletion{Deletion::Cause::Tautology, {id, 0}};
    if (const ClauseId unit = unitThatSubsumes(atoms); unit != ClauseId{})
        return Deletion{Deletion::Cause::Subsumed, {unit, 0}};
    if (const std::optional<OrderedLink> link = findSolvedEquation(*clause))
        return *link;
    for (AtomPosition i = 0; i < clause->size(); ++i)
        if (const ClauseId unit = subsumers_.unitFor({atoms[i].atom, opposite(atoms[i].side)});
            unit != ClauseId{})
            return OrderedLink{Rule::SubsumptionResolution, {}, {id, i}, {unit, 0}};
    if (const std::optional<OrderedLink> link = findRewriting(*clause, isLoneEquation(atoms)))
        return *link;
    if (const std::optional<Subsumers::Finding> found = subsumers_.find(atoms, true)) {
        if (!found->onlyShortens())
            return Deletion{Deletion::Cause::Subsumed, {found->clause, 0}};
        return OrderedLink{
            Rule::SubsumptionResolution, {}, {id, found->crossing[0]}, {found->clause, found->crossing[1]}};
    }
    if (const std::optional<OrderedLink> link = findCondensation(clause, atoms))
        return *link;
    return {};
}

// To put t for x wherever x = t is a condition can lose a proof in mid-search (Waldmann 2024). It is safe
// where t is a variable, and before a clause has taken part in anything.
std::optional<OrderedLink> Reducer::findSolvedEquation(const Clause& clause) const {
    const Clause* origin = &clause;
    while (origin->from.rule == Rule::EqualityResolution)
        origin = origin->from.parents[0].get();
    const bool isUnused = origin->from.rule == Rule::Input || origin->id <= lastPrepared_;
    for (AtomPosition i = clause.conclusions; i < clause.size(); ++i) {
        const Term atom = clause.literals[i].atom;
        if (!terms_->isEquation(atom))
            continue;
        const auto defines = [&](bool reversed) {
            const Term variable = terms_->side(atom, reversed);
            const Term value = terms_->side(atom, !reversed);
            return variable.isVariable() &&
                   (value.isVariable() || (isUnused && !occursIn(*terms_, variable, value)));
        };
        if (isTrivial(atom) || defines(false) || defines(true))
            return OrderedLink{Rule::EqualityResolution, {}, {clause.id, i}, {clause.id, i}};
    }
    return std::nullopt;
}

std::optional<OrderedLink> Reducer::findRewriting(const Clause& clause, bool lone) {
    for (AtomPosition i = 0; i < clause.size(); ++i) {
        const Literal& literal = clause.literals[i];
        if (const auto redex = literal.primitive ? std::nullopt : rewriter_.redexIn(literal.atom, lone))
            return OrderedLink{Rule::Rewriting,
                               {false, redex->reversed},
                               {clause.id, i},
                               {redex->clause, 0},
                               placeOf(*terms_, literal.atom, redex->subterm)};
    }
    return std::nullopt;
}

std::optional<OrderedLink> Reducer::findCondensation(const ClausePtr& clause, const Literals& atoms) {
    constexpr AtomPosition longestSearched = 24;
    for (AtomPosition i = 0; i < clause->size(); ++i) {
        if (clause->size() > largestClause / 2 && !terms_->isEquation(atoms[i].atom))
            continue;
        budget_->spend(clause->size() / 8);
        for (AtomPosition j = i + 1; j < clause->size() && atoms[j].side == atoms[i].side; ++j) {
            OrderedLink link{Rule::Condensation, {false, true}, {clause->id, i}, {clause->id, j}};
            if (areAlike(atoms[i].atom, atoms[j].atom))
                return link;
            if (clause->size() > longestSearched ||
                terms_->symbol(atoms[i].atom) != terms_->symbol(atoms[j].atom) ||
                (terms_->isGround(atoms[i].atom) && terms_->isGround(atoms[j].atom)))
                continue;
            link.reversed = {};
            const std::optional<Clause> factor =
                resolver_.derive({link.rule, false, {}, {i, j}, {}, {clause}});
            budget_->spend(factor ? 4 * clause->size() : 1);
            if (factor && sizeOf(*terms_, factor->literals) < sizeOf(*terms_, clause->literals) &&
                subsumes_.holds(atomsOf(*factor), atoms))
                return link;
        }
    }
    return std::nullopt;
}

std::vector<Subsumers::Finding> Reducer::simplifiableBy(const ActiveClause& given) {
    std::vector<Subsumers::Finding> simplifiable = subsumers_.simplifiableBy(given);
    if (!isLoneEquation(given.atoms))
        return simplifiable;
    for (const ClauseId id : std::exchange(unindexed_, {})) {
        const ActiveClause* active = active_->find(id);
        for (AtomPosition i = 0; active != nullptr && i < active->clause->size(); ++i)
            if (!active->atoms[i].primitive)
                forEachPlace(*terms_, active->atoms[i].atom, 0, [&](Term part, std::uint32_t place) {
                    if (place > 0)
                        subterms_.insert(part, {{id, i}, place});
                });
    }
    for (const bool reversed : {false, true})
        if (rewriter_.canReplace(given.atoms[0].atom, reversed))
            findRewritable(given, reversed, simplifiable);
    return simplifiable;
}

void Reducer::findRewritable(const ActiveClause& rule, bool reversed,
                             std::vector<Subsumers::Finding>& simplifiable) {
    const Term left = terms_->side(rule.atoms[0].atom, reversed);
    const Term right = terms_->side(rule.atoms[0].atom, !reversed);
    const auto valueOf = [&](Term variable) { return matcher_.valueOf(variable); };
    for (FingerprintIndex::Bucket* bucket : subterms_.find(left, Retrieval::Instances)) {
        matcher_.restart(2 * largestClause);
        if (!matcher_.match(left, bucket->term))
            continue;
        const Term result = instanceOf(*terms_, right, valueOf, stack_);
        if (terms_->size(result) > largestClause || !ordering_->isGreater(bucket->term, result))
            continue;
        const bool variant = terms_->size(left) == terms_->size(bucket->term) &&
                             normalised(*terms_, left) == normalised(*terms_, bucket->term);
        for (const Site site : active_->sitesIn(*bucket)) {
            const ActiveClause& target = *active_->find(site.at.clause);
            const Term atom = target.atoms[site.at.atom].atom;
            if (&target == &rule)
                continue;
            // See Rewriter::redexAt.
            if (variant && isLoneEquation(target.atoms) &&
                (site.place == 1 || site.place == placeOfSide(*terms_, atom, true)) &&
                !ordering_->isGreater(terms_->side(atom, site.place == 1), result))
                continue;
            simplifiable.push_back({site.at.clause, {site.at.atom, 0}});
        }
    }
}

} // namespace konnex
