#pragma once

#include "core/models/domain.h"
#include "core/sat/sat_solver.h"

namespace konnex {

/// The tables of a model of one size, as variables of the solver. A cell gets its variables when it is first
/// mentioned: one for a predicate, and one for each individual, in a row, for a function.
class Cells {
public:
    Cells(const FlatProblem& problem, const Domain& domain, SatSolver& solver);

    [[nodiscard]] std::uint64_t cellOf(const FlatClause::Lookup& lookup,
                                       std::span<const Element> values) const {
        std::uint64_t cell = 0;
        for (const std::uint32_t slot : lookup.arguments)
            cell = cell * domain_.size() + values[slot];
        return cell;
    }
    int firstVariableOf(std::uint32_t table, std::uint64_t cell);
    /// One variable for each individual, of which nothing is said yet. Returns the first.
    int addRow(Element length);
    void sayExactlyOneIn(int row, Element length);
    [[nodiscard]] int variableCount() const { return variables_; }

    void readSolution();
    /// From now on, the cells that are not deferred keep the values that they have in that solution.
    void settle();
    // Of the solution that was last read. A cell that it does not mention is 0, or false.
    [[nodiscard]] Element valueOf(const FlatClause::Lookup& lookup, std::span<const Element> values) const {
        if (lookup.table == FlatClause::none)
            return values[lookup.arguments[0]];
        const Table& table = tables_[lookup.table];
        const std::uint64_t cell = cellOf(lookup, values);
        if (!table.dense.empty())
            return table.dense[cell].value;
        const auto found = table.sparse.find(cell);
        return found == table.sparse.end() ? 0 : found->second.value;
    }
    [[nodiscard]] Model model() const;

private:
    struct Cell {
        int first = 0;
        Element value = 0;
    };
    struct Table {
        /// Empty if the cells are too many.
        std::vector<Cell> dense;
        absl::flat_hash_map<std::uint64_t, Cell> sparse;
        std::vector<std::uint64_t> mentioned;

        Cell& at(std::uint64_t cell) { return dense.empty() ? sparse[cell] : dense[cell]; }
    };

    /// The individuals that a sort lacks are copies of its first.
    void fillUp(Model::Table& table, const FlatProblem::Signature& signature) const;

    const FlatProblem* problem_;
    Domain domain_;
    SatSolver* solver_;
    std::vector<Table> tables_;
    int variables_ = 0;
};

} // namespace konnex
