// Coroutining. A variable that goals wait for is the first argument of a structure of its own, whose second
// is an open list of entries Woken-Goal. Its binding is always trailed, so the trail tells which goals to
// wake, and a unification does nothing more than it otherwise would.
#include "core/engines/prolog/heap.h"

#include <absl/container/flat_hash_set.h>

namespace konnex::machine {

void Heap::wait(std::span<const Cell> variables, Cell goal) {
    if (waits_.empty())
        scanned_ = trail_.size();
    const Cell entry = make("-", std::array{makeVariable(), goal});
    for (Cell variable : variables) {
        variable = follow(variable);
        if (!isWatched(addressOf(variable))) {
            makeRoom(3);
            waits_.push_back(cellOf(Tag::Structure, top()));
            put(waitFunctor_);
            const Cell watched = putVariable();
            putVariable();
            bind(std::exchange(variable, watched), watched);
            watchedBelow_ = top();
            setBoundary(boundary_);
        }
        Cell end = follow(cells_[addressOf(variable) + 1]);
        for (; !isVariable(end); end = argument(end, 1))
            budget_->spend();
        bind(end, makeList(std::array{entry}, makeVariable()));
    }
}

void Heap::dropWaitsAbove(Address top) {
    while (!waits_.empty() && addressOf(waits_.back()) >= top)
        waits_.pop_back();
    scanned_ = trail_.size();
}

void Heap::appendEntries(Address variable, std::vector<Cell>& entries) const {
    for (Cell rest = follow(cells_[variable + 1]); !isVariable(rest); rest = argument(rest, 1))
        if (isVariable(argument(argument(rest, 0), 0)))
            entries.push_back(argument(rest, 0));
}

std::vector<Cell> Heap::takeWoken() {
    std::vector<Cell> entries;
    for (; hasWaits() && scanned_ < trail_.size(); ++scanned_)
        if (isWatched(trail_[scanned_]))
            appendEntries(trail_[scanned_], entries);
    std::vector<Cell> goals;
    for (const Cell entry : entries) {
        if (const Cell woken = argument(entry, 0); isVariable(woken)) {
            bind(woken, nil_);
            goals.push_back(argument(entry, 1));
        }
    }
    scanned_ = trail_.size();
    return goals;
}

std::vector<Cell> Heap::waitingGoals(std::size_t most) {
    std::vector<Cell> entries;
    for (auto own = waits_.rbegin(); own != waits_.rend() && entries.size() < most; ++own) {
        appendEntries(addressOf(*own) + 1, entries);
        std::ranges::sort(entries);
        entries.erase(std::unique(entries.begin(), entries.end()), entries.end());
    }
    entries.resize(std::min(most, entries.size()));
    for (Cell& entry : entries)
        entry = argument(entry, 1);
    return entries;
}

std::vector<Cell> Heap::goalsWaitingFor(Cell term) {
    std::vector<Cell> found;
    absl::flat_hash_set<Cell> seen;
    for (std::vector<Cell> pending = hasWaits() ? variablesIn(term) : std::vector<Cell>();
         !pending.empty();) {
        const Cell variable = pending.back();
        pending.pop_back();
        std::vector<Cell> entries;
        if (isWatched(addressOf(variable)) && seen.insert(variable).second)
            appendEntries(addressOf(variable), entries);
        for (const Cell entry : entries)
            if (seen.insert(entry).second)
                std::ranges::copy(variablesIn(argument(found.emplace_back(entry), 1)),
                                  std::back_inserter(pending));
    }
    std::ranges::sort(found);
    for (Cell& entry : found)
        entry = argument(entry, 1);
    return found;
}

std::optional<std::vector<Cell>> Heap::unifierOf(Cell a, Cell b) {
    const std::size_t mark = trail_.size();
    const Address boundary = std::exchange(boundary_, top());
    const bool unified = unify(a, b);
    boundary_ = boundary;
    std::vector<Cell> bindings;
    while (trail_.size() > mark) {
        const Cell variable = cellOf(Tag::Variable, trail_.pop());
        bindings.insert(bindings.end(), {variable, std::exchange(cells_[addressOf(variable)], variable)});
    }
    return unified ? std::optional(std::move(bindings)) : std::nullopt;
}

} // namespace konnex::machine
