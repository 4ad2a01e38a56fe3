#pragma once

#include "core/syntax/document.h"

namespace konnex {

/// Writes a document in a notation, so that its reader gives a problem with the same verdict.
/// Throws BadInput at a statement that the notation cannot express.
std::string writeDocument(Document& document, Format format);

} // namespace konnex
