#pragma once

#include "core/logic/term.h"

#include <absl/container/flat_hash_set.h>

namespace konnex {

/// Makes symbols whose names are not in use, with any arity.
class FreshSymbols {
public:
    explicit FreshSymbols(TermBank& terms) : terms_(&terms) {}

    /// `stem` with the next free number, applied to `arguments`.
    Term apply(const std::string& stem, std::span<const Term> arguments) {
        SymbolTable& symbols = terms_->symbols();
        for (; seen_ < symbols.size(); ++seen_)
            taken_.insert(symbols.name(Symbol{seen_}));
        std::string name;
        do
            name = stem + std::to_string(++counts_[stem]);
        while (taken_.contains(name));
        return terms_->make(symbols.intern(name, static_cast<std::uint32_t>(arguments.size())), arguments);
    }

private:
    TermBank* terms_;
    absl::flat_hash_set<std::string> taken_;
    absl::flat_hash_map<std::string, std::size_t> counts_;
    std::uint32_t seen_ = 0;
};

} // namespace konnex
