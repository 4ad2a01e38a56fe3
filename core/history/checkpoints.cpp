#include "core/history/checkpoints.h"

namespace konnex {
void Checkpoints::note(const History& history, const Graph& graph) {
    // The second term keeps the copies to a small share of the history's own memory.
    constexpr std::size_t fewestChanges = 50'000;
    constexpr std::size_t changesForEachCopied = 2;
    const std::size_t position = history.size() - 1;
    changesSince_ += history[position].changes.size();
    if (position == 0 ||
        changesSince_ < fewestChanges + changesForEachCopied * (graph.clauseCount() + graph.linkCount()))
        return;
    checkpoints_.push_back({position, &history[position], graph.packed()});
    changesSince_ = 0;
}

void Checkpoints::wind(Graph& graph, const History& history, std::size_t from, std::size_t to) const {
    const auto changesBetween = [&](std::size_t a, std::size_t b) {
        std::size_t changes = 0;
        for (std::size_t i = std::min(a, b); i < std::max(a, b); ++i)
            changes += history[i].changes.size();
        return changes;
    };
    const Checkpoint* start = nullptr;
    for (const Checkpoint& known : checkpoints_)
        if (known.position < to && &history[known.position] == known.step &&
            (start == nullptr || known.position > start->position))
            start = &known;
    const std::size_t startsAt = start != nullptr ? start->position + 1 : 0;
    // To put a link back can mean moving all the others at its atoms.
    constexpr std::size_t linksMovedInTheTimeOfAChange = 2000;
    const std::size_t costOfAChange = from > to ? 1 + graph.linkCount() / linksMovedInTheTimeOfAChange : 1;
    const std::size_t direct = costOfAChange * changesBetween(from, to);
    if (const std::size_t rebuilding =
            graph.clauseCount() + (start != nullptr ? start->graph.contents.size() : 0);
        rebuilding < direct && rebuilding + changesBetween(startsAt, to) < direct) {
        start != nullptr ? graph.restore(start->graph) : graph.clear();
        from = startsAt;
    }
    while (from > to)
        graph.undo(history[--from].changes.unpacked());
    for (; from < to; ++from)
        for (const Change& change : history[from].changes)
            graph.redo(change);
}

} // namespace konnex
