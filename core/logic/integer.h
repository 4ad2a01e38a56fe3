#pragma once

#include "core/logic/term.h"

#include <gmpxx.h>

#include <optional>
#include <utility>

namespace konnex {

// GMP speaks in `long`, which has only 32 bits on Windows and in a browser.

inline mpz_class wholeNumber(std::int64_t value) {
    if (std::in_range<long>(value))
        return static_cast<long>(value);
    return (mpz_class(static_cast<long>(value >> 32U)) << 32U) + static_cast<std::uint32_t>(value);
}

inline std::optional<std::int64_t> inSixtyFourBits(const mpz_class& value) {
    if (value.fits_slong_p())
        return value.get_si();
    const mpz_class high = value >> 32U;
    if (!high.fits_sint_p())
        return std::nullopt;
    return std::int64_t{high.get_si()} * (std::int64_t{1} << 32U) +
           static_cast<std::int64_t>(mpz_class(value - (high << 32U)).get_ui());
}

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
