#pragma once

#include "core/engines/prolog/machine.h"

namespace konnex::machine {

/// A ball that nothing has caught, as the end of a sentence.
std::string explain(Machine& machine, Term ball);

} // namespace konnex::machine
