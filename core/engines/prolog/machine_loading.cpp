#include "core/engines/prolog/library/builtins.h"
#include "core/engines/prolog/machine.h"
#include "core/logic/term_walk.h"
#include "core/syntax/prolog/prolog_bodies.h"
#include "core/syntax/prolog/prolog_reserved.h"
#include "core/syntax/unicode.h"

namespace konnex::machine {

namespace {

template <class Visit>
void forEachPartOf(const TermBank& terms, const Program& program, const Visit& visit) {
    const auto look = [&](Term part) {
        if (part.isApplication())
            visit(part);
        return true;
    };
    for (const Program::Procedure& clause : program.clauses) {
        forEachSubterm(terms, clause.head, look);
        forEachSubterm(terms, clause.body, look);
    }
    for (const Program::Query& query : program.queries)
        forEachSubterm(terms, query.body, look);
    for (const Program::Directive& directive : program.directives)
        forEachSubterm(terms, directive.goal, look);
}

/// What the text of a program shows of how it will run.
struct Habits {
    Habits(const TermBank& terms, const Program& program) {
        constexpr auto changers = std::to_array<std::string_view>({"assert", "asserta", "assertz"});
        // A goal that is read may be any.
        constexpr auto waiters = std::to_array<std::string_view>(
            {"dif", "freeze", "when", "read", "read_term", "term_to_atom", "term_string", "atom_to_term"});
        forEachPartOf(terms, program, [&](Term part) {
            mayWait = mayWait || std::ranges::count(waiters, terms.name(part)) > 0;
            if (terms.arity(part) != 1 || (std::ranges::count(changers, terms.name(part)) == 0 &&
                                           terms.name(part) != "retractall" && terms.name(part) != "retract"))
                return;
            const Term clause = terms.argument(part, 0);
            if (const Term head = terms.is(clause, ":-", 2) ? terms.argument(clause, 0) : clause;
                head.isApplication() && isLetter(characterAt(terms.name(head) + " ", 0).code) &&
                !isFixed(terms, head))
                changed.push_back(terms.symbol(head));
        });
    }

