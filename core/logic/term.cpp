#include "core/logic/term.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <charconv>
#include <new>
#include <utility>

namespace konnex {
namespace {

constexpr std::uint32_t largestSize = 1U << 30U;

std::uint32_t hashOf(Symbol symbol, std::span<const Term> arguments) {
    constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15;
    std::uint64_t hash = (static_cast<std::uint64_t>(symbol) + 1) * goldenRatio;
    for (const Term argument : arguments)
        hash = (hash ^ (hash >> 29U) ^ argument.bits()) * goldenRatio;
    return static_cast<std::uint32_t>(hash >> 32U);
}

} // namespace

Term TermBank::make(Symbol symbol, std::span<const Term> arguments) {
    if (2 * count_ >= table_.size())
        rehash(2 * table_.size());
    const std::uint32_t hash = hashOf(symbol, arguments);
    const std::size_t mask = table_.size() - 1;
    for (std::size_t slot = hash & mask;; slot = (slot + 1) & mask) {
        const Term term = table_[slot].term;
        if (term.isNull())
            return (table_[slot] = {allocate(symbol, arguments), hash}).term;
        if (table_[slot].hash == hash && node(term).symbol == symbol &&
            std::equal(arguments.begin(), arguments.end(), arguments_.data() + node(term).firstArgument))
            return term;
    }
}

Term TermBank::make(std::string_view name, std::initializer_list<Term> arguments) {
    return make(symbols_.intern(name, static_cast<std::uint32_t>(arguments.size())), arguments);
}

Term TermBank::tuple(std::span<const Term> items) {
    const auto [entry, added] = tupleSymbols_.try_emplace(items.size());
    if (added)
        entry->second = symbols_.intern("", static_cast<std::uint32_t>(items.size()), SymbolKind::Internal);
    return make(entry->second, items);
}

Term TermBank::integer(std::string_view digits) {
    std::int32_t value = 0;
    const bool fits = std::from_chars(digits.data(), digits.data() + digits.size(), value).ec == std::errc{};
    if (fits && value <= Term::largestSmallInteger && value >= -Term::largestSmallInteger)
        return Term::smallInteger(value);
    std::string name = digits.starts_with('-') ? "-" : "";
    name += digits.substr(digits.find_first_not_of("-0"));
    return make(symbols_.intern(name, 0, SymbolKind::LargeInteger));
}

Term TermBank::allocate(Symbol symbol, std::span<const Term> arguments) {
    assert(arguments.size() == symbols_.arity(symbol));
    assert(std::ranges::none_of(arguments, &Term::isNull));
    Node made{symbol, static_cast<std::uint32_t>(arguments.size()), 0, 1, 0};
    bool ground = true;
    if (symbols_.kind(symbol) != SymbolKind::Opaque) {
        for (const Term argument : arguments) {
            made.size = std::min(largestSize, made.size + size(argument));
            made.openSize = std::min(largestSize, made.openSize + openSize(argument));
            ground = ground && isGround(argument);
        }
    }
    made.openSize = ground ? 0 : std::min(largestSize, made.openSize + 1);
    ++count_;
    if (const auto free = freeByArity_.find(made.arity);
        free != freeByArity_.end() && !free->second.empty()) {
        const Term term = free->second.back();
        free->second.pop_back();
        made.firstArgument = node(term).firstArgument;
        std::ranges::copy(arguments, arguments_.begin() + made.firstArgument);
        nodes_[term.number()] = made;
        return term;
    }
    if (nodes_.size() >= largestSize || arguments_.size() >= largestSize)
        throw std::bad_alloc();
    made.firstArgument = static_cast<std::uint32_t>(arguments_.size());
    arguments_.insert(arguments_.end(), arguments.begin(), arguments.end());
    nodes_.push_back(made);
    return Term(static_cast<std::uint32_t>(nodes_.size() - 1) << 2U);
}

void TermBank::rehash(std::size_t slots) {
    assert(std::has_single_bit(slots) && slots > count_);
    for (const Slot entry : std::exchange(table_, std::vector<Slot>(slots))) {
        if (entry.term.isNull())
            continue;
        std::size_t slot = entry.hash & (slots - 1);
        while (!table_[slot].term.isNull())
            slot = (slot + 1) & (slots - 1);
        table_[slot] = entry;
    }
}

void TermBank::collect(std::vector<Term> roots) {
    std::vector<bool> reached(permanent_, true);
    reached.resize(nodes_.size());
    while (!roots.empty()) {
        const Term term = roots.back();
        roots.pop_back();
        if (!term.isApplication() || reached[term.number()])
            continue;
        reached[term.number()] = true;
        for (const Term argument : arguments(term))
            if (argument.isApplication())
                roots.push_back(argument);
    }
    std::vector<bool> freed(nodes_.size());
    for (Slot& slot : table_) {
        if (!slot.term.isNull() && !reached[slot.term.number()]) {
            freed[std::exchange(slot.term, {}).number()] = true;
            --count_;
        }
    }
    // In order, so that terms which are made together lie together.
    for (auto number = static_cast<std::uint32_t>(nodes_.size()); number-- > 0;)
        if (freed[number])
            freeByArity_[nodes_[number].arity].push_back(Term(number << 2U));
    rehash(table_.size());
}

} // namespace konnex
