#include "core/engines/prolog/library/builtins.h"

namespace konnex::machine {
namespace {

/// The length of a list's beginning, and what ends it.
std::pair<std::int64_t, Cell> walkList(Heap& heap, Cell list) {
    std::int64_t length = 0;
    for (; tagOf(list) == Tag::List && std::cmp_less(length, heap.top()); list = heap.argument(list, 1))
        ++length;
    heap.budget().spend(static_cast<std::uint64_t>(length) / 16);
    return {length, list};
}

Cell nameCellOf(Heap& heap, Cell term) {
    return isCompound(term) ? heap.makeAtom(heap.name(term)) : term;
}

Cell withName(Heap& heap, Cell name, std::span<const Cell> arguments) {
    if (isVariable(name) || isCompound(name))
        expected(heap, "atomic", name);
    if (!arguments.empty() && !heap.isAtom(name))
        expected(heap, "atom", name);
    return arguments.empty() ? name : heap.make(heap.name(name), arguments);
}

bool functor(Machine& m) {
    constexpr std::int64_t mostArguments = 1 << 24;
    Heap& heap = m.heap();
    if (!isVariable(m[0]))
        return m.give(1, nameCellOf(heap, m[0])) && m.give(2, integerCell(heap.arity(m[0])));
    const std::int64_t arity = smallIntegerIn(heap, m[2]);
    if (arity < 0 || arity > mostArguments)
        outOfDomain(heap, arity < 0 ? "not_less_than_zero" : "arity", m[2]);
    std::vector<Cell> arguments(static_cast<std::size_t>(arity));
    std::ranges::generate(arguments, [&] { return heap.makeVariable(); });
    return m.give(0, withName(heap, m[1], arguments));
}

bool argumentAt(Machine& m) {
    const std::int64_t position = smallIntegerIn(m.heap(), m[0]);
    if (!isCompound(m[1]))
        expected(m.heap(), "compound", m[1]);
    if (position < 0)
        outOfDomain(m.heap(), "not_less_than_zero", m[0]);
    return position >= 1 && position <= m.heap().arity(m[1]) &&
           m.give(2, m.heap().argument(m[1], static_cast<std::size_t>(position - 1)));
}

bool univ(Machine& m) {
    Heap& heap = m.heap();
    if (isVariable(m[0])) {
        const std::vector<Cell> items = itemsIn(heap, m[1]);
        if (items.empty())
            outOfDomain(heap, "non_empty_list", m[1]);
        return m.give(0, withName(heap, items.front(), std::span(items).subspan(1)));
    }
    std::vector<Cell> items{nameCellOf(heap, m[0])};
    for (std::uint32_t i = 0; i < heap.arity(m[0]); ++i)
        items.push_back(heap.argument(m[0], i));
    return m.give(1, heap.makeList(items));
}

/// sort(Key, Order, List, Sorted)
bool sortBy(Machine& m) {
    Heap& heap = m.heap();
    const std::int64_t position = smallIntegerIn(heap, m[0]);
    const std::string order = heap.isAtom(m[1]) ? heap.name(m[1]) : "";
    if (order != "@<" && order != "@=<" && order != "@>" && order != "@>=")
        outOfDomain(heap, "order", m[1]);
    std::vector<Cell> items = itemsIn(heap, m[2]);
    for (const Cell item : items)
        if (position < 0 || position > heap.arity(item))
            expected(heap, "compound", item);
    const auto compare = [&](Cell a, Cell b) {
        const auto key = static_cast<std::size_t>(position - 1);
        return position == 0 ? heap.compare(a, b)
                             : heap.compare(heap.argument(a, key), heap.argument(b, key));
    };
    const int direction = order[1] == '>' ? -1 : 1;
    std::ranges::stable_sort(items, [&](Cell a, Cell b) { return direction * compare(a, b) < 0; });
    if (order.size() == 2)
        items.erase(
            std::unique(items.begin(), items.end(), [&](Cell a, Cell b) { return compare(a, b) == 0; }),
            items.end());
    return m.give(3, heap.makeList(items));
}

bool listUnifier(Machine& m) {
    Heap& heap = m.heap();
    const std::optional<std::vector<Cell>> bindings = heap.unifierOf(m[0], m[1]);
    std::vector<Cell> equations;
    for (std::size_t i = 0; bindings && i < bindings->size(); i += 2)
        equations.push_back(heap.make("=", std::span(*bindings).subspan(i, 2)));
    return bindings && m.give(2, heap.makeList(equations));
}

bool compareTerms(Machine& m) {
    Heap& heap = m.heap();
    if (!isVariable(m[0]) && !heap.isAtom(m[0]))
        expected(heap, "atom", m[0]);
    if (!isVariable(m[0]) && heap.name(m[0]) != "<" && heap.name(m[0]) != ">" && heap.name(m[0]) != "=")
        outOfDomain(heap, "order", m[0]);
    const int order = heap.compare(m[1], m[2]);
    return m.give(0, heap.makeAtom(order < 0 ? "<" : order > 0 ? ">" : "="));
}

int orderOf(Machine& m) {
    return m.heap().compare(m[0], m[1]);
}

// clang-format off
const auto termSpecs = std::to_array<BuiltinSpec>({
    {"var", 1, [](Machine& m) { return isVariable(m[0]); }},
    {"nonvar", 1, [](Machine& m) { return !isVariable(m[0]); }},
    {"atom", 1, [](Machine& m) { return m.heap().isAtom(m[0]) && m[0] != m.heap().nil(); }},
    {"number", 1, [](Machine& m) { return isNumber(m[0]); }},
    {"integer", 1, [](Machine& m) { return isNumber(m[0]) && !m.heap().isFloat(m[0]); }},
    {"float", 1, [](Machine& m) { return m.heap().isFloat(m[0]); }},
    {"string", 1, [](Machine& m) { return m.heap().isString(m[0]); }},
    {"atomic", 1, [](Machine& m) { return !isVariable(m[0]) && !isCompound(m[0]); }},
    {"compound", 1, [](Machine& m) { return isCompound(m[0]); }},
    {"callable", 1, [](Machine& m) { return m.heap().isCallable(m[0]) && m[0] != m.heap().nil(); }},
    {"is_list", 1, [](Machine& m) { return walkList(m.heap(), m[0]).second == m.heap().nil(); }},
    {"ground", 1, [](Machine& m) { return m.heap().variablesIn(m[0]).empty(); }},
    {"==", 2, [](Machine& m) { return orderOf(m) == 0; }},
    {"\\==", 2, [](Machine& m) { return orderOf(m) != 0; }},
    {"@<", 2, [](Machine& m) { return orderOf(m) < 0; }},
    {"@>", 2, [](Machine& m) { return orderOf(m) > 0; }},
    {"@=<", 2, [](Machine& m) { return orderOf(m) <= 0; }},
    {"@>=", 2, [](Machine& m) { return orderOf(m) >= 0; }},
    {"=@=", 2, [](Machine& m) { return m.heap().store(m[0]) == m.heap().store(m[1]); }},
    {"compare", 3, compareTerms},
    {"unifiable", 3, listUnifier},
    {"unify_with_occurs_check", 2, [](Machine& m) { return m.heap().unifyWithCheck(m[0], m[1]); }},
    {"functor", 3, functor},
    {"$arg", 3, argumentAt},
    {"=..", 2, univ},
    {"copy_term_nat", 2, [](Machine& m) { return m.give(1, m.heap().load(m.heap().store(m[0]))); }},
    {"term_variables", 2, [](Machine& m) { return m.give(1, m.heap().makeList(m.heap().variablesIn(m[0]))); }},
    {"sort", 4, sortBy},
    {"$walk_list", 3, [](Machine& m) {
        const auto [length, end] = walkList(m.heap(), m[0]);
        return m.give(1, integerCell(length)) && m.give(2, end); }},
});
// clang-format on

} // namespace

std::span<const BuiltinSpec> termBuiltins() {
    return termSpecs;
}

std::int64_t smallIntegerIn(Heap& heap, Cell term) {
    if (!isSmall(term))
        expected(heap, "integer", term);
    return integerIn(term);
}

std::vector<Cell> itemsIn(Heap& heap, Cell list) {
    if (const Cell end = walkList(heap, list).second; end != heap.nil())
        expected(heap, "list", isVariable(end) ? end : list);
    std::vector<Cell> items;
    for (; list != heap.nil(); list = heap.argument(list, 1))
        items.push_back(heap.argument(list, 0));
    return items;
}

} // namespace konnex::machine
