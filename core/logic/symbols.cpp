#include "core/logic/symbols.h"

namespace konnex {

Symbol SymbolTable::intern(std::string_view name, std::uint32_t arity, SymbolKind kind) {
    const auto [entry, added] = known_.try_emplace({std::string(name), arity, kind}, Symbol{size()});
    if (added) {
        names_.emplace_back(name);
        shapes_.push_back({arity, kind});
    }
    return entry->second;
}

bool SymbolTable::is(Symbol symbol, std::string_view name, std::uint32_t arity) const {
    return this->arity(symbol) == arity && kind(symbol) == SymbolKind::Plain && this->name(symbol) == name;
}

} // namespace konnex
