#include "core/history/proof_script.h"

#include "core/logic/subterms.h"
#include "core/proof/ancestry.h"

#include <map>

namespace konnex {

namespace {

/// The row of a primitive, or where the term is that is replaced or abbreviated.
std::uint32_t placeIn(const Derivation& from, Evidence& evidence) {
    const Term atom = from.parents[0]->literals[from.atoms[0]].atom;
    const TermBank& terms = evidence.problem().terms;
    if (from.rule == Rule::Superposition || from.rule == Rule::Rewriting)
        return placeOf(terms, atom, from.fact);
    if (from.rule == Rule::Abbreviation)
        return placeOf(terms, atom, terms.side(from.fact, true));
    if (from.rule != Rule::Evaluation)
        return 0;
    const Unlimited unlimited(evidence.budget());
    std::uint32_t row = 0;
    for (Incompleteness ignored{}; !terms.isGround(atom); ++row)
        if (const Term fact = evidence.primitives().row(atom, row, ignored);
            fact == from.fact || fact.isNull())
            break;
    return row;
}

} // namespace

ProofScript::ProofScript(const Problem& whole, Evidence& evidence) {
    const Problem& problem = evidence.problem();
    std::map<ClauseId, ClausePtr> steps;
    for (const Answer& answer : evidence.answers().all())
        for (const ClausePtr& step : derivationOf(answer.refutation))
            steps.emplace(step->id, step);
    for (const InputClause& input : whole.clauses)
        if (problem.input(input.clause->id) == nullptr || steps.erase(input.clause->id) == 0)
            unusedInputs.push_back(input.clause->id);

    absl::flat_hash_map<ClauseId, ClauseId> renumbered;
    std::map<ClauseId, std::size_t> lastUses;
    for (const auto& [id, step] : steps) {
        const Derivation& from = step->from;
        std::array<Occurrence, 2> ends;
        for (const std::size_t i : {0U, 1U}) {
            const ClauseId parent = from.parents.at(from.parents[1] ? i : 0)->id;
            ends.at(i) = {problem.input(parent) != nullptr ? parent : renumbered.at(parent),
                          from.atoms.at(i)};
            lastUses[ends.at(i).clause] = lines.size();
        }
        lines.push_back({{from.rule, from.reversed, ends[0], ends[from.rule == Rule::Evaluation ? 0 : 1],
                          placeIn(from, evidence)},
                         {}});
        renumbered[id] = ClauseId{static_cast<std::uint32_t>(whole.clauses.size() + lines.size())};
    }
    for (const auto& [id, line] : lastUses)
        lines[line].finished.push_back(id);
}

} // namespace konnex
