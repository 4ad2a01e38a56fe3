#pragma once

#include "core/syntax/arrow/directive_words.h"

namespace konnex {

/// Obeys the words after `@exercise`, which start at `offset`. Throws SyntaxError.
void readExercise(Document& document, const std::vector<DirectiveWord>& words, std::size_t offset);
/// Reports what an exercise lacks, or has for nothing, once all the directives have been read.
void checkExercise(Document& document);

} // namespace konnex
