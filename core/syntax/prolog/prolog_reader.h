#pragma once

#include "core/syntax/document.h"

namespace konnex {

bool looksLikeProlog(std::string_view text);
/// Reads the document's first source as a program, and each of its clauses as logic too, if it can be.
/// Errors go to the document's diagnostics.
void readProlog(Document& document, Budget& budget);

/// Reads the document's last source as a goal. Throws SyntaxError.
Statement readPrologGoal(Document& document);

} // namespace konnex
