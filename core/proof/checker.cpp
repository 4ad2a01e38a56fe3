#include "core/proof/checker.h"

#include "core/logic/answer.h"
#include "core/proof/facts.h"

#include <fmt/format.h>

namespace konnex {
namespace {

using plain::Atoms;
using plain::Part;

Part partOf(const Literal& literal) {
    return literal.side == Side::Conclusion ? Part::Conclusion : Part::Condition;
}

bool has(const Atoms& atoms, AtomPosition position, Part part) {
    return position < atoms.size() && atoms[position].part == part;
}

/// A derived clause may call a condition primitive only if its parents did.
bool keepsPrimitivesApart(const TermBank& terms, const Clause& clause) {
    return std::ranges::all_of(clause.literals, [&](const Literal& literal) {
        const auto alike = [&](const Literal& source) {
            return source.primitive && terms.symbol(source.atom) == terms.symbol(literal.atom);
        };
        return !literal.primitive || std::ranges::any_of(clause.from.parents, [&](const ClausePtr& parent) {
            return parent && std::ranges::any_of(parent->literals, alike);
        });
    });
}

Term takeOut(Atoms& atoms, AtomPosition position) {
    const Term term = atoms[position].term;
    atoms.erase(atoms.begin() + position);
    return term;
}

bool hasEquation(const TermBank& terms, const Atoms& atoms, AtomPosition position, Part part) {
    return has(atoms, position, part) && terms.is(atoms[position].term, "=", 2);
}

/// The sides of an equation in the order of reading.
std::pair<Term, Term> sidesOf(const TermBank& terms, Term equation, bool reversed) {
    return {terms.argument(equation, reversed ? 1 : 0), terms.argument(equation, reversed ? 0 : 1)};
}

// Each of these turns the atoms of the first parent into those of the result, or returns false.

bool replayFactoring(TermBank& terms, const Derivation& from, Atoms& atoms) {
    const auto [first, second] = from.atoms;
    if (first >= atoms.size() || !has(atoms, second, atoms[first].part))
        return false;
    if (from.reversed[1] && hasEquation(terms, atoms, second, atoms[first].part))
        atoms[second].term = plain::turnedRound(terms, atoms[second].term);
    return plain::unifyAndApply(terms, atoms[first].term, atoms[second].term, atoms);
}

bool replayResolution(TermBank& terms, const Derivation& from, Atoms& atoms, Atoms other) {
    const auto [first, second] = from.atoms;
    if (!has(atoms, first, Part::Condition) || !has(other, second, Part::Conclusion))
        return false;
    const Term condition = takeOut(atoms, first);
    const Term conclusion = takeOut(other, second);
    atoms.insert(atoms.begin() + first, other.begin(), other.end());
    return plain::unifyAndApply(terms, condition, conclusion, atoms);
}

bool replayEvaluation(TermBank& terms, const Derivation& from, Atoms& atoms) {
    const AtomPosition at = from.atoms[0];
    if (!has(atoms, at, Part::Condition) || !from.parents[0]->literals[at].primitive)
        return false;
    const Term condition = takeOut(atoms, at);
    return plain::unifyAndApply(terms, condition, plain::renamed(terms, from.fact, true), atoms);
}

bool replaySuperposition(TermBank& terms, const Derivation& from, Atoms& atoms, Atoms other) {
    if (!hasEquation(terms, other, from.atoms[1], Part::Conclusion) || from.fact.isNull())
        return false;
    const auto [left, right] = sidesOf(terms, takeOut(other, from.atoms[1]), from.reversed[1]);
    const Term subterm = plain::renamed(terms, from.fact, false);
    for (AtomPosition i = 0; i < from.parents[0]->size(); ++i)
        if (!from.parents[0]->literals[i].primitive)
            atoms[i].term = plain::replacedIn(terms, atoms[i].term, subterm, right);
    atoms.insert(atoms.end(), other.begin(), other.end());
    return plain::unifyAndApply(terms, subterm, left, atoms);
}

bool replayEqualityResolution(TermBank& terms, const Derivation& from, Atoms& atoms) {
    if (!hasEquation(terms, atoms, from.atoms[0], Part::Condition))
        return false;
    const auto [left, right] = sidesOf(terms, takeOut(atoms, from.atoms[0]), false);
    return plain::unifyAndApply(terms, left, right, atoms);
}

// With the atom on the other side, the clause is an instance of the second parent. So it holds either way.
bool replaySubsumptionResolution(TermBank& terms, const Derivation& from, Atoms& atoms, const Atoms& other,
                                 const std::function<bool(Atoms)>& isClaimed) {
    if (from.atoms[0] >= from.parents[0]->size())
        return false;
    Atoms crossed = atoms;
    Part& part = crossed[from.atoms[0]].part;
    part = part == Part::Condition ? Part::Conclusion : Part::Condition;
    const auto answers = other.begin() + from.parents[1]->size();
    takeOut(atoms, from.atoms[0]);
    Atoms general;
    for (const plain::Atom atom : std::span(other.begin(), answers))
        (terms.hasKind(atom.term, SymbolKind::Case) ? atoms : general).push_back(atom);
    // There may be several ways to be an instance, each with its own answers.
    return plain::subsumes(
        terms, general, plain::withBothWays(terms, crossed), [&](const plain::Substitution& values) {
            Atoms result = atoms;
            for (const plain::Atom answer : std::span(answers, other.end()))
                result.push_back({Part::Answer, plain::applied(terms, answer.term, values)});
            return isClaimed(std::move(result));
        });
}

bool replayEqualityFactoring(TermBank& terms, const Derivation& from, Atoms& atoms) {
    const auto [first, second] = from.atoms;
    if (first == second || !hasEquation(terms, atoms, first, Part::Conclusion) ||
        !hasEquation(terms, atoms, second, Part::Conclusion))
        return false;
    const auto [u, v] = sidesOf(terms, atoms[second].term, from.reversed[1]);
    const auto [s, t] = sidesOf(terms, takeOut(atoms, first), from.reversed[0]);
    atoms.push_back({Part::Condition, terms.make("=", {t, v})});
    return plain::unifyAndApply(terms, s, u, atoms);
}

} // namespace

std::optional<std::string> Checker::faultIn(const ClausePtr& clause) {
    return faultInAny({&clause, 1});
}

std::optional<std::string> Checker::faultInAny(std::span<const ClausePtr> clauses) {
    origins_.reset();
    failures_.reset();
    for (const ClausePtr& clause : clauses)
        if (auto fault = firstFaultIn(clause))
            return fault;
    return std::nullopt;
}

bool Checker::hasTheWholeQuestion() {
    if (!isWhole_)
        isWhole_ = problem_->isPartial || !OriginChecker(*problem_).isAnythingMissing();
    return *isWhole_;
}

bool Checker::isRow(Term fact) {
    const Meaning& meaning = problem_->meaning();
    const std::optional<Primitive> primitive =
        fact.isApplication() ? meaning.primitiveOf(*terms_, fact) : std::nullopt;
    if (Budget budget; !primitive || meaning.obstacleTo(*terms_, fact, budget) != Incompleteness::None)
        return false;
    if (abbreviations_.areUsedIn(fact)) // A table goes by how a term is written.
        return false;
    if (primitive != Primitive::Not)
        return plain::isFact(*terms_, fact);
    if (!failures_ && effort_ > 0)
        failures_.emplace(*problem_, effort_ -= std::ssize(problem_->clauses) / 4);
    const std::optional<bool> isProvable =
        failures_ ? failures_->isProvable(terms_->argument(fact, 0)) : std::nullopt;
    trustedAFailure_ = trustedAFailure_ || !isProvable;
    return !isProvable.value_or(false);
}

std::optional<std::string> Checker::firstFaultIn(const ClausePtr& clause) {
    for (std::vector<ClausePtr> pending{clause}; !pending.empty();) {
        const ClausePtr step = pending.back();
        const std::size_t waiting = pending.size();
        for (const ClausePtr& parent : step->from.parents) {
            if (parent && parent->id >= step->id)
                return fmt::format("clause {} is no younger than its parent", numberOf(step->id));
            if (parent && !checked_.contains(parent))
                pending.push_back(parent);
        }
        if (pending.size() > waiting)
            continue;
        if (!checked_.contains(step) && !trusted_.contains(step) && !follows(*step))
            return fmt::format("clause {} does not follow as it claims to", numberOf(step->id));
        checked_.insert(step);
        pending.pop_back();
    }
    return std::nullopt;
}

std::optional<std::string> Checker::faultInRefutation(const ClausePtr& clause) {
    if (!clause->isEmpty())
        return fmt::format("clause {} is not the empty clause", numberOf(clause->id));
    return faultIn(clause);
}

std::optional<std::string> Checker::settle(std::span<const ClausePtr> clauses) {
    if (auto fault = faultInAny(clauses))
        return fault;
    absl::erase_if(checked_, [](const ClausePtr& step) { return step->from.rule != Rule::Input; });
    checked_.insert(clauses.begin(), clauses.end());
    for (const ClausePtr& clause : clauses)
        if (clause->from.rule != Rule::Input)
            clause->from = {Rule::Settled, false, {}, {}, {}, {}};
    return std::nullopt;
}

bool Checker::follows(const Clause& clause) {
    const Derivation& from = clause.from;
    if (from.rule == Rule::Input)
        return isInput(clause);
    if (!from.parents[0] || !keepsPrimitivesApart(*terms_, clause))
        return false;
    Atoms claimed;
    for (const Literal& literal : clause.literals)
        claimed.push_back({partOf(literal), literal.atom});
    for (const Term answer : clause.answers)
        claimed.push_back({Part::Answer, from.folded ? unfoldOnce(*terms_, answer) : answer});
    return replay(from, [&](Atoms result) {
        if (isLost(*terms_, clause.answers))
            std::erase_if(result, [](plain::Atom atom) { return atom.part == Part::Answer; });
        return plain::subsumes(*terms_, result, claimed);
    });
}

bool Checker::isInput(const Clause& clause) {
    if (!origins_)
        origins_.emplace(*problem_);
    const std::size_t index = numberOf(clause.id) - 1;
    return index < inputs_.size() && inputs_[index].clause->literals == clause.literals &&
           inputs_[index].clause->answers == clause.answers && origins_->follows(inputs_[index]);
}

bool Checker::replay(const Derivation& from, const std::function<bool(Atoms)>& isClaimed) {
    TermBank& terms = *terms_;
    Atoms atoms = atomsOf(*from.parents[0], false);
    Atoms other = from.parents[1] ? atomsOf(*from.parents[1], true) : Atoms{};
    bool applies = false;
    switch (from.rule) {
    case Rule::Resolution: applies = replayResolution(terms, from, atoms, std::move(other)); break;
    case Rule::Factoring:
    case Rule::Condensation: applies = replayFactoring(terms, from, atoms); break;
    case Rule::Evaluation: applies = isRow(from.fact) && replayEvaluation(terms, from, atoms); break;
    case Rule::Surrogate:
    case Rule::Instance: applies = true; break;
    case Rule::Superposition:
    case Rule::Rewriting: applies = replaySuperposition(terms, from, atoms, std::move(other)); break;
    case Rule::EqualityResolution: applies = replayEqualityResolution(terms, from, atoms); break;
    case Rule::EqualityFactoring: applies = replayEqualityFactoring(terms, from, atoms); break;
    case Rule::SubsumptionResolution:
        return from.parents[1] && replaySubsumptionResolution(terms, from, atoms, other, isClaimed);
    case Rule::Split:
    case Rule::Case: applies = cases_.replay(from, atoms); break;
    case Rule::Abbreviation:
        applies = !from.fact.isNull() && abbreviations_.admits(from.fact);
        atoms = {{Part::Conclusion, from.fact}};
        break;
    case Rule::Input:
    case Rule::Redundancy:
    case Rule::Settled: break;
    }
    return applies && isClaimed(std::move(atoms));
}

Atoms Checker::atomsOf(const Clause& clause, bool odd) {
    Atoms atoms;
    atoms.reserve(clause.size() + clause.answers.size());
    for (const Literal& literal : clause.literals)
        atoms.push_back({partOf(literal), plain::renamed(*terms_, literal.atom, odd)});
    for (const Term answer : clause.answers)
        atoms.push_back({Part::Answer, plain::renamed(*terms_, answer, odd)});
    return atoms;
}

} // namespace konnex
