#pragma once

#include "core/control/incompleteness.h"
#include "core/control/options.h"
#include "core/question/problem.h"

namespace konnex {

/// Says whether a clause is a correctly derived refutation of some input clauses.
using Verifier = std::function<bool(std::span<const InputClause>, const ClausePtr&)>;

/// Negation as failure. An atom is searched for in the whole program without its goal, whatever has been
/// deleted from the graph that asks. Each result is remembered, and nested searches share this object.
class Negation {
public:
    struct Result {
        bool proved = false;
        /// Set if the search neither succeeded nor failed for certain.
        Incompleteness incompleteness = Incompleteness::None;
    };

    Negation(Problem& problem, const Options& options, Budget& budget, Verifier verifier)
        : problem_(&problem), options_(&options), budget_(&budget), verifier_(std::move(verifier)) {}

    /// `atom` is variable-free.
    Result search(Term atom);
    /// Drops what is remembered. Needed before terms are collected, and when the options change.
    void forget() { results_.clear(); }

private:
    Result run(Term atom);
    const std::vector<InputClause>& programFor(Term atom);

    Problem* problem_;
    const Options* options_;
    Budget* budget_;
    Verifier verifier_;
    absl::flat_hash_map<Term, Result> results_;
    std::vector<Term> underWay_;
    /// Searches that a limit has ended. Freeing them is put off, so that Stop answers at once.
    std::vector<std::shared_ptr<void>> interrupted_;
    absl::node_hash_map<Symbol, std::vector<InputClause>> programs_;
};

/// The options of the search for a negated atom.
Options optionsForNegation(Options options);
/// The goal `<- atom`.
InputClause goalFor(const Problem& problem, Term atom, ClauseId id);

} // namespace konnex
