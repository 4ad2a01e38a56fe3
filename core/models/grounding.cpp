#include "core/models/grounding.h"

#include <cmath>
#include <utility>

namespace konnex {

Grounding::Grounding(const FlatProblem& problem, const Domain& domain, Budget& budget)
    : problem_(&problem), domain_(domain), budget_(&budget), solver_(budget, SatSolver::Use::Models),
      cells_(problem, domain, solver_) {
    breakSymmetries();
}

// The individuals of a sort can be numbered in the order in which some list of its terms first has them as
// values. The constants come first, then the other terms with no variable, and then the cells of the
// functions, for which the individuals in their arguments count as numbered already.
void Grounding::breakSymmetries() {
    const Element size = domain_.common();
    const std::size_t mostOrdered = 40 + domain_.size();
    absl::flat_hash_map<std::uint32_t, std::vector<Row>> orderedBySort;
    const auto order = [&](std::uint32_t table, Row row, bool isCell, Element numbered) {
        const FlatProblem::Signature& signature = problem_->tables[table];
        std::vector<Row>& earlier = orderedBySort[signature.sort];
        if (domain_.isFixed(signature.sort)) {
            for (int value = 0; std::cmp_less(value, domain_.sizeOf(signature.sort)); ++value)
                solver_.add(std::array{(value == std::ssize(earlier) ? 1 : -1) * (row + value)});
            return earlier.push_back(row);
        }
        if (!isCell)
            cells_.sayExactlyOneIn(row, size);
        for (auto value = static_cast<int>(numbered) + 1; std::cmp_less(value, size); ++value) {
            literals_ = {-(row + value)};
            for (const Row other : earlier)
                literals_.push_back(other + value - 1);
            solver_.add(literals_);
        }
        earlier.push_back(row);
    };
    const auto hasRoom = [&](std::uint32_t table, std::size_t most) {
        return !problem_->tables[table].isPredicate &&
               orderedBySort[problem_->tables[table].sort].size() < most;
    };

    const FlatClause& ground = problem_->groundTerms;
    rows_.assign(ground.slots.size(), 0);
    for (const bool constants : {true, false}) {
        for (std::uint32_t slot = 0; slot < ground.slots.size(); ++slot) {
            const FlatClause::Lookup& lookup = ground.slots[slot].lookup;
            if (lookup.arguments.empty() != constants)
                continue;
            findRow(ground, slot);
            if (hasRoom(lookup.table, mostOrdered))
                order(lookup.table, rows_[slot], constants, 0);
        }
    }
    for (Element last = 0; last + 2 < size && size == domain_.size(); ++last) {
        for (std::uint32_t table = 0; table < problem_->tables.size(); ++table) {
            const std::uint32_t arity = problem_->tables[table].arity;
            for (Element other = arity == 1 ? last : 0; other <= last && arity > 0 && arity <= 2; ++other)
                if (hasRoom(table, 3 * size) && !problem_->tables[table].isDeferred &&
                    std::ranges::none_of(problem_->tables[table].sortsOfArguments,
                                         [&](std::uint32_t sort) { return domain_.isFixed(sort); }))
                    order(table, cells_.firstVariableOf(table, arity == 1 ? last : other * size + last), true,
                          last + 1);
        }
    }
}

double Grounding::costOf(const FlatClause& clause) const {
    double cost = std::pow(domain_.common(), clause.read.size());
    for (const FlatClause::Slot& slot : clause.slots)
        cost *= slot.isVariable() ? domain_.sizeOf(slot.sort) : 1;
    for (const FlatClause::Slot& slot : clause.slots)
        cost +=
            slot.openArguments > 0 ? std::pow(domain_.common(), slot.variables + slot.openArguments + 1) : 0;
    return cost;
}

template <class Tell>
void Grounding::forValuesOf(const FlatClause& clause, std::span<const std::uint32_t> slots, Piece& piece,
                            bool wantsAll, const Tell& tell) {
    constexpr double choicesForAUse = 100;
    if (piece.isWhole)
        return;
    double choices = 1;
    for (const std::uint32_t slot : slots)
        choices *= domain_.sizeOf(clause.slots[slot].sort);
    piece.isWhole = wantsAll || choices <= choicesForAUse * ++piece.uses;
    if (!piece.isWhole)
        return tell();
    // The values go once round, and so end as they were.
    for (absl::InlinedVector<Element, 8> turns(slots.size());;) {
        tell();
        std::size_t i = 0;
        for (; i < slots.size(); ++i) {
            const Element size = domain_.sizeOf(clause.slots[slots[i]].sort);
            values_[slots[i]] = (values_[slots[i]] + 1) % size;
            if (++turns[i] < size)
                break;
            turns[i] = 0;
        }
        if (i == slots.size())
            return;
    }
}

void Grounding::startClauseWith(std::span<const std::uint32_t> slots) {
    literals_.clear();
    for (const std::uint32_t slot : slots)
        literals_.push_back(-(rows_[slot] + static_cast<int>(values_[slot])));
}

Grounding::Piece* Grounding::findRow(const FlatClause& clause, std::uint32_t slot) {
    const FlatClause::Slot& own = clause.slots[slot];
    if (own.openArguments == 0) {
        rows_[slot] = own.isVariable()
                          ? -static_cast<int>(values_[slot])
                          : cells_.firstVariableOf(own.lookup.table, cells_.cellOf(own.lookup, values_));
        return nullptr;
    }
    absl::InlinedVector<int, 6> key{static_cast<int>(own.lookup.table)};
    for (const std::uint32_t argument : own.lookup.arguments)
        key.push_back(rows_[argument]);
    Piece& piece = terms_[key];
    if (piece.row == 0)
        piece.row = cells_.addRow(domain_.common());
    rows_[slot] = piece.row;
    return &piece;
}

// If the arguments have these values, the term has the value of that cell. The converse is not needed, since
// a row is only ever a condition.
void Grounding::defineTerm(const FlatClause& clause, std::uint32_t slot, Piece& piece, bool wantsAll) {
    const FlatClause::Lookup& lookup = clause.slots[slot].lookup;
    absl::InlinedVector<std::uint32_t, 4> open;
    for (const std::uint32_t argument : lookup.arguments)
        if (rows_[argument] > 0 && std::ranges::count(open, argument) == 0)
            open.push_back(argument);
    forValuesOf(clause, open, piece, wantsAll, [&] {
        const Row cell = cells_.firstVariableOf(lookup.table, cells_.cellOf(lookup, values_));
        startClauseWith(open);
        for (int value = 0; std::cmp_less(value, domain_.common()); ++value) {
            literals_.resize(open.size());
            literals_.insert(literals_.end(), {-(cell + value), piece.row + value});
            solver_.add(literals_);
        }
    });
}

void Grounding::denyValues(const FlatClause& clause) {
    budget_->spend(1 + clause.slots.size() / 4);
    startClauseWith(clause.read);
    const auto isTrueAnyway = [&](const FlatClause::Atom& atom) {
        const bool concluded = atom.side == Side::Conclusion;
        if (atom.lookup.table == FlatClause::none)
            return (values_[atom.lookup.arguments[0]] == values_[atom.value]) == concluded;
        const int variable = cells_.firstVariableOf(atom.lookup.table, cells_.cellOf(atom.lookup, values_)) +
                             (atom.value == FlatClause::none ? 0 : static_cast<int>(values_[atom.value]));
        literals_.push_back(concluded ? variable : -variable);
        return false;
    };
    std::ranges::for_each(clause.propositions, isTrueAnyway);
    if (std::ranges::none_of(clause.slots, [&](const FlatClause::Slot& slot) {
            return std::ranges::any_of(slot.atoms, isTrueAnyway);
        }))
        solver_.add(literals_);
}

void Grounding::addPieces(const FlatClause& clause, bool wantsAll) {
    budget_->spend(1 + clause.slots.size());
    rows_.resize(clause.slots.size());
    absl::InlinedVector<int, 6> key{static_cast<int>(&clause - problem_->clauses.data())};
    for (std::uint32_t slot = 0; slot < clause.slots.size(); ++slot) {
        if (Piece* term = findRow(clause, slot))
            defineTerm(clause, slot, *term, wantsAll);
        if (clause.slots[slot].isVariable())
            key.push_back(rows_[slot]);
    }
    Piece once;
    forValuesOf(clause, clause.read, wantsAll || clause.read.empty() ? once : instances_[key], wantsAll,
                [&] { denyValues(clause); });
}

void Grounding::addInstance(const FlatClause& clause, std::span<const Element> values) {
    values_.assign(values.begin(), values.end());
    addPieces(clause, false);
}

void Grounding::addAllInstances(const FlatClause& clause) {
    for (values_.assign(clause.slots.size(), 0);;) {
        addPieces(clause, true);
        std::size_t slot = values_.size();
        for (; slot > 0 && (!clause.slots[slot - 1].isVariable() ||
                            ++values_[slot - 1] == domain_.sizeOf(clause.slots[slot - 1].sort));
             --slot)
            values_[slot - 1] = 0;
        if (slot == 0)
            return;
    }
}

Grounding::Result Grounding::solve() {
    solver_.reserve(cells_.variableCount());
    const Result result = solver_.solve();
    if (result == Result::Satisfiable)
        cells_.readSolution();
    return result;
}

} // namespace konnex
