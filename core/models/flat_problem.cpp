#include "core/models/flat_problem.h"

#include "core/logic/term_walk.h"

#include <bit>

namespace konnex {
namespace {

/// Places that must hold the same sort of individual, as a union-find structure.
class Sorts {
public:
    std::uint32_t add() { return parents_.emplace_back(static_cast<std::uint32_t>(parents_.size())); }
    std::uint32_t find(std::uint32_t place) {
        while (parents_[place] != place)
            place = parents_[place] = parents_[parents_[place]];
        return place;
    }
    void unite(std::uint32_t a, std::uint32_t b) { parents_[find(a)] = find(b); }

private:
    std::vector<std::uint32_t> parents_;
};

class Flattener {
public:
    Flattener(const TermBank& terms, FlatProblem& flat, Budget& budget)
        : terms_(&terms), flat_(&flat), budget_(&budget) {}

    void add(const Clause& clause) {
        start(flat_->clauses.emplace_back());
        // The atom with the fewest new variables comes next, so that a true one cuts a search short early.
        std::vector<Literal> literals;
        for (const Literal& literal : clause.literals) {
            if (terms_->isGround(literal.atom))
                addAtom(atomFor(literal));
            else
                literals.push_back(literal);
        }
        budget_->spend(4 * clause.size());
        while (!literals.empty()) {
            budget_->spend(4 * literals.size());
            const auto next = std::ranges::min_element(literals, {}, [&](const Literal& literal) {
                return std::ranges::count_if(variablesOf(*terms_, literal.atom),
                                             [&](Term variable) { return !slots_.contains(variable); });
            });
            addAtom(atomFor(*next));
            literals.erase(next);
        }
    }

    void addGroundTerms(std::vector<const Clause*> clauses) {
        start(flat_->groundTerms);
        std::stable_partition(clauses.begin(), clauses.end(),
                              [](const Clause* own) { return own->fromGoal; });
        const auto addIfGround = [&](Term part) {
            if (terms_->isGround(part))
                slotOf(part);
            return !terms_->isGround(part);
        };
        for (const Clause* clause : clauses)
            for (const Literal& literal : clause->literals)
                for (const Term argument : terms_->arguments(literal.atom))
                    forEachSubterm(*terms_, argument, addIfGround);
    }

    void finish() {
        flat_->names.resize(sorts_.add());
        for (FlatProblem::Signature& table : flat_->tables) {
            for (std::uint32_t i = 0; i < table.arity; ++i)
                table.sortsOfArguments.push_back(sorts_.find(table.sort + 1 + i));
            table.sort = sorts_.find(table.sort);
            flat_->names[table.sort] += table.isPredicate ? 0 : 1;
        }
        for (const FlatProblem::Signature& table : flat_->tables)
            if (table.arity > 0)
                flat_->names[table.sort] = 0;
        for (FlatClause& clause : flat_->clauses)
            for (FlatClause::Slot& slot : clause.slots)
                slot.sort = sorts_.find(slot.sort);
    }

private:
    void start(FlatClause& clause) {
        clause_ = &clause;
        slots_.clear();
        variablesOfSlots_.clear();
    }

    FlatClause::Atom atomFor(const Literal& literal) {
        if (!terms_->isEquation(literal.atom))
            return {lookupOf(literal.atom, true), FlatClause::none, literal.side};
        flat_->isMonotone = flat_->isMonotone && literal.side == Side::Condition;
        // One side needs no slot, which saves a factor in the number of instances.
        const auto isNew = [&](Term side) { return !side.isVariable() && !slots_.contains(side); };
        const bool reversed = !isNew(terms_->side(literal.atom, false));
        const std::uint32_t value = slotOf(terms_->side(literal.atom, !reversed));
        const Term other = terms_->side(literal.atom, reversed);
        if (isNew(other)) {
            FlatClause::Lookup lookup = lookupOf(other, false);
            sorts_.unite(flat_->tables[lookup.table].sort, sortOf(value));
            return {std::move(lookup), value, literal.side};
        }
        const std::uint32_t slot = slotOf(other);
        sorts_.unite(sortOf(slot), sortOf(value));
        return {{FlatClause::none, {slot}}, value, literal.side};
    }

