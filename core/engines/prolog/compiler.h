#pragma once

#include "core/engines/prolog/database.h"
#include "core/engines/prolog/emitter.h"

#include <map>

namespace konnex::machine {

/// Compiles clauses to deterministic code. A call that is not the last passes on a remainder procedure: a
/// closure of the rest of the body with the variables that it needs (Sandewall 1973).
class Compiler {
public:
    Compiler(Heap& heap, const Functions& functions, Database& database)
        : heap_(&heap), terms_(&heap.terms()), functions_(&functions), database_(&database) {}

    /// With `wakes`, the goals that a binding has woken are called before anything else is done. Throws
    /// Thrown if a
    /// goal is not callable.
    std::unique_ptr<CompiledClause> compile(Term head, Term body, Database::Scope scope, bool wakes);
    /// From now on a negation checks that it has used no unfinished table.
    void expectTables() { hasTables_ = true; }
    /// The most that any clause so far needs.
    [[nodiscard]] std::uint32_t registers() const { return registers_; }

private:
    struct Goal {
        Term term;
        /// The variable that says how far a cut in it goes.
        Term level;
    };
    /// A clause, or one alternative of a branching goal.
    struct Job {
        CompiledClause* clause;
        std::vector<Term> arguments;
        std::vector<Goal> goals;
        Term level;
    };
    struct Call {
        Procedure* procedure;
        std::vector<Term> arguments;
    };

    void translate(const Job& job);
    /// For each variable, the last goal that needs it.
    using LastUses = std::map<Term, std::size_t>;
    /// Gives a Call or a Wake the variables that the goals from `next` on need.
    void emitSaving(Emitter& emitter, CompiledClause& clause, Instruction instruction, LastUses& lastUses,
                    std::size_t next);
    [[nodiscard]] bool cuts(Term goal) const;
    [[nodiscard]] std::vector<Term> variablesNeededBy(const Goal& goal) const;
    bool emitInLine(Emitter& emitter, const Goal& goal);
    bool emitArithmetic(Emitter& emitter, Term goal);
    Call callOf(const Goal& goal);
    Call branch(const Goal& goal);
    Term newLevel() { return Term::variable(nextLevel_--); }

    Heap* heap_;
    TermBank* terms_;
    const Functions* functions_;
    Database* database_;
    std::uint32_t registers_ = 16;
    bool hasTables_ = false;

    // Of the clause in hand.
    CompiledClause* root_ = nullptr;
    Database::Scope scope_{};
    bool wakes_ = false;
    std::vector<Job> jobs_;
    std::uint32_t nextLevel_ = 0;
};

/// What the index knows a first argument by.
inline Cell keyOf(Heap& heap, Cell term) {
    if (tagOf(term) == Tag::Structure)
        return heap[addressOf(term)];
    return isPointer(term) ? cellOf(tagOf(term), 0) : term;
}

} // namespace konnex::machine
