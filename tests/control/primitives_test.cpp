#include "tests/support/helpers.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace konnex::test {
namespace {

/// The answers joined by semicolons, or else the status.
std::string solve(const std::string& goal, const std::string& program = "", const std::string& options = "") {
    const Verdict verdict =
        verdictOf(program + "\n<- " + goal, "--strategy top-down --answers all " + options);
    return verdict.answers.empty() ? std::string(nameOf(verdict.status))
                                   : fmt::format("{}", fmt::join(answersOf(verdict), "; "));
}

TEST(Primitives, PlusAndTimesMatchTheirTablesInEveryDirection) {
    constexpr int largest = 12;
    const Strings arguments{"0", "1", "2", "4", "x", "y", "z"};
    for (const std::string name : {"Plus", "Times"}) {
        std::string table;
        for (int a = 0; a <= largest; ++a)
            for (int b = 0; b <= largest; ++b)
                table += fmt::format("Row({},{},{})\n", a, b, name == "Plus" ? a + b : a * b);
        for (std::size_t i = 0; i < 343; ++i) {
            const std::string call =
                fmt::format("({},{},{})", arguments[i % 7], arguments[i / 7 % 7], arguments[i / 49]);
            SCOPED_TRACE(name + call);
            const Verdict rows =
                verdictOf(table + "<- Row" + call, "--strategy top-down --answers all --subsumption off");
            const Verdict evaluated = verdictOf("<- " + name + call, "--answers all");
            // With arguments up to 4, more than 5 rows means that they never end.
            if (rows.answers.size() > 5) {
                EXPECT_EQ(evaluated.status, Status::GaveUp);
            } else {
                EXPECT_EQ(evaluated.status, rows.status);
                EXPECT_THAT(answersOf(evaluated), testing::UnorderedElementsAreArray(answersOf(rows)));
            }
        }
    }
}

TEST(Primitives, IntegersAreExact) {
    EXPECT_EQ(solve("Times(4294967296,4294967296,x)"), "x = 18446744073709551616");
    EXPECT_EQ(solve("x is 536870911 + 1, y is x - 1, Plus(y,1,x)"), "x = 536870912, y = 536870911");
    EXPECT_EQ(solve("u is -7 / 2, v is -7 mod 2, w is 7 mod -2, x is -(2+3) * 4"),
              "u = -3, v = 1, w = -1, x = -20");
    EXPECT_EQ(solve("1+1 < 3, 2 =< 2, 3 > -3, 2*2 >= 4"), "Unsatisfiable");
    for (const char* outside : {"2 < 2", "x is 1 / 0", "a < 1", "Plus(-1,2,x)", "Plus(a,1,x)", "3 is 1+1"})
        EXPECT_EQ(solve(outside), "Satisfiable") << outside;
    EXPECT_THAT(
        verdictOf("S(x) <- y is x*x, S(y)\n<- S(2)", "--strategy top-down --purity off --select leftmost")
            .sentence,
        HasSubstr("5 million digits"));
}

TEST(Primitives, WaitUntilTheyAreReady) {
    EXPECT_EQ(solve("x < 2, Diff(x,0), N(x)", "N(0)\nN(1)\nN(2)", "--select leftmost"), "x = 1");
    EXPECT_EQ(solve("Diff(f(x),g(y))"), "x = _1, y = _2");
    EXPECT_EQ(solve("Diff(x,x)"), "Satisfiable");
    for (const char* strategy : {"simplest", "top-down", "bottom-up", "bidirectional", "middle-out", "arrows",
                                 "top-down --lemmas on"}) {
        const Verdict verdict =
            verdictOf("P(x) <- Diff(x,a)\n<- P(y)", std::string("--strategy ") + strategy);
        EXPECT_EQ(verdict.status, Status::GaveUp) << strategy;
        EXPECT_THAT(verdict.sentence, HasSubstr("primitive"));
    }
}

TEST(Primitives, AFileMayDefineThemItself) {
    EXPECT_EQ(solve("Plus(s(0),0,x)", "Plus(0,x,x)\nPlus(s(x),y,s(z)) <- Plus(x,y,z)"), "x = s(0)");
    EXPECT_EQ(solve("1 < 2", "a < b"), "Satisfiable");
}

TEST(Primitives, DoNotMixWithEquationsToAFalseVerdict) {
    EXPECT_EQ(solve("one < 2", "one = 1"), "GaveUp");
}

TEST(Primitives, CanBeEvaluatedByHand) {
    Session session(taskOf("<- Plus(x,y,1), x > 0"));
    EXPECT_THAT(refusalOf(session, "evaluate 1.2"), HasSubstr("not ready"));
    run(session, "evaluate 1.1; evaluate 1.1");
    EXPECT_THAT(clausesOf(session), ElementsAre("2: <- 0 > 0", "3: <- 1 > 0"));
    run(session, "evaluate 2.1; undo; undo; evaluate 1.1; evaluate 3.1");
    EXPECT_THAT(answersOf(session.verdict()), ElementsAre("x = 1, y = 0"));
}

const std::string blocks = "On(A,B)\nBlock(A)\nBlock(B)\nCovered(y) <- On(x,y)\nClear(y) <- not Covered(y)";

TEST(Negation, SearchesTheWholeProgram) {
    EXPECT_EQ(solve("Clear(y), Block(y)", blocks), "y = A");
    EXPECT_EQ(solve("Block(y), not not Covered(y)", blocks), "y = B");
    EXPECT_EQ(solve("Block(x), Block(y), not x = y, not(On(x,y)), not 2 < 1", blocks), "x = B, y = A");
    EXPECT_EQ(solve("not R(a,c)", "R(x,z) <- R(x,y), R(y,z)\nR(a,b)", "--strategy bottom-up"),
              "Unsatisfiable");
}

TEST(Negation, ReportsFlounderingAndCircles) {
    EXPECT_THAT(verdictOf(blocks + "\n<- Clear(y)").sentence, HasSubstr("floundered"));
    EXPECT_THAT(verdictOf(blocks + "\nP <- Clear(y)\n<- not P").sentence, HasSubstr("floundered"));
    EXPECT_THAT(verdictOf("P <- not P\n<- P").sentence, HasSubstr("depends on its own negation"));
    EXPECT_THAT(verdictOf("P(x) <- not P(s(x))\n<- P(0)").sentence, HasSubstr("nested"));
    EXPECT_THAT(errorsOf("not P <- Q"), HasSubstr("a conclusion cannot be negated"));
}

TEST(Negation, ItsSearchCanBeOpened) {
    Session session(taskOf(blocks + "\n<- Clear(B)", "--strategy top-down"));
    run(session, "auto");
    SpaceExtent extent;
    extent.negations = {snapshotOfSpace(session, extent).nodes.back().negation.value()};
    const Space inner = snapshotOfSpace(session, extent);
    EXPECT_EQ(inner.title, "The search for Covered(B) succeeds, so its negation fails.");
    EXPECT_EQ(inner.nodes.size(), 3U);
    EXPECT_EQ(inner.arcs.front().rule, "4");
}

} // namespace
TEST(Primitives, AFileThatDefinesOneIsToldSo) {
    for (const char* text : {"2 > 1\n<- 3 > 2", "@assume A > B\n@prove A > B"})
        EXPECT_THAT(taskOf(text).warnings.at(0).cause, HasSubstr("this file defines > itself")) << text;
    EXPECT_THAT(taskOf("@prove forall x (x > 3 -> x > 2)").warnings, IsEmpty());
}

