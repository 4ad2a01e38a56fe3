#pragma once

#include <gmock/gmock.h>

namespace konnex::test {

/// As ContainsRegex, which on Windows knows no brackets and no alternatives.
testing::Matcher<const std::string&> containsPattern(const std::string& pattern);

} // namespace konnex::test
