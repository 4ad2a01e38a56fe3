#include "core/session/checkpoints.h"

namespace konnex {
namespace {

/// About how many changes can be made in the time that a copy takes.
std::size_t costOfCopying(const Graph& graph) {
    return 2 * graph.clauseCount() + graph.linkCount() / 8;
}

} // namespace

void Checkpoints::note(const History& history, const Graph& graph, const TermBank& terms) {
    // The second term keeps the copies to a small share of the history's own memory.
    constexpr std::size_t fewestChanges = 100'000;
    constexpr std::size_t changesForEachCopied = 8;
    const std::size_t position = history.size() - 1;
    changesSince_ += history[position].changes.size();
    if (position == 0 || changesSince_ < fewestChanges + changesForEachCopied * costOfCopying(graph))
        return;
    checkpoints_.emplace_back(Checkpoint{position, &history[position], Graph(terms)}).graph.restore(graph);
    changesSince_ = 0;
}

void Checkpoints::wind(Graph& graph, const History& history, std::size_t from, std::size_t to) const {
    const auto changesBetween = [&](std::size_t a, std::size_t b) {
        std::size_t changes = 0;
        for (std::size_t i = std::min(a, b); i < std::max(a, b); ++i)
            changes += history[i].changes.size();
        return changes;
    };
    const Checkpoint* nearest = nullptr;
    const auto distance = [&](std::size_t standing) {
        return std::max(standing, to) - std::min(standing, to);
    };
    for (const Checkpoint& known : checkpoints_)
        if (known.position < history.size() && &history[known.position] == known.step &&
            distance(known.position + 1) < distance(nearest != nullptr ? nearest->position + 1 : from))
            nearest = &known;
    if (nearest != nullptr && costOfCopying(nearest->graph) + changesBetween(nearest->position + 1, to) <
                                  changesBetween(from, to)) {
        graph.restore(nearest->graph);
        from = nearest->position + 1;
    }
    if (to < distance(from) / 2) {
        graph.clear();
        from = 0;
    }
    while (from > to)
        graph.undo(history[--from].changes.unpacked());
    for (; from < to; ++from)
        for (const Change& change : history[from].changes)
            graph.redo(change);
}

} // namespace konnex
