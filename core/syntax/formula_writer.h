#pragma once

#include "core/logic/formula.h"
#include "core/logic/sentence.h"
#include "core/syntax/term_writer.h"

namespace konnex {

/// As TPTP's `fof`, or else as arrow notation's standard form, with the signs ∀ ∃ ¬ ∧ ∨ → ↔.
std::string writeFormula(const TermWriter& writer, const Formula& formula, std::span<const Symbol> names);
/// The same, with brackets round a quantified part that a connective follows.
std::string writeWithScopes(const TermWriter& writer, const Formula& formula, std::span<const Symbol> names);
/// The sentences that some clauses were made from.
std::string writeFormula(const TermWriter& writer, const ClausalForm& form);

} // namespace konnex
