#pragma once

#include "core/models/cells.h"

namespace konnex {

/// Spares the solver from trying a model again under other numbers (Claessen and Sörensson 2003).
///
/// The individuals of a sort can be numbered in the order in which some list of its terms first has them as
/// values. The list has the terms with no variable, and then the cells of the functions, for which the
/// individuals in their arguments count as numbered already.
class TermOrder {
public:
    TermOrder(const FlatProblem& problem, const Domain& domain, Cells& cells, SatSolver& solver)
        : problem_(&problem), domain_(&domain), cells_(&cells), solver_(&solver) {}

    /// `row` is the first of the variables that give the term's value.
    void addGroundTerm(std::uint32_t table, int row);
    void addCells();

private:
    /// The individuals up to `numbered` have their numbers, whatever the list says.
    void add(std::vector<int>& list, int row, Element numbered);

    const FlatProblem* problem_;
    const Domain* domain_;
    Cells* cells_;
    SatSolver* solver_;
    absl::flat_hash_map<std::uint32_t, std::vector<int>> listsBySort_;
};

} // namespace konnex
