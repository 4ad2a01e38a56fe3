#pragma once

#include "core/logic/budget.h"
#include "core/syntax/document.h"

namespace konnex {

/// Whether a text closes a list as Prover9, Mace4 and Otter do.
bool looksLikeProver9(std::string_view text);
/// Reads the document's first source. Errors go to the document's diagnostics.
void readProver9(Document& document, Budget& budget);
/// Reads the document's last source as a question. Throws SyntaxError.
Statement readProver9Goal(Document& document);

} // namespace konnex
