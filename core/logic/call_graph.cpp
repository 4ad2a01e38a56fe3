#include "core/logic/call_graph.h"

#include "core/logic/primitive.h"

namespace konnex {

CallGraph::CallGraph(const TermBank& terms, std::span<const InputClause> clauses, Negations negations) {
    for (const InputClause& input : clauses) {
        const Clause& clause = *input.clause;
        for (AtomPosition j = clause.conclusions; j < clause.size(); ++j) {
            const Term written = clause.literals[j].atom;
            const Term call = negations == Negations::Entered ? withoutNegations(terms, written) : written;
            for (AtomPosition i = 0; i < clause.conclusions && call.isApplication(); ++i)
                calls_[terms.symbol(clause.literals[i].atom)].insert(terms.symbol(call));
        }
    }
}

absl::flat_hash_set<Symbol> CallGraph::reachableFrom(Symbol start) const {
    absl::flat_hash_set<Symbol> reached;
    for (std::vector<Symbol> pending{start}; !pending.empty();) {
        const auto callees = calls_.find(pending.back());
        pending.pop_back();
        if (callees != calls_.end())
            for (const Symbol callee : callees->second)
                if (reached.insert(callee).second)
                    pending.push_back(callee);
    }
    return reached;
}

bool CallGraph::hasACycle() const {
    return std::ranges::any_of(
        calls_, [&](const auto& caller) { return reachableFrom(caller.first).contains(caller.first); });
}

} // namespace konnex
