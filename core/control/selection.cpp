#include "core/control/selection.h"

namespace konnex {

std::optional<AtomPosition> Selection::chooseCondition(const Node& node) {
    return choose(node, [&](AtomPosition atom) { return atom >= node.clause->conclusions; });
}

std::optional<AtomPosition> Selection::choose(const Node& node,
                                              const std::function<bool(AtomPosition)>& eligible) {
    std::optional<AtomPosition> best;
    double bestRank = 0;
    for (AtomPosition atom = 0; atom < node.clause->size(); ++atom) {
        const std::optional<double> rank = eligible(atom) ? rankOf(node, atom) : std::nullopt;
        if (rank && (!best || *rank < bestRank)) {
            best = atom;
            bestRank = *rank;
        }
    }
    const Graph& graph = place_.graph();
    if (constexpr std::size_t slack = 64; selected_.size() > 2 * graph.clauseCount() + slack) {
        absl::erase_if(selected_, [&](const auto& entry) { return graph.find(entry.first) == nullptr; });
        selected_.rehash(0);
    }
    if (best)
        selected_[node.clause->id] = *best;
    return best;
}

std::optional<AtomPosition> Selection::of(ClauseId id) const {
    const auto found = selected_.find(id);
    return found == selected_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<double> Selection::rankOf(const Node& node, AtomPosition atom) const {
    return node.atoms[atom].links;
}

} // namespace konnex
