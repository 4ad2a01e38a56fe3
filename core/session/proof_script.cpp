#include "core/session/proof_script.h"

#include "core/logic/subterms.h"
#include "core/proof/ancestry.h"

#include <map>

namespace konnex {

ProofScript::ProofScript(const Problem& problem, const Answers& answers) {
    std::map<ClauseId, ClausePtr> steps;
    for (const Answer& answer : answers.all())
        for (const ClausePtr& step : derivationOf(answer.refutation))
            steps.emplace(step->id, step);
    for (const InputClause& input : problem.clauses)
        if (steps.erase(input.clause->id) == 0)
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
        const Term atom = from.parents[0]->literals[from.atoms[0]].atom;
        lines.push_back({{from.rule, from.reversed, ends[0], ends[1],
                          from.fact.isNull() ? 0 : placeOf(problem.terms, atom, from.fact)},
                         {}});
        renumbered[id] = ClauseId{static_cast<std::uint32_t>(problem.clauses.size() + lines.size())};
    }
    for (const auto& [id, line] : lastUses)
        lines[line].finished.push_back(id);
}

} // namespace konnex
