#pragma once

#include "core/history/history.h"

namespace konnex {

/// Winds a graph to any position of a history. Where that would take many changes, it starts from a copy.
class Checkpoints {
public:
    /// To be called when a step has been put at the end of the history, with the graph as it left it.
    void note(const History& history, const Graph& graph);
    /// To be called when the newest step has been replaced.
    void forget(const Step& step) {
        if (!checkpoints_.empty() && checkpoints_.back().step == &step)
            checkpoints_.pop_back();
    }
    /// To be called when steps have moved in memory.
    void forgetAll() { checkpoints_.clear(); }
    /// `from` and `to` count the steps that stand, so at 0 the graph is empty.
    void wind(Graph& graph, const History& history, std::size_t from, std::size_t to) const;

private:
    struct Checkpoint {
        std::size_t position;
        /// Tells the branch that it belongs to.
        const Step* step;
        Graph::Packed graph;
    };

    std::deque<Checkpoint> checkpoints_;
    std::size_t changesSince_ = 0;
};

} // namespace konnex
