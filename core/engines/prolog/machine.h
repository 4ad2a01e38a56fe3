#pragma once

#include "core/engines/prolog/compiler.h"
#include "core/engines/prolog/lemma_tables.h"
#include "core/engines/prolog/streams.h"
#include "core/logic/program.h"
#include "core/syntax/notation.h"

#include <bit>

namespace konnex::machine {

/// Runs a program as Prolog does: depth-first, from left to right. After LimitReached it cannot go on.
/// The first query loads the program, and runs its directives. `program` must outlive the machine.
class Machine {
public:
    struct Setup {
        TermBank* terms;
        Budget* budget;
        Notation notation;
        Console console;
        bool checksOccurs = true;
        std::uint64_t mostCalls = ~std::uint64_t{0};
        /// If there is one, a query is run by the tracer, and pauses after each step.
        std::function<std::int64_t(Machine&)> onStep = {};
        /// The primitives of clauses that are not Prolog's: whether an atom is ready, and its row of some
        /// number, or null.
        std::function<bool(Term)> isReady = {};
        std::function<Term(Term, std::uint32_t)> rowOf = {};
        /// Is called before terms are freed.
        std::function<void()> onCollection = {};
        /// The tracer has met a goal that no clause matches.
        std::function<void(Machine&)> onMismatch = {};
        /// Its queries are not known beforehand.
        bool isInteractive = false;
        /// How large its stacks may grow.
        std::size_t mostBytes = ~std::size_t{0};
    };

    /// What the built-ins keep between calls.
    struct Memory {
        /// The solutions so far of each `findall` that is under way.
        std::vector<std::vector<Term>> bags;

        /// What `distinct` has seen, by the number of its call.
        absl::flat_hash_set<std::pair<std::int64_t, Term>> seen;
        std::int64_t counters = 0;
        LemmaTables tables;
        /// The exception that is being caught, or that nothing caught.
        Term ball;
        /// Sentences for the user, each once.
        std::vector<std::string> notes;
        /// Counts the changes that outlast a query, beside those to the database.
        std::uint64_t changes = 0;
        /// The flag `unknown`.
        std::string unknown = "error";
        /// The line of the directive that is being run, or 0.
        std::uint32_t directive = 0;
        /// The number of the innermost clause that was running when nothing caught the ball, if that is
        /// known.
        std::optional<std::uint32_t> culprit;
    };

    Machine(Setup setup, const Program& program);
    Machine(const Machine&) = delete;
    Machine& operator=(const Machine&) = delete;

    /// Drops what is left of the last query. `shown` is a term whose variables are of interest.
    void ask(Term goal, Term shown);
    /// Goes on to the next solution, pause or end.
    Outcome run();
    /// `shown` under the present bindings.
    [[nodiscard]] Cell shown() const { return heap_.follow(shown_); }
    /// Keeps a term of the bank from being freed.
    void pin(Term term) { pinned_.push_back(term); }
    [[nodiscard]] std::uint64_t calls() const { return calls_ - static_cast<std::uint64_t>(fuel_); }
    /// The program's procedure that was last seen at work.
    [[nodiscard]] std::optional<Symbol> lastSeen() const { return lastSeen_; }

    // For the built-ins.
    Cell operator[](std::size_t argument) const { return heap_.follow(registers_[argument]); }
    bool give(std::size_t argument, Cell value) { return heap_.unify(registers_[argument], value); }
    Heap& heap() { return heap_; }
    TermBank& terms() { return heap_.terms(); }
    Setup& setup() { return setup_; }
    Memory& memory() { return memory_; }
    [[nodiscard]] const Memory& memory() const { return memory_; }
    Functions& functions() { return functions_; }
    Database& database() { return database_; }
    [[nodiscard]] std::size_t choiceCount() const { return choices_.size(); }
    void cutTo(std::size_t count) {
        if (count >= choices_.size())
            return;
        arguments_.resize(choices_[count].arguments);
        choices_.resize(count);
        heap_.setBoundary(count == 0 ? 0 : choices_.back().top);
    }
    /// The procedure of a head, which must be the program's and must be dynamic or new. Throws Thrown.
    Procedure& dynamicProcedure(Cell head);
    void add(Procedure& procedure, const Program::Procedure& clause, bool atFront,
             std::optional<std::uint32_t> number = {});
    void write(Streams::Id stream, std::string_view text);
    Streams& streams() { return streams_; }
    [[nodiscard]] const Program& program() const { return *program_; }
    void note(std::string sentence);
    /// Whether its code looks for goals to wake, which only a program that may have some pays for.
    [[nodiscard]] bool wakes() const { return wakes_; }
    /// Loads the clauses before the next directive or earlier query, and gives that. Nothing once all is
    /// loaded.
    std::optional<Cell> loadNext();
    /// Grows with every change that a later query could see.
    [[nodiscard]] std::uint64_t changes() const {
        return database_.generation() + memory_.changes + functions_.draws();
    }

private:
    struct Choice {
        /// The rest of a shortlist, or else null and a cursor.
        const Instruction* const* shortlist;
        Cursor cursor;
        Procedure* procedure;
        /// Clauses to run them, and else what is done with them.
        Procedure::Kind use;
        std::uint32_t arity;
        Cell remainder;
        Address top;
        std::size_t trailTop, arguments;
    };
    /// Where the Unify instructions are in a compound.
    struct Reading {
        Address next = 0;
        /// The compound, if it is being built instead.
        Cell built = noCell;
    };
    using Code = const Instruction*;

