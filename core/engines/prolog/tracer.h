#pragma once

#include "core/engines/prolog/machine.h"
#include "core/logic/trace.h"

namespace konnex::machine {

/// Writes down the steps that tracer.pl reports.
class Tracer {
public:
    Tracer(Trace& trace, const Program& program)
        : trace_(&trace), program_(&program), isProlog_(program.isProlog) {}

    /// Returns the new node.
    std::int64_t onStep(Machine& machine);
    /// The query has no branch left.
    void onEnd(std::string heading);
    /// The names of the variables of `shown` in the next query.
    void setNames(std::vector<Symbol> names) { names_ = std::move(names); }

private:
    struct Visit {
        std::uint32_t node;
        /// The labels of the branches at its parent that have not been tried.
        std::vector<std::string> alternatives;
    };

    [[nodiscard]] std::string labelOf(Heap& heap, Cell label) const;
    void noteCaller(Heap& heap, Cell back, Trace::Node& node) const;
    void backtrackTo(std::uint32_t parent);
    void pruneBelow(std::uint32_t node);
    void writeGoals(Machine& machine, Trace::Node& node);

    Trace* trace_;
    const Program* program_;
    bool isProlog_;

    std::vector<Symbol> names_;
    /// From the root to the newest node.
    std::vector<Visit> path_;
};

} // namespace konnex::machine
