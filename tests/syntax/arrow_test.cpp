#include "tests/support/helpers.h"

namespace konnex::test {
namespace {

Strings read(const std::string& text) {
    return clausesOf(taskOf(text));
}

TEST(ArrowNotation, ReadsWhatAReaderOfTheBookWouldType) {
    const Task task = taskOf("@title Is anyone happy?\n@note One.\n@note Two, at 100%.\n"
                             "Playing(Bob), Working(Bob) <-   % alternatives\n\n"
                             "H1: Happy(x) ← Playing(x).\nEmploys(John,Bob)\n"
                             "Happy(x) <- Working(y),\n   % between\n   Employs(x,\n y)\n<- Happy(u)");
    EXPECT_THAT(clausesOf(task),
                ElementsAre("Playing(Bob), Working(Bob) <-", "Happy(x) <- Playing(x)", "Employs(John,Bob) <-",
                            "Happy(x) <- Working(y), Employs(x,y)", "<- Happy(u)"));
    EXPECT_EQ(task.title, "Is anyone happy?");
    EXPECT_THAT(task.notes, ElementsAre("One.", "Two, at 100%."));
    EXPECT_EQ(task.problem.clauses[1].label, "H1");
    EXPECT_EQ(task.problem.clauses[2].line, 7U);
}

TEST(ArrowNotation, TellsVariablesFromSymbols) {
    EXPECT_THAT(answersOf(verdictOf("@variables n\nP(a,b,c,d,e,f,g,h)\n<- P(u,x1,y₂,z',n,n2,_rest,_)")),
                ElementsAre("u = a, x1 = b, y2 = c, z' = d, n = e, n2 = f"));
    EXPECT_EQ(verdictOf("P(a,b)\n<- P(_,_)").status, Status::Unsatisfiable);
    for (const char* symbol : {"t", "X", "xs", "'x'", "ξ"})
        EXPECT_EQ(verdictOf("P(a)\n<- P(" + std::string(symbol) + ")").status, Status::Satisfiable) << symbol;
}

TEST(ArrowNotation, PrintsListsWithDotsAndQuotesWhereNeeded) {
    EXPECT_THAT(read("P([A,B], [x|y], [], [[1],2], A.B.nil)"),
                ElementsAre("P(A.B.nil,x.y,nil,(1.nil).2.nil,A.B.nil) <-"));
    EXPECT_THAT(read(R"('{'('x', 'it\'s so', 'plain', '1', Άλφα, 名前, ☺))"),
                ElementsAre(R"('{'('x','it\'s so',plain,'1',Άλφα,名前,☺) <-)"));
}

TEST(ArrowNotation, GroupsInfixSymbolsByPriority) {
    EXPECT_THAT(read("P(1+2*3, (1+2)*3, 1-(2-3), (1-2)-3, x mod 2, 3 - -1, x+1.nil)"),
                ElementsAre("P(1+2*3,(1+2)*3,1-(2-3),1-2-3,x mod 2,3 - -1,x+1.nil) <-"));
    EXPECT_THAT(read("@infix ⊆ likes\n@infix 300 &\nA ⊆ B & C, John likes x <- x ≤ 1, x <= 2, x ≥ 0"),
                ElementsAre("A ⊆ B & C, John likes x <- x =< 1, x =< 2, x >= 0"));
}

TEST(ArrowNotation, MergesIdenticalAtoms) {
    EXPECT_THAT(read("P(x), P(x) <- Q, Q"), ElementsAre("P(x) <- Q"));
}

TEST(ArrowNotation, TakesTheLastDenialOrTheOptionAsTheGoal) {
    const std::string text = "P(a)\nQ(b)\n<- R(x)\n<- P(y)\nR(c) <- S";
    EXPECT_THAT(answersOf(verdictOf(text)), ElementsAre("y = a"));
    EXPECT_THAT(clausesOf(taskOf(text, "--goal Q(z)")),
                ElementsAre("P(a) <-", "Q(b) <-", "<- R(x)", "<- Q(z)", "R(c) <- S"));
    EXPECT_THAT(answersOf(verdictOf("@control --goal \"P(x), P(y)\"\nP(a)")), ElementsAre("x = a, y = a"));
}

TEST(ArrowNotation, LetsTheCallerOverrideTheFilesControl) {
    const Task task = taskOf("@control --strategy top-down --purity=off % why\nP", "--strategy bottom-up");
    EXPECT_EQ(task.options.strategy, "bottom-up");
    EXPECT_FALSE(task.options.deletion.purity);
}

TEST(ArrowNotation, ErrorsNameThePlaceTheCauseAndTheMend) {
    EXPECT_EQ(errorsOf("P(a) <-\nQ(ξ <- P(x)\n"), "test.kx:2:5: error: expected ',' or ')', but found '<-'\n"
                                                  "    Q(ξ <- P(x)\n        ^\n"
                                                  "    A ')' is probably missing before this.\n");
    for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
             {"P(a\nQ(b)", "1:2: error: this bracket is never closed"},
             {"P(a,", "1:2: error: this bracket is never closed"},
             {"P(a))", "1:5: error: this bracket closes nothing"},
             {"P <- Q R", "1:8: error: expected a comma"},
             {"P <- Q,\n<- P", "1:7: error: no atom follows this comma"},
             {"P <- Q <- R", "1:8: error: a clause has only one arrow"},
             {"p :- q.", "1:3: error: ':-' is Prolog's arrow"},
             {"P <- x", "1:6: error: a variable cannot stand as an atom"},
             {"u(a)", "1:1: error: the variable u cannot take arguments"},
             {"part-of(a,b)", "1:1: error: an arithmetic expression cannot stand as an atom"},
             {"P('a)", "1:3: error: this quote is never closed"},
             {"P($)", "1:3: error: unexpected character '$'"},
             {"P(2x)", "1:3: error: a name cannot start with a digit"},
             {"a < b < c", "1:7: error: '<' cannot follow another relation"},
             {"@titel Oops", "1:1: error: there is no directive @titel"},
             {"\n@control --strategy sideways", "2:10: error: --strategy takes one of auto,"},
             {"@control --loops", "1:10: error: --loops needs a value"},
             {"P(" + repeated("f(", 5000), "error: this is nested more than 2000 deep"}})
        EXPECT_THAT(errorsOf(text), HasSubstr(message));
}

TEST(ArrowNotation, ReportsSeveralErrorsAtOnce) {
    EXPECT_THAT(errorsOf("P(\nQ(a) <- R S\nGood\nT)"),
                testing::AllOf(HasSubstr("test.kx:1:"), HasSubstr("test.kx:2:"), HasSubstr("test.kx:4:")));
}

TEST(Quotes, LoseNoBackslash) {
    for (const char* different : {R"(P('a\u000a'))"
                                  "\n<- P(au000a)",
                                  R"(P('a\nb'))"
                                  "\n<- P(anb)",
                                  R"(P('\u0000'))"
                                  "\n<- P('u0000')"})
        EXPECT_EQ(verdictOf(different).status, Status::Satisfiable) << different;
    EXPECT_THAT(clausesOf(taskOf(R"(P('caf\u00e9', 'a\u000a', 'a\nb', '\'\\'))")),
                ElementsAre(R"(P(café,'a\u000a','a\\nb','\'\\') <-)"));
}

} // namespace
} // namespace konnex::test
