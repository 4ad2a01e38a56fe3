#include "core/logic/naming.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

namespace konnex {

std::vector<Symbol> namesApart(SymbolTable& symbols, const Clause& first, const Clause& second,
                               std::span<const Symbol> reserved) {
    absl::flat_hash_set<Symbol> taken(first.names.begin(), first.names.end());
    if (!first.answers.empty())
        taken.insert(reserved.begin(), reserved.end());
    std::vector<Symbol> names = second.names;
    std::vector<Symbol*> clashing;
    for (Symbol& name : names)
        if (!taken.insert(name).second)
            clashing.push_back(&name);
    absl::flat_hash_map<std::string, int> lastSuffixes;
    for (Symbol* name : clashing) {
        const std::string& wanted = symbols.name(*name);
        const std::string stem = wanted.substr(0, wanted.find_last_not_of("0123456789'") + 1);
        for (int& suffix = lastSuffixes[stem]; !taken.insert(*name).second;)
            *name = symbols.intern(stem + std::to_string(++suffix));
    }
    return names;
}

} // namespace konnex
