#pragma once

#include "core/syntax/document.h"

namespace konnex {

/// Reads the document's first source as arrow notation. Errors go to the document's diagnostics.
void readArrowNotation(Document& document, Budget& budget);

/// Reads the document's last source as a goal, with or without its arrow. Throws SyntaxError.
Statement readArrowGoal(Document& document);

/// Reads the document's last source as more of the same file. Errors go to its diagnostics.
void readArrowSentence(Document& document, Budget& budget);

} // namespace konnex
