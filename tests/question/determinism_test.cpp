#include "core/question/determinism.h"
#include "tests/support/helpers.h"

#include <absl/strings/str_replace.h>

namespace konnex::test {
namespace {

Strings reportOn(const std::string& text) {
    Task task = taskOf(text);
    return sentencesOf(
        testDeterminism(task.problem.terms, task.problem, {task.problem.terms, task.notation}));
}

Strings quicksortWith(const std::string& old, const std::string& changed) {
    return reportOn(absl::StrReplaceAll(textOfFile(KONNEX_SOURCE_DIR "/samples/programs/quicksort.kx"),
                                        {{old, changed}}));
}

TEST(Determinism, QuicksortRunsWithNoSearch) {
    EXPECT_THAT(quicksortWith("Cat", "Conc"), ElementsAre(HasSubstr("runs with no search")));
    EXPECT_THAT(
        reportOn("@mode F(in,out)\nF(0,1)\nF(x,u) <- x > 0, y is x-1, F(y,v), Times(x,v,u)\n<- F(3,w)"),
        ElementsAre(HasSubstr("runs with no search")));
}

TEST(Determinism, NamesTheClauseAndVariableThatBreakIt) {
    EXPECT_THAT(quicksortWith("y > x", "y >= x"),
                ElementsAre(HasSubstr("may need"),
                            HasSubstr("Clause 5: the same inputs can match both it and clause 4")));
    EXPECT_THAT(quicksortWith("Sort(u2,v2)", "Sort(u3,v2)").back(),
                HasSubstr("Clause 2: Sort(u3,v2) needs u3 as an input"));
    EXPECT_THAT(quicksortWith("Cat(nil,y,y)", "Cat(nil,y,w)").back(),
                HasSubstr("Clause 6: the output w gets no value"));
    EXPECT_THAT(quicksortWith("Sort(1.8.2.nil,y)", "Sort(x,1.nil)").back(),
                HasSubstr("Clause 8: Sort(x,1.nil) needs x"));
    EXPECT_THAT(quicksortWith(" Cat(in,in,out)", "").back(), HasSubstr("Cat has no @mode"));
    EXPECT_THAT(
        quicksortWith("Part(x,y,u1,u2), Sort(u1,v1)", "Sort(u1,v1), Part(x,y,u1,u2)"),
        ElementsAre(HasSubstr("runs with no search"), HasSubstr("Clause 2 has its calls out of order")));
}

TEST(Determinism, LooksUnderNotAndAtDivision) {
    for (const char* text : {"@mode F(in) G(in)\nF(x) <- not G(x)\nG(x) <- H(x,y)\nH(A,B)\nH(A,C)\n<- F(A)",
                             "@mode G(in)\nG(x) <- H(x,y)\nH(A,B)\n<- not G(A)",
                             "@mode F(in,out)\nF(x,y) <- Times(x,y,x)\n<- F(0,y)"})
        EXPECT_THAT(reportOn(text).front(), HasSubstr("may need")) << text;
    EXPECT_THAT(reportOn("@mode F(in,out) G(in)\nF(x,y) <- not G(x), Times(2,y,x)\nG(0)\n<- F(4,y)"),
                ElementsAre(HasSubstr("runs with no search")));
}

TEST(Determinism, HasACommand) {
    const Finished done = shell("konnex modes --json -", "@mode P(in)\nP(a)\n<- P(x)");
    EXPECT_EQ(done.status, 1);
    EXPECT_THAT(done.out, HasSubstr(R"("deterministic":false,"faults":[{"clause":2,"variable":"x")"));
    EXPECT_THAT(errorsOf("@mode P(input)"), HasSubstr("1:7: error: each argument of a mode is in or out"));
}

} // namespace
} // namespace konnex::test
