#include "tests/support/helpers.h"

#include <fmt/format.h>

namespace konnex::test {
namespace {

// Where `long` has 32 bits, GMP's own conversions stop short of what a cell holds.
TEST(WideIntegers, HaveOneFormHoweverTheyAreMade) {
    for (const int bits : {30, 31, 32, 33, 59, 60, 61, 62})
        for (const std::int64_t sign : {1, -1})
            for (const std::int64_t more : {-1, 0, 1}) {
                const std::int64_t value = sign * (std::int64_t{1} << bits) + more;
                const std::string goal =
                    fmt::format("?- X is ({0}) * 2 ** {1} + ({2}), Y is ({3} - 7) + 7, X == Y, X == {3}.",
                                sign, bits, more, value);
                EXPECT_EQ(answersOf(verdictOf(goal, "", "a.pl")),
                          Strings{fmt::format("X = {0}, Y = {0}", value)})
                    << goal;
            }
    EXPECT_EQ(answersOf(verdictOf("?- X is max_integer, Y is min_integer.", "", "a.pl")),
              Strings{"X = 9223372036854775807, Y = -9223372036854775808"});
}

} // namespace

} // namespace konnex::test
