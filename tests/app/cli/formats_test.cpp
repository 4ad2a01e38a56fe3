#include "tests/support/helpers.h"

#include <nlohmann/json.hpp>

namespace konnex::test {
namespace {

TEST(Szs, GivesAnswersAsTuplesInAscii) {
    EXPECT_THAT(
        shell("konnex prove -", "fof(a, axiom, p(a,b) | p(c,d)). fof(g, conjecture, ?[X,Y]: p(X,Y)).").out,
        testing::ContainsRegex(
            "% SZS answers Tuple \\[\\(\\[[ac],[bd]\\]\\|\\[[ac],[bd]\\]\\)\\|_\\] for stdin"));
    EXPECT_THAT(shell("konnex prove -", "fof(a, axiom, p('café')). fof(g, conjecture, ?[X]: p(X)).").out,
                HasSubstr("% SZS answers Tuple [['caf_u00E9']|_] for stdin"));
}

TEST(Szs, GivesAModelThatSatisfiesItsProblem) {
    const std::string problem =
        "fof(a, axiom, ![X]: (p(X) <=> ~p(f(X)))).\nfof(b, axiom, p(\"e2\") & ![X]: r(X, f(X))).\n"
        "fof(c, axiom, ![X,Y,Z]: ((r(X,Y) & r(Y,Z)) => r(X,Z))).\n";
    const std::string out = shell("konnex prove -", problem).out;
    ASSERT_THAT(out, HasSubstr("% SZS output start FiniteModel for stdin\nfof(domain, fi_domain"));
    EXPECT_EQ(verdictOf(out, "", "model.p").status, Status::Satisfiable);
    EXPECT_EQ(verdictOf(out + "fof(g, conjecture, ![X]: ((p(X) <=> ~p(f(X))) & r(X, f(X)))).", "", "model.p")
                  .status,
              Status::Theorem);
}

TEST(Szs, NamesWhatIsWrongWithTheInput) {
    for (const auto& [text, status] : {std::pair{"fof(a, axiom, p", "SyntaxError"},
                                       {"include('nowhere.ax').", "InputError"},
                                       {"tff(a, axiom, ![X: $int]: p(X)).", "Inappropriate"},
                                       {"thf(a, axiom, p).", "Inappropriate"}}) {
        const Finished plain = shell("konnex prove -", text);
        EXPECT_EQ(plain.status, 2);
        EXPECT_EQ(plain.out, std::string("% SZS status ") + status + " for stdin\n");
        const nlohmann::json object = nlohmann::json::parse(shell("konnex prove --json -", text).out);
        EXPECT_EQ(object["status"], status);
        EXPECT_EQ(object["errors"][0]["line"], 1);
    }
}

TEST(Szs, IsPrintedWhenTheSystemEndsTheSearch) {
    for (const auto& [signal, status] : {std::pair{"TERM", "GaveUp"}, {"XCPU", "Timeout"}})
        EXPECT_THAT(shell(std::string("timeout -s ") + signal + " 2 konnex prove --format prolog -",
                          "?- repeat, fail.")
                        .out,
                    HasSubstr(std::string("% SZS status ") + status));
}

TEST(Dimacs, GetsItsAssignmentAndTheLinesThatScriptsExpect) {
    const std::string satisfiable = "p cnf 3 2\n1 2 0\n-1 0\n0\n";
    const Finished plain = shell("konnex prove -", satisfiable);
    EXPECT_THAT(plain.out, HasSubstr("\n-1 2 -3 0\n% SZS status Satisfiable"));
    EXPECT_THAT(plain.err, HasSubstr("4:1: warning: this 0 comes after all the clauses"));
    const Finished yes = shell("konnex prove --sat-output -", satisfiable);
    EXPECT_EQ(yes.status, 10);
    EXPECT_THAT(yes.out, testing::EndsWith("\ns SATISFIABLE\nv -1 2 -3 0\n"));
    const Finished no = shell("konnex prove --sat-output -", "p cnf 1 2\n1 0\n0\n");
    EXPECT_EQ(no.status, 20);
    EXPECT_THAT(no.out, testing::EndsWith("\ns UNSATISFIABLE\n"));
    EXPECT_EQ(shell("konnex prove --sat-output -", "P <-").status, 2);
}

TEST(Szs, KeepsAnEscapeApartFromANameThatLooksLikeIt) {
    EXPECT_THAT(
        shell("konnex prove -", "fof(a, axiom, p('é','_u00E9')). fof(g, conjecture, ?[X,Y]: p(X,Y)).").out,
        HasSubstr("[['_uu00E9','_u00E9']|_]"));
}

TEST(Dimacs, EveryStrategyGivesAnAssignment) {
    for (const std::string strategy : {"auto", "ordered", "simplest", "top-down"})
        EXPECT_THAT(
            shell("konnex prove - --sat-output --strategy " + strategy, "p cnf 2 2\n2 -1 0\n1 0\n").out,
            HasSubstr("s SATISFIABLE\nv 1 2 0\n"))
            << strategy;
}

TEST(Dimacs, SaysWhatItPassesOver) {
    EXPECT_THAT(shell("konnex prove -", "p cnf 1 1\n1 0\n%\n-1 0\n").err,
                HasSubstr(":3:1: warning: a line that starts with %"));
    EXPECT_EQ(shell("konnex prove -", "p cnf 1 1\n1 0\n%\n0\n\n").err, "");
    EXPECT_THAT(errorsOf("p cnf 1 1\n1 0\n-1", "a.cnf"),
                HasSubstr(":3:1: error: this clause does not end with 0"));
}

} // namespace
} // namespace konnex::test