    [[nodiscard]] std::uint32_t sortOf(std::uint32_t slot) const { return clause_->slots[slot].sort; }

    void noteRead(std::uint32_t slot) {
        if (slot != FlatClause::none && !clause_->slots[slot].isVariable() &&
            std::ranges::count(clause_->read, slot) == 0)
            clause_->read.push_back(slot);
    }

    void addAtom(FlatClause::Atom atom) {
        for (const std::uint32_t slot : atom.lookup.arguments)
            noteRead(slot);
        noteRead(atom.value);
        if (clause_->slots.empty())
            clause_->propositions.push_back(std::move(atom));
        else
            clause_->slots.back().atoms.push_back(std::move(atom));
    }

    std::uint32_t slotOf(Term term) {
        if (const auto known = slots_.find(term); known != slots_.end())
            return known->second;
        FlatClause::Slot slot{term.isVariable() ? FlatClause::Lookup{} : lookupOf(term, false), {}};
        slot.sort = term.isVariable() ? sorts_.add() : flat_->tables[slot.lookup.table].sort;
        std::uint64_t variables = term.isVariable() ? std::uint64_t{1} << (clause_->variables++ % 64) : 0;
        for (const std::uint32_t argument : slot.lookup.arguments) {
            variables |= variablesOfSlots_[argument];
            slot.openArguments += clause_->slots[argument].isVariable() ? 0 : 1;
        }
        slot.variables = static_cast<std::uint32_t>(std::popcount(variablesOfSlots_.emplace_back(variables)));
        clause_->slots.push_back(std::move(slot));
        return slots_[term] = static_cast<std::uint32_t>(clause_->slots.size() - 1);
    }

    FlatClause::Lookup lookupOf(Term term, bool isPredicate) {
        const auto [entry, added] =
            tables_.try_emplace({terms_->head(term), isPredicate}, flat_->tables.size());
        FlatClause::Lookup lookup{entry->second, {}};
        if (added) {
            // The places of the arguments follow that of the value.
            flat_->tables.push_back({term, isPredicate, terms_->arity(term), sorts_.add()});
            for (std::uint32_t i = 0; i < terms_->arity(term); ++i)
                sorts_.add();
        }
        for (std::uint32_t i = 0; i < terms_->arity(term); ++i) {
            lookup.arguments.push_back(slotOf(terms_->argument(term, i)));
            sorts_.unite(sortOf(lookup.arguments.back()), flat_->tables[lookup.table].sort + 1 + i);
        }
        return lookup;
    }

    const TermBank* terms_;
    FlatProblem* flat_;
    Budget* budget_;
    Sorts sorts_;
    absl::flat_hash_map<std::pair<std::uint32_t, bool>, std::uint32_t> tables_;
    FlatClause* clause_ = nullptr;
    absl::flat_hash_map<Term, std::uint32_t> slots_;
    /// Sets of numbers modulo 64, which is good enough for counting instances.
    std::vector<std::uint64_t> variablesOfSlots_;
};

} // namespace

FlatProblem::FlatProblem(const Problem& problem, Budget& budget, const Deferral& deferral) {
    Flattener flattener(problem.terms, *this, budget);
    std::vector<const Clause*> urgent;
    for (const InputClause& input : problem.clauses) {
        if (input.isBuiltIn)
            continue;
        flattener.add(*input.clause);
        clauses.back().isDeferred = deferral.clauses.contains(input.clause->id);
        if (!clauses.back().isDeferred)
            urgent.push_back(input.clause.get());
    }
    flattener.addGroundTerms(std::move(urgent));
    flattener.finish();
    for (Signature& table : tables)
        table.isDeferred =
            table.example.isApplication() && deferral.symbols.contains(problem.terms.symbol(table.example));
}

} // namespace konnex
