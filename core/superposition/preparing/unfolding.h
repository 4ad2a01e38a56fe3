#pragma once

#include "core/superposition/preparing/preparation.h"

namespace konnex {

/// Where a lone equation f(x, y) = t defines a symbol, this puts t for f everywhere, and drops the equation.
/// No ordering would do so if t is the heavier. E unfolds definitions in the same way (Schulz 2002).
void unfoldDefinitions(Preparation& preparation, bool ofConstants);

} // namespace konnex
