#pragma once

#include "core/syntax/arrow/arrow_terms.h"

namespace konnex {

/// Reads a formula in standard form, for `@assume` and `@prove`. Its free variables are read as universal,
/// with a warning where that is probably not what was meant. Throws SyntaxError.
Formula readArrowFormula(Document& document, ArrowTermParser& parser, bool conjecture);

} // namespace konnex
