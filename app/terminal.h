#pragma once

#include <ostream>
#include <string_view>

namespace konnex {

/// From now on, all that is written to std::cout and std::cerr has its control characters escaped. Names in a
/// file, and the names of files, then cannot steer the terminal.
void guardTheTerminal();

/// Goes round that, for a Prolog program's own output and for what is meant for the terminal.
std::ostream& writeUnescaped(std::ostream& stream, std::string_view text);

} // namespace konnex
