#include "core/models/grounding.h"

#include "core/models/term_order.h"

#include <cmath>
#include <utility>

namespace konnex {
namespace {

/// A small model is one that someone will read, or that serves as a diagram.
SatSolver::Use useFor(const Domain& domain) {
    constexpr Element largestSmallModel = 3;
    return domain.size() <= largestSmallModel ? SatSolver::Use::SmallModels : SatSolver::Use::Models;
}

} // namespace

Grounding::Grounding(const FlatProblem& problem, const Domain& domain, Budget& budget)
    : problem_(&problem), domain_(domain), budget_(&budget), solver_(budget, useFor(domain)),
      cells_(problem, domain, solver_) {
    TermOrder order(problem, domain, cells_, solver_);
    const FlatClause& ground = problem.groundTerms;
    rows_.assign(ground.slots.size(), 0);
    for (const bool constants : {true, false}) {
        for (std::uint32_t slot = 0; slot < ground.slots.size(); ++slot) {
            if (ground.slots[slot].lookup.arguments.empty() == constants) {
                findRow(ground, slot);
                order.addGroundTerm(ground.slots[slot].lookup.table, rows_[slot]);
            }
        }
    }
    order.addCells();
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
