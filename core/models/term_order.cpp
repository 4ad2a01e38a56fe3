#include "core/models/term_order.h"

#include <utility>

namespace konnex {

void TermOrder::add(std::vector<int>& list, int row, Element numbered) {
    for (auto value = static_cast<int>(numbered) + 1; std::cmp_less(value, domain_->common()); ++value) {
        SatClause clause{-(row + value)};
        for (const int earlier : list)
            clause.push_back(earlier + value - 1);
        solver_->add(clause);
    }
    list.push_back(row);
}

void TermOrder::addGroundTerm(std::uint32_t table, int row) {
    constexpr std::size_t mostSpareTerms = 40;
    const FlatProblem::Signature& signature = problem_->tables[table];
    std::vector<int>& list = listsBySort_[signature.sort];
    if (domain_->isFixed(signature.sort)) {
        for (int value = 0; std::cmp_less(value, domain_->sizeOf(signature.sort)); ++value)
            solver_->add(std::array{value == std::ssize(list) ? row + value : -(row + value)});
        list.push_back(row);
    } else if (list.size() < domain_->size() + mostSpareTerms) {
        if (signature.arity > 0) // The row of a nested term is otherwise free to have several values.
            cells_->sayExactlyOneIn(row, domain_->common());
        add(list, row, 0);
    }
}

void TermOrder::addCells() {
    const Element size = domain_->size();
    const auto isFixed = [&](std::uint32_t sort) { return domain_->isFixed(sort); };
    for (Element last = 0; last + 2 < size && size == domain_->common(); ++last) {
        for (std::uint32_t table = 0; table < problem_->tables.size(); ++table) {
            const FlatProblem::Signature& function = problem_->tables[table];
            if (function.isPredicate || function.isDeferred || function.arity == 0 || function.arity > 2 ||
                std::ranges::any_of(function.sortsOfArguments, isFixed))
                continue;
            std::vector<int>& list = listsBySort_[function.sort];
            for (Element first = 0; first <= (function.arity == 2 ? last : 0) && list.size() / 3 < size;
                 ++first)
                add(list, cells_->firstVariableOf(table, first * size + last), last + 1);
        }
    }
}

} // namespace konnex
