#pragma once

#include "core/question/meaning.h"
#include "core/syntax/document.h"

namespace konnex {

/// Decides which primitives a file defines itself, adds them to its `declared`, and tells the user.
///
/// A clause with a primitive as a conclusion defines it. A formula only mentions one, unless it assumes an
/// arithmetic relation of names, in a file with no numeral.
void noteDefinedPrimitives(Document& document);

/// What can be said of the symbols of a document that may still have formulas.
Meaning::Declarations declarationsOf(const Document& document);
/// The meaning of a document that has only clauses left.
Meaning meaningOf(const Document& document);

} // namespace konnex
