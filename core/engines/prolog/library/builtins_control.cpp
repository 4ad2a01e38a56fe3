#include "core/engines/prolog/library/builtins.h"
#include "core/syntax/prolog/grammar_rules.h"

namespace konnex::machine {
namespace {

std::size_t indexIn(Cell cell) {
    return static_cast<std::size_t>(integerIn(cell));
}
Cell indexCell(std::size_t index) {
    return integerCell(static_cast<std::int64_t>(index));
}

/// Without `user:`.
Cell unqualified(Machine& m, Cell term) {
    Heap& heap = m.heap();
    for (; heap.arity(term) == 2 && heap.name(term) == ":"; term = heap.argument(term, 1))
        if (heap.argument(term, 0) != heap.makeAtom("user"))
            refuse(m.terms(),
                   "Konnex keeps all clauses in the module user, and cannot change or list another");
    return term;
}

bool assertClause(Machine& m, bool atFront) {
    Heap& heap = m.heap();
    const Cell clause = unqualified(m, m[0]);
    const bool rule = heap.arity(clause) == 2 && heap.name(clause) == ":-";
    const Cell head = rule ? unqualified(m, heap.argument(clause, 0)) : clause;
    Procedure& procedure = m.dynamicProcedure(head);
    TermBank& terms = m.terms();
    const Term whole = heap.store(rule ? heap.makeList(std::array{head}, heap.argument(clause, 1)) : head);
    m.add(procedure,
          rule ? Program::Procedure{terms.argument(whole, 0), terms.argument(whole, 1)}
               : Program::Procedure{whole, terms.make("true")},
          atFront);
    return true;
}

/// How the program has the predicate of a goal.
bool standingOf(Machine& m) {
    if (!m.heap().isCallable(m[0]))
        expected(m.heap(), "callable", m[0]);
    const Procedure& procedure = m.database().find(m.heap().symbol(m[0]), Database::Scope::Program);
    return m.give(1, m.heap().makeAtom(procedure.inLibrary                            ? "library"
                                       : procedure.kind == Procedure::Kind::Undefined ? "undefined"
                                       : procedure.kind == Procedure::Kind::Tabled    ? "tabled"
                                                                                      : "own"));
}

/// As a list of Name/Arity-Kind.
bool listPredicates(Machine& m) {
    Heap& heap = m.heap();
    std::vector<Cell> items;
    for (const Procedure* procedure : m.database().ofTheProgram())
        items.push_back(
            heap.make("-", std::array{heap.load(indicatorOf(m.terms(), procedure->symbol)),
                                      heap.makeAtom(procedure->isDynamic ? "dynamic" : "static")}));
    return m.give(0, heap.makeList(items));
}

// A bag that an exception has left open goes with the one before it.
bool closeBag(Machine& m) {
    std::vector<std::vector<Term>>& bags = m.memory().bags;
    std::vector<Cell> items;
    for (const Term item : bags[indexIn(m[0])])
        items.push_back(m.heap().load(item));
    bags.resize(indexIn(m[0]));
    return m.give(1, m.heap().makeList(items, m[2]));
}

bool takeBall(Machine& m) {
    const Term ball = std::exchange(m.memory().ball, {});
    return !ball.isNull() && m.give(0, m.heap().load(ball));
}

bool isStorable(Machine& m) {
    if (!m.heap().goalsWaitingFor(m[0]).empty())
        refuse(m.terms(),
               "Konnex cannot throw or store a term together with the goals that wait for its variables");
    return true;
}

bool throwBall(Machine& m) {
    isStorable(m);
    if (isVariable(m[0]))
        expected(m.heap(), "term", m[0]);
    throw Thrown{m.heap().store(m[0])};
}

/// From a phrase to phrase-from-to-goal.
bool translatePhrase(Machine& m) {
    std::vector<Cell> variables;
    const Term phrase = m.heap().store(m[0], &variables);
    auto count = static_cast<std::uint32_t>(variables.size());
    const auto fresh = [&] { return Term::variable(count++); };
    const Term from = fresh();
    const Term to = fresh();
    try {
        return m.give(
            1, m.heap().load(m.terms().make(
                   "phrase", {phrase, from, to, GrammarRules(m.terms(), fresh).goal(phrase, from, to)})));
    } catch (const SyntaxError&) {
        expected(m.heap(), "callable", m[0]);
    }
}

bool waitFor(Machine& m) {
    if (!m.wakes())
        refuse(m.terms(), "a goal can wait only in a program that names dif, freeze or when in its text");
    m.heap().wait(m.heap().variablesIn(m[0]), m[1]);
    return true;
}

// A counter is a structure whose arguments are small integers, which can be changed with no trail.
bool makeCounter(Machine& m) {
    return m.give(0,
                  m.heap().make("counter", std::array{integerCell(0), integerCell(++m.memory().counters)}));
}

bool countUp(Machine& m) {
    Cell& count = m.heap()[addressOf(m[0]) + 1];
    count = integerCell(integerIn(count) + 1);
    return m.give(1, count);
}

bool makeDynamic(Machine& m) {
    Procedure& procedure = m.database().find(m.heap().symbol(m[0]), Database::Scope::Program);
    if (!procedure.inLibrary && procedure.kind == Procedure::Kind::Clauses) {
        procedure.isDynamic = true;
        procedure.makeShortlists();
    }
    ++m.memory().changes;
    return m.dynamicProcedure(m[0]).isDynamic;
}

bool giveIfAny(Machine& m, std::size_t argument, Term term) {
    return !term.isNull() && m.give(argument, m.heap().load(term));
}

bool isReady(Machine& m) {
    return m.setup().isReady && m.setup().isReady(m.heap().store(m[0]));
}

bool rowOfPrimitive(Machine& m) {
    return m.setup().rowOf &&
           giveIfAny(m, 2,
                     m.setup().rowOf(m.heap().store(m[0]), static_cast<std::uint32_t>(integerIn(m[1]))));
}

// clang-format off
const auto controlSpecs = std::to_array<BuiltinSpec>({
    {"$level", 1, [](Machine& m) { return m.give(0, indexCell(m.choiceCount())); }},
    {"$cut", 1, [](Machine& m) { m.cutTo(indexIn(m[0])); return true; }},
    {"throw", 1, throwBall},
    {"$ball", 1, takeBall},
    {"$storable", 1, isStorable},
    {"assertz", 1, [](Machine& m) { return assertClause(m, false); }},
    {"asserta", 1, [](Machine& m) { return assertClause(m, true); }},
    {"$unqualified", 2, [](Machine& m) { return m.give(1, unqualified(m, m[0])); }},
    {"$make_dynamic", 1, makeDynamic},
    {"$counter", 1, makeCounter},
    {"$count", 2, countUp},
    {"$is_new", 2, [](Machine& m) { return m.memory().seen.emplace(integerIn(m.heap().argument(m[0], 1)), m.heap().store(m[1])).second; }},
    {"$dynamic", 1, [](Machine& m) { return m.dynamicProcedure(m[0]).isDynamic; }},
    {"$standing", 2, standingOf},
    {"$predicates", 1, listPredicates},
    {"$open_bag", 1, [](Machine& m) {
        m.memory().bags.emplace_back();
        return m.give(0, indexCell(m.memory().bags.size() - 1)); }},
    {"$bag", 2, [](Machine& m) { m.memory().bags[indexIn(m[0])].push_back(m.heap().store(m[1])); return true; }},
    {"$close_bag", 3, closeBag},
    {"$translate", 2, translatePhrase},
    {"$table", 3, [](Machine& m) {
        const auto [table, due] = m.memory().tables.enter(m.heap().store(m[0]));
        return m.give(1, indexCell(table)) && m.give(2, integerCell(due ? 1 : 0)); }},
    {"$add_lemma", 2, [](Machine& m) { m.memory().tables.add(indexIn(m[0]), m.heap().store(m[1])); return true; }},
    {"$another_round", 1, [](Machine& m) { return m.memory().tables.finishRound(indexIn(m[0])); }},
    {"$early_reads", 1, [](Machine& m) { return m.give(0, indexCell(m.memory().tables.earlyReads())); }},
    {"$abandon_table", 0, [](Machine& m) { m.memory().tables.abandon(); return true; }},
    {"$lemma", 3, [](Machine& m) { return giveIfAny(m, 2, m.memory().tables.answer(indexIn(m[0]), indexIn(m[1]))); }},
    {"$is_ready", 1, isReady},
    {"$row", 3, rowOfPrimitive},
    {"$wait", 2, waitFor},
    {"$may_wait", 0, [](Machine& m) { return m.wakes(); }},
    {"$has_waits", 0, [](Machine& m) { return m.heap().hasWaits(); }},
    {"$woken", 1, [](Machine& m) { return m.give(0, m.heap().makeList(m.heap().takeWoken())); }},
    {"$waiting", 2, [](Machine& m) { return m.give(1, m.heap().makeList(m.heap().goalsWaitingFor(m[0]))); }},
    {"$mismatch", 1, [](Machine& m) { m.setup().onMismatch(m); return false; }},
    {"$step", 7, [](Machine& m) { return m.give(4, integerCell(m.setup().onStep(m))); }},
});
// clang-format on

} // namespace

std::span<const BuiltinSpec> controlBuiltins() {
    return controlSpecs;
}

} // namespace konnex::machine
