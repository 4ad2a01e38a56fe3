#include "core/superposition/guiding/guide.h"
#include "tests/support/helpers.h"

#include <fstream>

namespace konnex::test {
namespace {

TEST(Tuner, GoesOnFromARunThatWasCutShortAndWritesASchedule) {
    Scratch scratch;
    std::string problems;
    for (const std::string name : {"a", "b", "c"})
        problems += scratch.write(name + ".p", "cnf(a, axiom, p(a)). cnf(b, axiom, ~p(X) | p(s(X))).\n"
                                               "cnf(g, negated_conjecture, ~p(s(s(s(a))))).") +
                    "\n";
    const auto tune = [&](const std::string& actions) {
        return shell("konnex-tune " + scratch.path("kept") + " " + actions, problems);
    };
    ASSERT_EQ(tune("explore 0.2 0.1").status, 0);
    for (const char* file : {"kept/trials.txt", "kept/lessons.bin"})
        std::ofstream(scratch.path(file), std::ios::app) << "\n\"a.p\" 80 1 0.0001 1 0 precedence=fre";
    const std::string before = textOfFile(scratch.path("kept/trials.txt"));

    const Finished second = tune("learn confirm 1 write " + scratch.path());
    ASSERT_EQ(second.status, 0) << second.err;
    EXPECT_THAT(second.out, HasSubstr("Unseen folds: 3.0 of 3"));
    EXPECT_THAT(textOfFile(scratch.path("kept/trials.txt")), testing::StartsWith(before));
    EXPECT_THAT(textOfFile(scratch.path("schedule.txt")), HasSubstr("\nhorn models 0.25\nhorn 0:"));
    EXPECT_NO_THROW(Guide::in(textOfFile(scratch.path("guide.txt"))));
    EXPECT_THAT(tune("learn").out, HasSubstr("Guide 2, fold 0"));
    EXPECT_THAT(tune("explore soon").err, HasSubstr("soon is not a number of seconds"));
}

} // namespace
} // namespace konnex::test
