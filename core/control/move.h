#pragma once

#include "core/graph/graph.h"

namespace konnex {

/// One step that can be taken on a graph.
struct Move {
    enum class Kind : std::uint8_t { Resolve, Factor, Evaluate, Predict };

    static Move resolve(Link link) { return {Kind::Resolve, link.condition, link.conclusion}; }
    static Move factor(FactorLink link) { return {Kind::Factor, link.first, link.second}; }
    static Move evaluate(Occurrence condition) { return {Kind::Evaluate, condition, condition}; }
    static Move predict(Link link) { return {Kind::Predict, link.condition, link.conclusion}; }

    [[nodiscard]] Link link() const { return {first, second}; }
    [[nodiscard]] FactorLink factorLink() const { return {first, second}; }
    /// Whether a move that was possible once still is.
    [[nodiscard]] bool isOpen(const Graph& graph) const {
        if (kind == Kind::Resolve || kind == Kind::Predict)
            return graph.contains(link());
        const Node* node = graph.find(first.clause);
        return node != nullptr &&
               std::ranges::find(node->factorsTaken, factorLink()) == node->factorsTaken.end();
    }
    bool operator==(const Move&) const = default;

    Kind kind = Kind::Resolve;
    Occurrence first, second;
};

} // namespace konnex
