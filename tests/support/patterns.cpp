#include "tests/support/patterns.h"

#include <regex>

namespace konnex::test {
namespace {

MATCHER_P(HasAMatchOf, pattern, "") {
    return std::regex_search(arg, std::regex(pattern));
}

} // namespace

testing::Matcher<const std::string&> containsPattern(const std::string& pattern) {
    return HasAMatchOf(pattern);
}

} // namespace konnex::test