    bool mayWait = false;
    /// The predicates whose clauses it asserts or retracts by name.
    std::vector<Symbol> changed;
};

} // namespace

Machine::Machine(Setup setup, const Program& program)
    : setup_(std::move(setup)), program_(&program), streams_(setup_.console),
      heap_(*setup_.terms, *setup_.budget, setup_.checksOccurs), functions_(heap_),
      database_(terms(), !program.isProlog), compiler_(heap_, functions_, database_),
      clauseCount_(static_cast<std::uint32_t>(program.clauses.size())),
      qualifier_(functorCell(terms().symbols().intern(":", 2), 2)) {
    defineBuiltins();
    declareProgram();
    termsWhenCollected_ = terms().termCount();
}

void Machine::defineBuiltins() {
    using Kind = Procedure::Kind;
    const auto define = [&](std::string_view name, std::uint32_t arity, Kind kind) -> Procedure& {
        Procedure& procedure = database_.own(terms().symbols().intern(name, arity), Database::Scope::Library);
        procedure.kind = kind;
        return procedure;
    };
    for (const BuiltinSpec& spec : allBuiltins())
        define(spec.name, spec.arity, Kind::Deterministic).builtin = spec.run;
    for (std::uint32_t arity = 1; arity <= 11; ++arity)
        define("call", arity, Kind::Apply);
    define("$call_clauses", 1, Kind::ApplyUntabled);
    define("$clause", 3, Kind::Inspect);
    define("$clause", 4, Kind::Inspect);
    define("$retract", 3, Kind::Retract);
}

void Machine::compileFromLibrary(Procedure& procedure) {
    const Library::Definition& definition = *database_.library().find(procedure.symbol);
    for (const Program::Procedure& clause : definition.clauses)
        procedure.add(
            compiler_.compile(clause.head, clause.body, Database::Scope::Library, wakes_ && definition.wakes),
            false);
    procedure.kind = Procedure::Kind::Clauses;
    widenRegisters(compiler_.registers());
}

// All are declared first, so that they replace the library's in every call.
void Machine::declareProgram() {
    const Program& program = *program_;
    const auto define = [&](Symbol predicate, Procedure::Kind kind) -> Procedure& {
        Procedure& procedure = database_.own(predicate, Database::Scope::Program);
        procedure.kind = kind;
        return procedure;
    };
    for (const std::string& library : program.libraries)
        database_.library().import(library);
    for (const Program::Procedure& clause : program.clauses) {
        define(terms().symbol(clause.head), Procedure::Kind::Undefined);
        pinned_.insert(pinned_.end(), {clause.head, clause.body});
    }
    std::vector<Symbol> dynamic = program.dynamic;
    if (program.isProlog) {
        const Habits habits(terms(), program);
        wakes_ = habits.mayWait || setup_.isInteractive || !program.earlier.empty();
        std::ranges::copy_if(habits.changed, std::back_inserter(dynamic), [&](Symbol predicate) {
            return !isStandard(terms().symbols(), predicate) &&
                   database_.find(predicate, Database::Scope::Program).inLibrary;
        });
    }
    for (const Symbol predicate : program.declared)
        define(predicate, Procedure::Kind::Clauses);
    for (const Symbol predicate : dynamic)
        define(predicate, Procedure::Kind::Clauses).isDynamic = true;
    if (!program.tabled.empty())
        compiler_.expectTables();
    for (const Symbol predicate : program.tabled)
        define(predicate, Procedure::Kind::Tabled);
    for (const Program::Query& query : program.queries)
        pinned_.insert(pinned_.end(), {query.body, query.answer});
    for (const Program::Directive& directive : program.directives)
        pinned_.push_back(directive.goal);
}

void Machine::loadClausesUpTo(std::size_t end) {
    while (loaded_ < end) {
        const auto number = static_cast<std::uint32_t>(loaded_++);
        const Program::Procedure& clause = program_->clauses[number];
        Procedure& procedure = database_.own(terms().symbol(clause.head), Database::Scope::Program);
        if (procedure.kind == Procedure::Kind::Undefined)
            procedure.kind = Procedure::Kind::Clauses;
        add(procedure, clause, false, number);
    }
}

std::optional<Cell> Machine::loadNext() {
    const std::vector<Program::Directive>& directives = program_->directives;
    const std::vector<Program::EarlierQuery>& earlier = program_->earlier;
    memory_.directive = 0;
    loadClausesUpTo(started_ < directives.size() ? directives[started_].clausesBefore
                                                 : program_->clauses.size());
    const std::size_t next = started_++;
    if (next == 0 && !earlier.empty())
        streams_.replay(earlier.front().input);
    if (next < directives.size()) {
        memory_.directive = directives[next].line;
        return heap_.make(earlier.empty() ? "directive" : "repeated",
                          std::array{heap_.load(directives[next].goal)});
    }
    const std::size_t index = next - directives.size();
    if (index < earlier.size()) {
        if (index > 0)
            streams_.replay(earlier[index].input);
        return heap_.make("earlier",
                          std::array{heap_.makeAtom(earlier[index].text),
                                     integerCell(static_cast<std::int64_t>(earlier[index].answers))});
    }
    if (index == earlier.size() && index > 0) {
        streams_.reset();
        memory_.notes.clear();
    }
    return std::nullopt;
}

void Machine::ask(Term goal, Term shown) {
    const auto own = [&](Term called) {
        return terms().make("call", {terms().make(database_.library().ownGoal(), std::array{called})});
    };
    const auto compile = [&](Term body) {
        return compiler_.compile(terms().make("query", {shown}), body, Database::Scope::Program, wakes_);
    };
    const Term consult = own(terms().make("$consult"));
    query_ = std::make_unique<Procedure>(terms().symbols().intern("query", 1), 1, Procedure::Kind::Clauses);
    try {
        query_->add(compile(setup_.onStep ? own(terms().make("$trace", {asBody(terms(), goal)}))
                                          : terms().make(",", {consult, goal})),
                    false);
    } catch (const Thrown& thrown) {
        query_->add(compile(terms().make("throw", {thrown.ball})), false);
    }
    widenRegisters(compiler_.registers());
    cutTo(0);
    heap_.backtrackTo(1, 0);
    memory_.ball = {};
    memory_.bags.clear();
    memory_.seen.clear();
    remainder_ = heap_.nil();
    level_ = 0;
    registers_[0] = shown_ = heap_.makeVariable();
    next_ = query_->clauses().front()->code.data();
}

} // namespace konnex::machine
