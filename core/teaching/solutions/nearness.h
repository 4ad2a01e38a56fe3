#pragma once

#include "core/logic/restriction.h"

#include <optional>

namespace konnex {

/// How many more steps of plain resolution a short refutation takes from some clauses. Nothing if a search of
/// a fixed size finds none, so the answer is the same on every machine.
std::optional<std::size_t> stepsToARefutation(TermBank& terms, std::span<const ClausePtr> clauses,
                                              std::span<const Restriction> restrictions);

} // namespace konnex
