#pragma once

#include "core/logic/sentence.h"
#include "core/proof/plain_logic.h"

namespace konnex::plain {

/// The clauses of a formula, worked out again from the formula as it was written, with the answer that it
/// asks for. Nothing if the recorded definitions or Skolem terms are not sound. It shares no code with the
/// conversion that it checks.
std::optional<std::vector<Atoms>> clausesOf(TermBank& terms, const ClausalForm& form);

} // namespace konnex::plain
