#include "core/engines/prolog/builtins.h"
#include "core/engines/prolog/machine.h"
#include "core/logic/term_walk.h"
#include "core/syntax/prolog/prolog_operators.h"
#include "core/syntax/prolog/prolog_terms.h"
#include "core/syntax/unicode.h"

namespace konnex::machine {
namespace {

constexpr std::string_view libraryText =
#include "console.pl.inc"
#include "control.pl.inc"
#include "lists.pl.inc"
#include "text.pl.inc"
#include "tracer.pl.inc"
    ;

/// The predicates whose clauses a program asserts or retracts by name.
std::vector<Symbol> changedBy(const TermBank& terms, const Program& program) {
    constexpr auto changers =
        std::to_array<std::string_view>({"assert", "asserta", "assertz", "retract", "retractall"});
    std::vector<Symbol> changed;
    const auto look = [&](Term part) {
        if (terms.arity(part) == 1 && std::ranges::find(changers, terms.name(part)) != changers.end()) {
            const Term clause = terms.argument(part, 0);
            if (const Term head = terms.is(clause, ":-", 2) ? terms.argument(clause, 0) : clause;
                head.isApplication() && isLetter(characterAt(terms.name(head) + " ", 0).code))
                changed.push_back(terms.symbol(head));
        }
        return true;
    };
    for (const Program::Procedure& clause : program.clauses)
        forEachSubterm(terms, clause.body, look);
    for (const Program::Query& query : program.queries)
        forEachSubterm(terms, query.body, look);
    return changed;
}

} // namespace

Machine::Machine(Setup setup, const Program& program)
    : setup_(std::move(setup)), heap_(*setup_.terms, *setup_.budget, setup_.checksOccurs), functions_(heap_),
      database_(terms().symbols(), !program.isProlog), compiler_(heap_, functions_, database_) {
    loadLibrary();
    clauseCount_ = 0;
    loadProgram(program);
    termsWhenCollected_ = terms().termCount();
}

void Machine::loadLibrary() {
    using Kind = Procedure::Kind;
    const auto define = [&](std::string_view name, std::uint32_t arity, Kind kind) -> Procedure& {
        Procedure& procedure = database_.own(terms().symbols().intern(name, arity), Database::Scope::Library);
        procedure.kind = kind;
        return procedure;
    };
    for (const std::span<const BuiltinSpec> group : {termBuiltins(), textBuiltins(), controlBuiltins()})
        for (const BuiltinSpec& spec : group)
            define(spec.name, spec.arity, Kind::Deterministic).builtin = spec.run;
    for (std::uint32_t arity = 1; arity <= 8; ++arity)
        define("call", arity, Kind::Apply);
    define("$call_clauses", 1, Kind::ApplyUntabled);
    define("$clause", 3, Kind::Inspect);
    define("$retract", 3, Kind::Retract);

    const Notation notation = prologNotation();
    PrologTermParser parser(terms(), notation, libraryText);
    for (parser.restartAt(0); !parser.atEndOfFile(); parser.restartAt(parser.end())) {
        const Term whole = parser.sentence(false);
        const bool rule = terms().is(whole, ":-", 2);
        const Term head = rule ? terms().argument(whole, 0) : whole;
        add(define(terms().name(head), terms().arity(head), Kind::Clauses),
            {head, rule ? terms().argument(whole, 1) : terms().make("true")}, false);
    }
}

void Machine::loadProgram(const Program& program) {
    const auto own = [&](Symbol predicate) -> Procedure& {
        return database_.own(predicate, Database::Scope::Program);
    };
    // All are declared first, so that they replace the library's in every call.
    for (const Program::Procedure& clause : program.clauses)
        own(terms().symbol(clause.head)).kind = Procedure::Kind::Clauses;
    std::vector<Symbol> dynamic = program.dynamic;
    for (const Symbol predicate : program.isProlog ? changedBy(terms(), program) : std::vector<Symbol>{})
        if (const Procedure& known = database_.find(predicate, Database::Scope::Program);
            known.inLibrary && known.kind == Procedure::Kind::Clauses && known.arity > 0)
            dynamic.push_back(predicate);
    for (const Symbol predicate : dynamic) {
        own(predicate).kind = Procedure::Kind::Clauses;
        own(predicate).isDynamic = true;
    }
    if (!program.tabled.empty())
        compiler_.expectTables();
    for (const Symbol predicate : program.tabled)
        own(predicate).kind = Procedure::Kind::Tabled;
    for (const Program::Procedure& clause : program.clauses)
        add(own(terms().symbol(clause.head)), clause, false);
    for (const Program::Query& query : program.queries)
        pinned_.insert(pinned_.end(), {query.body, query.answer});
}

void Machine::ask(Term goal, Term shown) {
    const bool tracing = setup_.onStep != nullptr;
    query_ = std::make_unique<Procedure>(terms().symbols().intern("query", 1), 1, Procedure::Kind::Clauses);
    query_->inLibrary = tracing;
    add(*query_, {terms().make("query", {shown}), tracing ? terms().make("$trace", {goal}) : goal}, false);
    cutTo(0);
    heap_.backtrackTo(1, 0);
    memory_.ball = {};
    remainder_ = heap_.nil();
    level_ = 0;
    registers_[0] = shown_ = heap_.makeVariable();
    next_ = query_->clausesFor(noCell, database_.generation()).take()->code.data();
}

} // namespace konnex::machine
