#pragma once

#include "core/snapshot/choice_map.h"

namespace konnex {

/// Works out the depths, the distances to the empty clause, the lost states and the cycles of a map.
void survey(ChoiceMap& map);
/// The states of a shortest way of at least one step, with both its ends. Empty if the map has none.
std::vector<std::uint32_t> shortestWay(const ChoiceMap& map, std::uint32_t from, std::uint32_t to);

} // namespace konnex
