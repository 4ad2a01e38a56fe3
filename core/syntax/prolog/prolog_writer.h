#pragma once

#include "core/logic/term.h"
#include "core/syntax/notation.h"

#include <limits>

namespace konnex {

struct PrologStyle {
    /// As `writeq` does, so that it can be read back. Otherwise as `write` does.
    bool quoted = true;
    bool withOperators = true;
    /// An operator of a higher priority gets brackets.
    int priority = 1200;
    /// The text is cut short after about this many bytes.
    std::size_t longest = ~std::size_t{0};
    /// Other variables are written `_1`, `_2` and so on.
    std::span<const Symbol> names = {};
    /// `'$VAR'(1)` is written `B`.
    bool withNumberedVariables = true;
    /// Otherwise `{a}` is written `{}(a)`.
    bool withBraces = true;
    /// A blank follows each comma.
    bool spaced = false;
    /// What is nested deeper, or comes later in a list, is written `...`.
    int deepest = std::numeric_limits<int>::max();
};

std::string writeProlog(const TermBank& terms, const Notation& notation, Term term,
                        const PrologStyle& style = {});
/// With the escapes that Prolog reads.
std::string inPrologQuotes(std::string_view text, char quote);

} // namespace konnex
