#include "core/history/breakpoints.h"

#include <absl/strings/numbers.h>
#include <fmt/format.h>

namespace konnex {

void Breakpoints::toggle(const std::string& target) {
    if (std::uint32_t number = 0; absl::SimpleAtoi(target, &number)) {
        if (clauses.erase(ClauseId{number}) == 0)
            clauses.insert(ClauseId{number});
    } else if (predicates.erase(target) == 0) {
        predicates.insert(target);
    }
}

std::optional<std::string> Breakpoints::hitBy(const Step& step, const History& history,
                                              const TermBank& terms) const {
    if (!step.move || !step.infers() || (clauses.empty() && predicates.empty()))
        return std::nullopt;
    const Occurrence at = step.move->first;
    if (const std::string& name = terms.name(history.clause(at.clause)->literals[at.atom].atom);
        predicates.contains(name))
        return "Paused: this step works on " + name + ".";
    std::vector<std::pair<ClauseId, std::string_view>> touched{{at.clause, "uses"},
                                                               {step.move->second.clause, "uses"}};
    if (step.result)
        touched.emplace_back(step.result->id, "adds");
    for (const Change& change : step.changes)
        if (const auto* deleted = std::get_if<ClauseDeleted>(&change))
            touched.emplace_back(deleted->node->clause->id, "deletes");
    for (const auto& [id, verb] : touched)
        if (clauses.contains(id))
            return fmt::format("Paused: this step {} clause {}.", verb, numberOf(id));
    return std::nullopt;
}

std::optional<std::string> Breakpoints::hitBy(const Trace::Step& step) const {
    if (predicates.contains(step.predicate))
        return "Paused: this step works on " + step.predicate + ".";
    const auto used = std::ranges::find_first_of(step.clauses, clauses);
    return used == step.clauses.end()
               ? std::nullopt
               : std::optional(fmt::format("Paused: this step uses clause {}.", numberOf(*used)));
}

} // namespace konnex