    // In machine_loading.cpp.
    void defineBuiltins();
    void declareProgram();
    void loadClausesUpTo(std::size_t end);
    void compileFromLibrary(Procedure& procedure);

    // In machine_steps.cpp.
    Outcome dispatch();
    bool getConstant(Cell term, Cell constant);
    template <Tag tag>
    bool getCompound(const Instruction& get, Reading& reading);
    bool unifyValue(Cell value, Reading& reading);
    template <bool headIsKnown>
    bool getPair(const Instruction& get, Cell* x);
    template <Op op>
    void calculate(const Instruction& operation);
    bool compare(const Instruction& comparison);
    void makeRemainder(const Instruction& call);
    Code proceed();
    Code enter(Procedure& procedure);
    Code enterSpecial(Procedure& procedure);
    Code wake(const Instruction& instruction);
    Choice& pushChoice(std::uint32_t arity);
    Code select(Procedure& procedure, Cell key, Procedure::Kind use, std::uint32_t arity);
    Code backtrack();

    // In machine.cpp.

    Procedure& spread(std::uint32_t arity);
    /// What a call of an undefined procedure means. Null if it fails.
    Procedure* substituteFor(const Procedure& undefined);
    Code inspect(Procedure& procedure, CompiledClause& clause, Procedure::Kind use, std::uint32_t arity);
    bool unwind();
    [[nodiscard]] std::optional<std::uint32_t> clauseAtWork() const;
    void maintain(const Procedure& procedure);
    void collectGarbage(std::uint32_t arity);
    void collectTerms();
    void widenRegisters(std::size_t count);

    static const Instruction solved, failed, failing;
    /// Wakes, and then proceeds.
    static const std::array<Instruction, 2> proceeding;

    Setup setup_;
    const Program* program_;
    Streams streams_;
    Heap heap_;
    Functions functions_;
    Database database_;
    Compiler compiler_;
    Memory memory_;
    std::vector<Term> pinned_;
    std::unique_ptr<Procedure> query_;
    /// The program's clauses are numbered from 0, and those that are asserted go on from there.
    std::uint32_t clauseCount_ = 0;
    /// How many of its clauses have been loaded, and how many of its directives and earlier queries started.
    std::size_t loaded_ = 0, started_ = 0;
    bool wakes_ = false;
    Cell qualifier_;

    std::vector<Cell> registers_;
    Code next_ = &failed;
    /// A closure: the call that it returns to, the remainder procedure after that, and the saved registers.
    Cell remainder_ = noCell;
    Cell shown_ = noCell;
    Stack<Choice> choices_;
    Stack<Cell> arguments_;
    /// How many choices there were when the present procedure was called.
    std::size_t level_ = 0;

    /// How many more calls are paid for, and how many have been.
    std::int64_t fuel_ = 0;
    std::uint64_t calls_ = 0;
    Address collectAt_ = 0, liveCells_ = 0;
    std::size_t termsWhenCollected_ = 0;
    std::optional<Symbol> lastSeen_;
};

/// With the default limit on memory, a runaway recursion is ended about as soon as in SWI-Prolog.
inline std::size_t roomForStacks(const Limits& limits) {
    return limits.megabytes == Limits{}.megabytes ? std::size_t{1} << 30U : ~std::size_t{0};
}

/// An instruction's address, as a cell that the collector leaves alone.
inline Cell codeCell(const Instruction* code) {
    return cellOf(Tag::Integer, std::bit_cast<std::uintptr_t>(code));
}
inline const Instruction* codeIn(Cell cell) {
    return std::bit_cast<const Instruction*>(addressOf(cell));
}

} // namespace konnex::machine