TEST(Primitives, TellNothingApartThatAnEquationMayJoin) {
    for (const std::string strategy : {"top-down", "ordered", "operators", "prolog"})
        for (const char* text : {"A = B\n<- Diff(A,B)", "A = B\n<- Diff(f(A),f(B))",
                                 "F(x,y) = x\nF(x,y) = y\n<- Diff(A,B)", "A = 3\n<- not A < 5"})
            EXPECT_EQ(verdictOf(text, "--strategy " + strategy).status, Status::GaveUp) << strategy << text;
    EXPECT_EQ(verdictOf("A = B\n<- Diff(C,D)").status, Status::Unsatisfiable);
    EXPECT_EQ(verdictOf("@closed P/1\nP(A)\nP(B)\n<- Diff(A,B)").status, Status::Unsatisfiable);
}

TEST(Negation, TakesNoSkolemTermForAName) {
    for (const std::string strategy : {"auto", "top-down", "simplest", "ordered", "operators", "prolog"})
        for (const char* text :
             {"P(A)\nQ(x) <- not P(x)\n@prove forall x Q(x)", "Q(x) <- Diff(x,A)\n@prove forall x Q(x)",
              "Q(x) <- Diff(f(x),f(A))\n@prove forall x Q(x)"})
            EXPECT_EQ(verdictOf(text, "--strategy " + strategy).status, Status::GaveUp) << strategy << text;
    EXPECT_EQ(verdictOf("Q(x) <- Diff(s(x),0)\n@prove forall x Q(x)").status, Status::Theorem);
    EXPECT_THAT(answersOf(verdictOf("@closed Parent/1\nParent(x) <- Child(y,x)\nChild(Bob,Ann)\nBoy(Bob)\n"
                                    "<- Child(u,Ann), not Boy(u)",
                                    "--max-steps 2000")),
                IsEmpty());
}

TEST(Negation, DoesNotUseWhatTheGoalAssumes) {
    const std::string text = "R <- P\nQ <- not R\n@prove P -> Q\n";
    EXPECT_EQ(verdictOf(text).status, Status::Theorem);
    EXPECT_EQ(verdictOf(text + "A, B <-").status, Status::Theorem);
    EXPECT_EQ(verdictOf(text, "--strategy prolog").status, Status::Theorem);
}

} // namespace konnex::test
