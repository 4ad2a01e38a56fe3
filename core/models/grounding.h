#pragma once

#include "core/models/cells.h"

namespace konnex {

/// The question whether there is a model of one size, put to CaDiCaL a piece at a time.
///
/// An instance of a clause has an individual for each variable. Each term in it has a row of variables, which
/// all instances share, and which says what its value is. So the solver's clauses are short, and few, where a
/// flat clause would need one for each choice of values for all its terms. Paradox gets the same by splitting
/// clauses (Claessen and Sörensson 2003).
class Grounding {
public:
    using Result = SatSolver::Result;

    Grounding(const FlatProblem& problem, const Domain& domain, Budget& budget);

    [[nodiscard]] const Domain& domain() const { return domain_; }
    /// How many clauses the solver needs for all the instances.
    [[nodiscard]] double costOf(const FlatClause& clause) const;
    /// `values` has an individual for each slot. The solver is told at least that those are not all right.
    void addInstance(const FlatClause& clause, std::span<const Element> values);
    void addAllInstances(const FlatClause& clause);
    /// Works for a short while.
    Result solve();

    /// With the last solution.
    Cells& cells() { return cells_; }
    [[nodiscard]] const Cells& cells() const { return cells_; }

private:
    /// The first variable of a term's row, or for an individual, 0 or less: its negative.
    using Row = int;
    /// A term with nested terms, or an instance. It is told to the solver for one choice of their values at a
    /// time, until that has been done so often that it may as well be told for all.
    struct Piece {
        Row row = 0;
        std::uint32_t uses = 0;
        bool isWhole = false;
    };

    /// Calls `tell` with the values of some slots as they are, or with all that they could have.
    template <class Tell>
    void forValuesOf(const FlatClause& clause, std::span<const std::uint32_t> slots, Piece& piece,
                     bool wantsAll, const Tell& tell);
    void addPieces(const FlatClause& clause, bool wantsAll);
    /// Those of the slot's arguments are known.
    Piece* findRow(const FlatClause& clause, std::uint32_t slot);
    void defineTerm(const FlatClause& clause, std::uint32_t slot, Piece& piece, bool wantsAll);
    void denyValues(const FlatClause& clause);
    /// For each slot, says that its term has not the value that it holds.
    void startClauseWith(std::span<const std::uint32_t> slots);

    const FlatProblem* problem_;
    Domain domain_;
    Budget* budget_;
    SatSolver solver_;
    Cells cells_;
    /// By a table and the rows of its arguments, and by a clause and the values of its variables.
    absl::flat_hash_map<absl::InlinedVector<int, 6>, Piece> terms_, instances_;
    // By slot, of the instance in hand.
    std::vector<Element> values_;
    std::vector<Row> rows_;
    std::vector<int> literals_;
};

} // namespace konnex
