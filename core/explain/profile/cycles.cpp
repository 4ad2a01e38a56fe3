#include "core/explain/profile/causes.h"
#include "core/graph/canonical_form.h"
#include "core/history/recorded_search.h"
#include "core/syntax/clause_writer.h"

#include <absl/strings/str_join.h>
#include <fmt/format.h>

namespace konnex {
namespace {

struct Cycle {
    /// The positions of the first two equal graphs.
    std::size_t first = 0, again = 0;
    std::uint64_t turns = 0;
    /// A link of the first that is still there after the last.
    std::optional<Link> waiting = {};
};

Cycle firstCycleOf(const RecordedSearch& search) {
    constexpr std::size_t mostSteps = 300;
    constexpr std::size_t largestGraph = 200;
    const History& history = search.history();
    Budget budget({0.2});
    Canoniser canoniser(search.problem().terms, budget);
    Graph graph(search.problem().terms);
    absl::flat_hash_map<CanonicalForm, std::pair<std::size_t, std::vector<Link>>> seen;
    Cycle cycle;
    limitReachedBy([&] {
        for (std::size_t position = 0; position < std::min(history.size(), mostSteps); ++position) {
            if (history[position].ordered ||
                history[position].clauses + history[position].links > largestGraph)
                return;
            for (const Change& change : history[position].changes)
                graph.redo(change);
            if (position > 0 && !history[position].infers())
                continue;
            const auto [known, isNew] = seen.try_emplace(canoniser.formOf(graph), position, graph.links());
            const auto& [first, links] = known->second;
            if (isNew || (cycle.turns > 0 && first != cycle.first))
                continue;
            const auto waiting = std::ranges::find_if(
                links, [&](Link link) { return !link.isPseudo() && graph.contains(link); });
            cycle = {first, cycle.turns == 0 ? position : cycle.again, cycle.turns + 1,
                     waiting == links.end() ? std::nullopt : std::optional(*waiting)};
        }
    });
    return cycle;
}

} // namespace

std::optional<Loop> cycleOfGraphsIn(const RecordedSearch& search, const Ledger& ledger) {
    constexpr std::size_t mostNamed = 6;
    const Cycle cycle = ledger.trace() == nullptr ? firstCycleOf(search) : Cycle();
    if (cycle.turns == 0)
        return std::nullopt;
    const History& history = search.history();
    const TermWriter writer = search.writer(70);
    Loop loop{{}, {}, cycle.again, cycle.turns, cycle.turns, {}};
    for (std::size_t position = cycle.first + 1; position <= cycle.again; ++position) {
        if (!history[position].result)
            continue;
        if (loop.instances.size() < mostNamed)
            loop.instances.push_back(writeClause(writer, *history[position].result, "←"));
        if (const ClauseId id = ledger.entries()[position].clause;
            std::ranges::count(loop.clauses, id, &ListedClause::id) == 0)
            loop.clauses.push_back(listed(search, id));
    }
    const std::uint64_t before = history[cycle.first].progress.steps;
    const std::uint64_t period = history[cycle.again].progress.steps - before;
    loop.sentence =
        fmt::format("The graph goes round a cycle: after step {} it is as it was {}, but for its numbers. A "
                    "turn has {}, and derives {}{}.",
                    before + period, before == 0 ? "at the start" : fmt::format("after step {}", before),
                    counted(period, "step"), absl::StrJoin(loop.instances, "; then "),
                    period > mostNamed ? "; and so on" : "");
    if (cycle.waiting)
        loop.sentence += fmt::format(
            " The choice is unfair, since the link on {} between clauses {} and {} waits all the while.",
            search.problem().terms.name(
                search.clause(cycle.waiting->condition.clause)->literals[cycle.waiting->condition.atom].atom),
            numberOf(cycle.waiting->ends().first.clause), numberOf(cycle.waiting->ends().second.clause));
    return loop;
}

} // namespace konnex
