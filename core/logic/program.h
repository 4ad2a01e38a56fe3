#pragma once

#include "core/logic/clause.h"
#include "core/logic/term.h"

namespace konnex {

/// Clauses as Prolog runs them: in order, with any term as a body.
struct Program {
    /// Bytes of the file. Empty for what is not written there.
    struct Span {
        std::uint32_t start = 0, end = 0;

        bool operator==(const Span&) const = default;
    };
    /// Where a sentence is written, and each goal of its body, if those can be told apart.
    struct Layout {
        Span whole = {};
        std::vector<Span> goals = {};
    };
    struct Procedure {
        Term head, body;
        /// What the tree calls it.
        std::string label = {};
        /// What a breakpoint calls it: its number in the graph, or in a program that is not pure, its line.
        ClauseId number{};
        std::vector<Symbol> names = {};
        Layout layout = {};
    };
    struct Query {
        Term body;
        std::vector<Symbol> names;
        /// The tuple of the variables that are asked for, if there are any.
        Term answer = {};
        bool fromGoal = true;
        Layout layout = {};
    };
    /// A goal that is run once while the file is loaded.
    struct Directive {
        Term goal;
        std::uint32_t line = 0;
        /// How many clauses have been loaded by then.
        std::size_t clausesBefore = 0;
    };
    /// A query at the prompt that has changed something, and so is run again before later ones.
    struct EarlierQuery {
        std::string text;
        std::uint64_t answers = 1;
        std::string input = {};
    };

    std::vector<Procedure> clauses;
    /// In Prolog the last is the goal, and the others are run once before it. Otherwise they are
    /// alternatives.
    std::vector<Query> queries;
    std::vector<Symbol> dynamic, tabled;
    bool isProlog = true;
    /// A procedure says something of the goal's variables, and only a proof could tell what.
    bool losesAnswers = false;
    std::vector<Directive> directives = {};
    /// Those that are not dynamic, but are known even with no clause.
    std::vector<Symbol> declared = {};
    /// What `use_module` has named, as in `dcg/basics`.
    std::vector<std::string> libraries = {};
    /// The first also has what the directives read.
    std::vector<EarlierQuery> earlier = {};
};

} // namespace konnex
