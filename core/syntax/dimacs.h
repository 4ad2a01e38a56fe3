#pragma once

#include "core/syntax/document.h"

namespace konnex {

bool looksLikeDimacs(std::string_view text);
/// Reads the document's first source as DIMACS CNF. Variable 7 becomes the atom `P7`.
void readDimacs(Document& document, Budget& budget);

} // namespace konnex
