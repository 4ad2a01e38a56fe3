#pragma once

#include "core/engines/prolog/procedure.h"

namespace konnex::machine {

/// Removes the moves into and out of the first `arguments` registers, by keeping a variable where it arrives
/// or building it where it is passed on (Debray 1986).
void shareRegisters(CompiledClause& clause, std::uint32_t arguments);

} // namespace konnex::machine
