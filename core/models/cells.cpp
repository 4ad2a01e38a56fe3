#include "core/models/cells.h"

#include <cmath>
#include <numeric>

namespace konnex {

Cells::Cells(const FlatProblem& problem, const Domain& domain, SatSolver& solver)
    : problem_(&problem), domain_(domain), solver_(&solver), tables_(problem.tables.size()) {
    constexpr double mostDense = 8192;
    for (std::size_t i = 0; i < tables_.size(); ++i)
        if (const double cells = std::pow(domain.size(), problem.tables[i].arity); cells <= mostDense)
            tables_[i].dense.resize(static_cast<std::size_t>(std::lround(cells)));
}

int Cells::firstVariableOf(std::uint32_t table, std::uint64_t cell) {
    Cell& own = tables_[table].at(cell);
    if (own.first != 0)
        return own.first;
    tables_[table].mentioned.push_back(cell);
    if (problem_->tables[table].isPredicate)
        return own.first = ++variables_;
    const Element length = domain_.sizeOf(problem_->tables[table].sort);
    own.first = addRow(length);
    sayExactlyOneIn(own.first, length);
    return own.first;
}

int Cells::addRow(Element length) {
    variables_ += static_cast<int>(length);
    return variables_ - static_cast<int>(length) + 1;
}

void Cells::sayExactlyOneIn(int row, Element length) {
    std::vector<int> some(length);
    std::iota(some.begin(), some.end(), row);
    solver_->add(some);

    // A long row is cut into groups, and a new variable says that one before the next group is true.
    constexpr int longestPaired = 12;
    const int end = row + static_cast<int>(length);
    const std::size_t longestGroup = length <= longestPaired ? longestPaired + 1 : 5;
    std::vector<int> group;
    for (int next = row; next < end; ++next) {
        for (const int other : group)
            solver_->add(std::array{-other, -next});
        group.push_back(next);
        if (group.size() < longestGroup)
            continue;
        ++variables_;
        for (const int member : group)
            solver_->add(std::array{-member, variables_});
        group = {variables_};
    }
}

void Cells::readSolution() {
    for (std::size_t table = 0; table < tables_.size(); ++table) {
        for (const std::uint64_t cell : tables_[table].mentioned) {
            Cell& own = tables_[table].at(cell);
            if (problem_->tables[table].isPredicate)
                own.value = solver_->isTrue(own.first) ? 1 : 0;
            else
                while (!solver_->isTrue(own.first + static_cast<int>(own.value)))
                    own.value = (own.value + 1) % domain_.sizeOf(problem_->tables[table].sort);
        }
    }
}

void Cells::settle() {
    for (std::size_t table = 0; table < tables_.size(); ++table) {
        const FlatProblem::Signature& signature = problem_->tables[table];
        if (signature.isDeferred)
            continue;
        for (const std::uint64_t cell : tables_[table].mentioned) {
            const Cell own = tables_[table].at(cell);
            const int value = static_cast<int>(own.value);
            solver_->add(std::array{signature.isPredicate ? (2 * value - 1) * own.first : own.first + value});
        }
    }
}

void Cells::fillUp(Model::Table& table, const FlatProblem::Signature& signature) const {
    std::uint64_t weight = 1;
    for (std::size_t i = signature.arity; i-- > 0; weight *= domain_.size()) {
        const Element own = domain_.sizeOf(signature.sortsOfArguments[i]);
        if (own == domain_.size())
            continue;
        for (const auto& [cell, value] : std::vector(table.cells.begin(), table.cells.end()))
            for (Element copy = own; cell / weight % domain_.size() == 0 && copy < domain_.size(); ++copy)
                table.cells[cell + copy * weight] = value;
    }
}

Model Cells::model() const {
    Model model{domain_.size(), {}};
    for (std::size_t i = 0; i < tables_.size(); ++i) {
        const Table& own = tables_[i];
        Model::Table& table = model.tables.emplace_back(
            Model::Table{problem_->tables[i].example, problem_->tables[i].isPredicate, {}});
        for (const std::uint64_t cell : own.mentioned)
            if (const Element value = (own.dense.empty() ? own.sparse.at(cell) : own.dense[cell]).value;
                value != 0)
                table.cells[cell] = value;
        fillUp(table, problem_->tables[i]);
    }
    return model;
}

} // namespace konnex
