#pragma once

#include "core/graph/graph.h"
#include "core/syntax/term_writer.h"
#include "core/verdict/verdict.h"

namespace konnex {

/// How two atoms unify or fail to, in the names that the user sees.
struct UnificationStory {
    /// One line for each pair of terms that was compared.
    std::vector<std::string> pairs;
    /// The unifier. A variable that only meets its namesake is left out.
    std::vector<Binding> bindings;
    /// The part of it that binds the first atom's variables.
    std::vector<Binding> output;
    /// Empty if they match.
    std::string failure;
};

/// Two atoms on opposite sides are read in separate copies of their clauses, and two on one side in the same.
UnificationStory tellUnification(TermBank& terms, const TermWriter& writer, const Clause& first,
                                 AtomPosition a, const Clause& second, AtomPosition b,
                                 std::span<const Symbol> reserved = {});

inline UnificationStory tellUnification(TermBank& terms, const TermWriter& writer, const Graph& graph,
                                        Occurrence a, Occurrence b) {
    return tellUnification(terms, writer, graph.clause(a.clause), a.atom, graph.clause(b.clause), b.atom);
}

} // namespace konnex
