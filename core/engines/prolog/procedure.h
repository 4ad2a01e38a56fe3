#pragma once

#include "core/engines/prolog/instruction.h"

#include <absl/container/flat_hash_map.h>

#include <memory>
#include <utility>

namespace konnex::machine {

class Machine;
/// A deterministic built-in. Its arguments are in the first registers.
using Builtin = bool (*)(Machine&);
/// Goes up with each change to the database. A call sees the clauses of the generation in which it began.
using Generation = std::uint64_t;

struct CompiledClause {
    /// What its first argument starts with, or noCell for a variable.
    Cell key = noCell;
    Generation born = 0, died = ~Generation{0};
    /// In the procedure, and among the clauses with the same key.
    std::array<CompiledClause*, 2> next{};
    std::vector<Instruction> code;
    std::int64_t order = 0;
    /// `head :- body`
    Term source;
    std::uint32_t number = 0;
    bool isFact = false;
    std::vector<std::vector<std::uint32_t>> savedRegisters;
    /// One for each disjunction, conditional and negation in its body.
    std::vector<std::unique_ptr<Procedure>> branches;
};

/// The clauses that a call has still to try. It looks ahead, so that the last of them leaves no choice.
class Cursor {
public:
    Cursor() = default;
    /// With `byKey`, `first` and `second` start the chains for the key and for variables.
    Cursor(CompiledClause* first, CompiledClause* second, Cell key, Generation generation, bool byKey)
        : key_(key), generation_(generation), chain_(byKey ? 1 : 0), first_(skip(first)),
          second_(skip(second)) {}

    [[nodiscard]] bool isDone() const { return first_ == nullptr && second_ == nullptr; }
    CompiledClause* take() {
        if (second_ != nullptr && (first_ == nullptr || second_->order < first_->order))
            std::swap(first_, second_);
        return std::exchange(first_, skip(first_->next[chain_]));
    }

private:
    [[nodiscard]] CompiledClause* skip(CompiledClause* clause) const {
        while (clause != nullptr && ((clause->key != key_ && clause->key != noCell && key_ != noCell) ||
                                     clause->born > generation_ || clause->died <= generation_))
            clause = clause->next[chain_];
        return clause;
    }

    Cell key_;
    Generation generation_;
    std::size_t chain_;
    CompiledClause *first_, *second_;
};

struct Procedure {
    enum class Kind : std::uint8_t {
        Clauses,
        Undefined,
        Uncompiled, ///< Of the library, and not yet called.
        Deterministic,
        Tabled,
        Apply,         ///< `call/N`
        ApplyUntabled, ///< `call/1`, straight to the clauses.
        Inspect,
        Retract, ///< Of a head, a body, a clause's number and perhaps its variables.
    };

    Procedure(Symbol name, std::uint32_t arguments, Kind how) : symbol(name), arity(arguments), kind(how) {}

    [[nodiscard]] Cursor clausesFor(Cell key, Generation generation) const {
        if (key == noCell || owned_.size() <= longestScanned)
            return {all_.first, nullptr, key, generation, false};
        return {firstWith(key), firstWith(noCell), key, generation, true};
    }
    /// The code of the clauses that a call may match, up to a null. Null unless the procedure is small and
    /// static.
    [[nodiscard]] const Instruction* const* shortlistFor(Cell key) const {
        for (const Shortlist& list : shortlists_)
            if (list.key == key)
                return list.code;
        return forOtherKeys_;
    }
    /// Those that have not been erased, in their order.
    [[nodiscard]] std::vector<const CompiledClause*> clauses() const;
    /// The one that has an instruction in its code, or in that of its branches. Null if none has.
    [[nodiscard]] const CompiledClause* clauseHolding(const Instruction* instruction) const;

    void add(std::unique_ptr<CompiledClause> clause, bool atFront);
    /// To be called when it has become dynamic, or a clause has got its code after it was added.
    void makeShortlists();
    void erase(CompiledClause& clause, Generation generation);
    /// Whether enough clauses have been erased for a sweep to be worth `cost`.
    [[nodiscard]] bool wantsSweeping(std::size_t cost) const {
        return erased_ > longestScanned + owned_.size() / 2 + cost;
    }
    /// Frees the erased facts. No cursor may be on this procedure.
    void sweep();
    void postponeSweep() { erased_ = 0; }
    void appendTerms(std::vector<Term>& roots) const;

    Symbol symbol;
    std::uint32_t arity;
    Kind kind;
    bool isDynamic = false, inLibrary = false;
    Builtin builtin = nullptr;

private:
    static constexpr std::size_t longestScanned = 12;

    /// An erased clause keeps its successor, for the cursors that may still reach it.
    struct Chain {
        void add(CompiledClause& clause, std::size_t link, bool atFront);
        void skipErased(std::size_t link);

        CompiledClause *first = nullptr, *last = nullptr;
    };

    struct Shortlist {
        Cell key;
        const Instruction* const* code;
    };

    [[nodiscard]] CompiledClause* firstWith(Cell key) const;

    std::vector<Shortlist> shortlists_;
    const Instruction* const* forOtherKeys_ = nullptr;
    /// What those point into. It outlasts them, since a choice may be half way through one.
    std::vector<const Instruction*> shortlisted_;
    Chain all_;
    absl::flat_hash_map<Cell, Chain> byKey_;
    std::vector<std::unique_ptr<CompiledClause>> owned_;
    /// Erased rules, to which a remainder procedure may still point.
    std::vector<std::unique_ptr<CompiledClause>> retired_;
    std::int64_t added_ = 0;
    std::size_t erased_ = 0;
};

} // namespace konnex::machine
