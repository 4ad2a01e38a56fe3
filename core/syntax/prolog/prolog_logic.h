#pragma once

#include "core/syntax/prolog/prolog_sentence.h"

namespace konnex {

/// Reads a clause as logic, as far as it is that. With a null head it is a query. This takes the sentence's
/// variables. Throws SyntaxError.
Statement statementOf(PrologSentence& sentence, Term head, Term body);

} // namespace konnex
