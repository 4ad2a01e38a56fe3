#pragma once

#include "core/control/options.h"
#include "core/logic/incompleteness.h"
#include "core/question/problem.h"

namespace konnex {

/// The clauses that the search for a negated atom uses.
struct NegatedProgram {
    NegatedProgram(const Problem& problem, Term atom);

    /// The options of that search, under those of the search that asks.
    [[nodiscard]] Options optionsUnder(Options options) const;

    std::vector<InputClause> clauses;
    bool isRecursive, needsEquality;
};

/// Negation as failure. An atom is searched for in the whole program without its goal, whatever has been
/// deleted from the graph that asks. Each result is remembered, and nested searches share this object.
class Negation {
public:
    struct Result {
        bool proved = false;
        /// Set if the search neither succeeded nor failed for certain.
        Incompleteness incompleteness = Incompleteness::None;
    };

    Negation(Problem& problem, const Options& options, Budget& budget)
        : problem_(&problem), options_(&options), budget_(&budget) {}

    /// `atom` is variable-free.
    Result search(Term atom);
    /// Drops what is remembered. Needed before terms are collected, and when the options change.
    void forget() { results_.clear(); }

private:
    Result run(Term atom);

    Problem* problem_;
    const Options* options_;
    Budget* budget_;

    absl::flat_hash_map<Term, Result> results_;
    std::vector<Term> underWay_;
    /// Searches that a limit has ended. Freeing them is put off, so that Stop answers at once.
    std::vector<std::shared_ptr<void>> interrupted_;
    absl::node_hash_map<std::pair<Symbol, bool>, NegatedProgram> programs_;
};

/// The goal `<- atom`.
InputClause goalFor(const Problem& problem, Term atom, ClauseId id);

} // namespace konnex
