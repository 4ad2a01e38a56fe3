#include "core/engines/prolog/explanation.h"
#include "core/engines/prolog/library/builtins.h"
#include "core/logic/integer.h"
#include "core/syntax/prolog/prolog_flags.h"
#include "core/syntax/prolog/prolog_libraries.h"
#include "core/syntax/prolog/prolog_operators.h"

#include <fmt/format.h>

namespace konnex::machine {

namespace {

bool defineOperator(Machine& m) {
    ++m.memory().changes;
    return declareOperator(m.setup().notation, smallIntegerIn(m.heap(), m[0]), textIn(m, m[1]),
                           m.heap().name(m[2]));
}

/// As a list of op(Priority, Type, Name).
bool listOperators(Machine& m) {
    Heap& heap = m.heap();
    const Notation& notation = m.setup().notation;
    std::vector<Cell> items;
    for (const auto* table : {&notation.prefixes, &notation.infixes, &notation.postfixes})
        for (const auto& [name, own] : *table) {
            std::string type = table == &notation.prefixes             ? ""
                               : own.grouping == Infix::Grouping::Left ? "y"
                                                                       : "x";
            type += table == &notation.postfixes ? "f" : own.grouping == Infix::Grouping::Right ? "fy" : "fx";
            items.push_back(heap.make(
                "op", std::array{integerCell(own.priority), heap.makeAtom(type), heap.makeAtom(name)}));
        }
    return m.give(0, heap.makeList(items));
}

/// As a list of flag(Name, Text, Setting).
bool listFlags(Machine& m) {
    constexpr auto settings = std::to_array<std::string_view>({"fixed", "free", "honoured"});
    Heap& heap = m.heap();
    std::vector<Cell> items;
    for (const PrologFlag& flag : prologFlags())
        items.push_back(heap.make(
            "flag", std::array{heap.makeAtom(flag.name), heap.makeAtom(flag.value),
                               heap.makeAtom(settings.at(static_cast<std::size_t>(flag.setting)))}));
    return m.give(0, heap.makeList(items));
}

/// Fails for a value that the flag cannot have.
bool honourFlag(Machine& m) {
    const std::string flag = textIn(m, m[0]);
    const std::string value = textIn(m, m[1]);
    if (flag == "unknown" && (value == "fail" || value == "warning" || value == "error"))
        m.memory().unknown = value;
    else if (flag == "occurs_check" && (value == "true" || value == "false"))
        m.heap().checkOccurs(value == "true");
    else
        return setQuotes(m.setup().notation, flag, value);
    return true;
}

bool importLibrary(Machine& m) {
    std::string name = written(m, m[0], {.quoted = false});
    if (const std::optional<std::string> why = whyRefused(name))
        refuse(m.terms(), *why);
    m.database().library().import(std::move(name));
    ++m.memory().changes;
    return true;
}

bool noteOnDirective(Machine& m, const std::string& outcome) {
    m.note(fmt::format("The directive at line {} {}.", m.memory().directive, outcome));
    return true;
}

/// Of a clause of the file, by its number.
bool listNames(Machine& m) {
    std::vector<Cell> names;
    if (const std::size_t number = addressOf(m[0]); number < m.program().clauses.size())
        for (const Symbol name : m.program().clauses[number].names)
            names.push_back(m.heap().makeAtom(m.terms().symbols().name(name)));
    return m.give(1, m.heap().makeList(names));
}

// clang-format off
const auto systemSpecs = std::to_array<BuiltinSpec>({
    {"$op", 3, defineOperator},
    {"$operators", 1, listOperators},
    {"$flags", 1, listFlags},
    {"$honour", 2, honourFlag},
    {"$import", 1, importLibrary},
    {"$load_next", 1, [](Machine& m) { const std::optional<Cell> next = m.loadNext(); return next && m.give(0, *next); }},
    {"$directive_failed", 0, [](Machine& m) { return noteOnDirective(m, "failed"); }},
    {"$directive_raised", 1, [](Machine& m) { return noteOnDirective(m, "was cut short: " + explain(m, m.heap().store(m[0]))); }},
    {"$explain", 2, [](Machine& m) { return m.give(1, m.heap().makeAtom(explain(m, m.heap().store(m[0])))); }},
    {"$note", 1, [](Machine& m) { m.note(textIn(m, m[0])); return true; }},
    {"$names", 2, listNames},
    {"$calls", 1, [](Machine& m) { return m.give(0, integerCell(static_cast<std::int64_t>(m.calls()))); }},
    {"$seed", 1, [](Machine& m) { m.functions().seed(wholeNumber(smallIntegerIn(m.heap(), m[0]))); return true; }},
    {"$forget_tables", 0, [](Machine& m) { return m.memory().tables.forget(); }},
});
// clang-format on

} // namespace

std::span<const BuiltinSpec> systemBuiltins() {
    return systemSpecs;
}

} // namespace konnex::machine
