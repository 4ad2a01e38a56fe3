#include "core/explain/profile/work_profile.h"

#include "core/history/recorded_search.h"

#include <fmt/format.h>

namespace konnex {
namespace {

/// Whether a branch has run out of moves, and whether it has the answers that were asked for.
std::pair<bool, bool> endingOfBranch(const RecordedSearch& search, const Ledger& ledger) {
    const History& history = search.history();
    const Step& last = history[ledger.last()];
    if (const std::shared_ptr<Run>& run = history.branches()[history.branch()].run)
        return {run->report(ledger.last(), Options::allAnswers, {}).ending.exhausted == Incompleteness::None,
                run->hasEnded(ledger.last(), last.options->answers) && !ledger.answers().empty()};
    return {last.ending.exhausted || last.exhaustion, ledger.answers().size() >= last.options->answers};
}

void addUp(const RecordedSearch& search, const Ledger& ledger, const std::vector<bool>& useful,
           WorkProfile& profile) {
    constexpr std::uint32_t mostDepths = 40;
    std::vector<Work> byClause;
    std::vector<Work> byDepth;
    profile.predicates.resize(ledger.predicates().size());
    const auto at = [](std::vector<Work>& works, std::size_t index) {
        works.resize(std::max(works.size(), index + 1));
        return &works[index];
    };
    Ledger::Position position = 0;
    for (const Ledger::Entry& entry : ledger.entries()) {
        if (entry.steps > profile.total.steps)
            for (Work* work : {&profile.total, at(byClause, numberOf(entry.clause)), at(byDepth, entry.depth),
                               &profile.predicates[entry.predicate].work})
                *work = {work->steps + 1, work->useful + (useful[position] ? 1 : 0)};
        ++position;
    }
    for (std::uint32_t number = 0; number < byClause.size(); ++number)
        if (byClause[number].steps > 0)
            profile.clauses.push_back({listed(search, ClauseId{number}), byClause[number]});
    for (std::size_t i = 0; i < profile.predicates.size(); ++i)
        profile.predicates[i].name =
            ledger.predicates()[i].empty() ? "(start and end)" : ledger.predicates()[i];
    std::erase_if(profile.predicates, [](const PredicateWork& own) { return own.work.steps == 0; });
    const auto isBusier = [](const auto& a, const auto& b) { return a.work.steps > b.work.steps; };
    std::ranges::stable_sort(profile.clauses, isBusier);
    std::ranges::stable_sort(profile.predicates, isBusier);
    const auto stride = static_cast<std::uint32_t>(1 + byDepth.size() / mostDepths);
    for (std::uint32_t depth = 1; depth < byDepth.size(); ++depth) {
        if ((depth - 1) % stride == 0)
            profile.depths.push_back({depth, depth, {}});
        DepthWork& band = profile.depths.back();
        band = {band.from,
                depth,
                {band.work.steps + byDepth[depth].steps, band.work.useful + byDepth[depth].useful}};
    }
}

Overview overviewOf(const RecordedSearch& search, const Ledger& ledger, const std::vector<bool>& useful,
                    std::span<const ClauseWork> clauses) {
    std::vector<std::uint32_t> ranks;
    for (std::uint32_t rank = 0; rank < clauses.size(); ++rank) {
        ranks.resize(std::max<std::size_t>(ranks.size(), numberOf(clauses[rank].clause.id) + 1));
        ranks[numberOf(clauses[rank].clause.id)] = rank;
    }
    Overview overview;
    overview.steps.reserve(ledger.entries().size());
    for (const Ledger::Entry& entry : ledger.entries())
        overview.steps.push_back(
            {.clause = numberOf(entry.clause) < ranks.size() ? ranks[numberOf(entry.clause)] : 0,
             .parent = entry.parent,
             .number = entry.steps,
             .depth = entry.depth,
             .isUseful = useful[overview.steps.size()]});
    if (ledger.isTree())
        arrangeAsTree(search, ledger, overview);
    return overview;
}

} // namespace

WorkProfile profileOf(const RecordedSearch& search, const Ledger& ledger) {
    const std::vector<bool> useful = ledger.usefulUpTo(ledger.last());
    const auto [isExhausted, isAnswered] = endingOfBranch(search, ledger);
    WorkProfile profile;
    profile.isCompiled = ledger.trace() != nullptr;
    profile.isOnlyAProof = search.history()[0].isBy(StrategyId::WholeProver);
    profile.hasEnded = isExhausted || isAnswered;
    addUp(search, ledger, useful, profile);
    profile.repeats = repeatsIn(search, ledger);
    // A recursion that has come to an end, or has given what was asked for, has not run away.
    if (!isExhausted)
        profile.loops = loopsIn(search, ledger, isAnswered ? useful : std::vector<bool>(useful.size()));
    if (std::optional<Loop> cycle = profile.hasEnded ? std::nullopt : cycleOfGraphsIn(search, ledger))
        profile.loops.insert(profile.loops.begin(), std::move(*cycle));
    if (profile.loops.empty())
        profile.lateFailure = lateFailureIn(search, ledger, useful);
    profile.overview = overviewOf(search, ledger, useful, profile.clauses);
    profile.measures = measuresOf(ledger, ledger.last());
    return profile;
}

} // namespace konnex
