#pragma once

#include "core/engines/prolog/machine.h"

namespace konnex::machine {

/// A ball that nothing has caught, as the end of a sentence.
std::string explain(Machine& machine, Term ball);

/// A sentence on the clause in which the last uncaught error arose. Empty if that is not known.
std::string placeOfError(const Machine& machine);

} // namespace konnex::machine
