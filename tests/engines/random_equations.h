#pragma once

#include <random>
#include <string>

namespace konnex::test {

/// A few TPTP clauses over a, b, c, f/1, g/2, p/1, q/2 and equality.
std::string randomSetWithEquality(std::mt19937& random);

} // namespace konnex::test
