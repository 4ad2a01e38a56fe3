#pragma once

#include "core/logic/term.h"

#include <gmpxx.h>

#include <optional>

namespace konnex {

inline std::optional<mpz_class> integerOf(const TermBank& terms, Term term) {
    if (term.isSmallInteger())
        return mpz_class(term.value());
    if (terms.hasKind(term, SymbolKind::LargeInteger))
        return mpz_class(terms.name(term));
    return std::nullopt;
}

inline Term termOf(TermBank& terms, const mpz_class& value) {
    if (abs(value) <= Term::largestSmallInteger)
        return Term::smallInteger(static_cast<std::int32_t>(value.get_si()));
    return terms.integer(value.get_str());
}

} // namespace konnex
