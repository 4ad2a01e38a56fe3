#pragma once

#include "core/logic/clause.h"
#include "core/logic/term.h"

namespace konnex {

/// Clauses as Prolog runs them: in order, with any term as a body.
struct Program {
    struct Procedure {
        Term head, body;
        /// What the tree calls it.
        std::string label = {};
        /// What a breakpoint calls it: its number in the graph, or if there is none, its line.
        ClauseId number{};
    };

    struct Query {
        Term body;
        std::vector<Symbol> names;
        /// The tuple of the variables that are asked for, if there are any.
        Term answer = {};
        bool fromGoal = true;
    };

    std::vector<Procedure> clauses;
    /// In Prolog the last is the goal, and the others are run once before it. Otherwise they are
    /// alternatives.
    std::vector<Query> queries;
    std::vector<Symbol> dynamic, tabled;
    bool isProlog = true;
    /// A procedure says something of the goal's variables, and only a proof could tell what.
    bool losesAnswers = false;
};

} // namespace konnex
