#pragma once

#include "core/syntax/document.h"

namespace konnex {

/// Reads the document's first source as TPTP, with its includes. Errors go to the document's diagnostics.
void readTptp(Document& document, Budget& budget);

/// Reads the document's last source as a conjunction to be shown. Throws SyntaxError.
Statement readTptpGoal(Document& document);

} // namespace konnex
