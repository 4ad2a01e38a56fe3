#pragma once

#include "core/homework/paper.h"
#include "core/verdict/verdict.h"

namespace konnex {

/// Adds a sentence for each symbol, and then the tables.
void describeModel(const WrittenModel& model, Paper& paper);

} // namespace konnex
