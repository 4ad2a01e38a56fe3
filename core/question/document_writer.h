#pragma once

#include "core/syntax/document.h"

namespace konnex {

constexpr bool canBeWritten(Format format) {
    return format != Format::Textbook && format != Format::Prover9;
}

/// The names that Prolog and the other notations exchange, with their arities.
constexpr std::array<std::tuple<const char*, const char*, std::uint32_t>, 3> prologSpellings{
    {{"nil", "[]", 0}, {".", "[|]", 2}, {"/", "//", 2}}};

/// Writes a document in a notation, as faithfully as that allows. differencesBetween() tells what was lost.
/// Throws BadInput at a statement that the notation cannot express.
std::string writeDocument(Document& document, Format format);

} // namespace konnex
