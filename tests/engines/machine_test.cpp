#include "core/session/saved_session.h"
#include "tests/support/helpers.h"
#include "tests/support/random_sets.h"

namespace konnex::test {
namespace {

Verdict ofProlog(const std::string& text, const std::string& options = "") {
    return verdictOf(text, options, "test.pl");
}

TEST(PrologMachine, ChecksOccursUnlessToldNotTo) {
    for (const char* text : {"?- X = f(X).", "p(X, f(g(X))).\n?- p(_Y, _Y).", "p([X|X], X).\n?- p(_Y, _Y).",
                             "?- f(_X, _Y) = f(g(_Y), g(_X))."}) {
        EXPECT_EQ(ofProlog(text).status, Status::Satisfiable) << text;
        EXPECT_NE(ofProlog(text, "--occurs-check off").status, Status::Satisfiable) << text;
    }
    EXPECT_EQ(ofProlog("?- X = f(X).", "--occurs-check off").sentence,
              "Unknown: an answer is an infinite term.");
}

TEST(PrologMachine, NamesAnUnknownPredicateAndReachesNoFile) {
    EXPECT_EQ(ofProlog("p :- q(1).\n?- p.").sentence,
              "Unknown: there is no predicate q/1. That was while the clause at line 1 was running.");
    for (const char* goal : {"open(f, read, _)", "shell(ls)", "consult(f)", "see(f)",
                             "catch(tell(f), _, true)", "[f]", "use_module(f)"})
        EXPECT_THAT(ofProlog(std::string("?- true, ") + goal + ".").sentence,
                    HasSubstr("which a program cannot do in Konnex"))
            << goal;
    for (const char* goal : {"'$cut'(0)", "call('$bag', 9, x)", "system:'$cut'(0)", "call('@'('$cut'(0)))"})
        EXPECT_THAT(ofProlog(std::string("?- ") + goal + ".").sentence, HasSubstr("there is no predicate"))
            << goal;
    EXPECT_THAT(errorsOf("@control --input /etc/hostname\nP"), HasSubstr("only on the command line"));
}

TEST(PrologMachine, RunsEarlierQueriesFirst) {
    EXPECT_THAT(answersOf(ofProlog(":- mode p(+).\n?- assertz(p(1)).\n?- p(X).")), ElementsAre("X = 1"));
    const Verdict verdict = ofProlog("?- op(700, xfx, is_a).\n?- nothing.\na is_a b.\n?- X is_a b.");
    EXPECT_THAT(answersOf(verdict), ElementsAre("X = a"));
    EXPECT_THAT(verdict.sentence,
                HasSubstr("The query at line 2 was cut short: there is no predicate nothing/0"));
}

TEST(PrologMachine, ReclaimsMemoryInALongRunAndEndsARunawayRecursion) {
    const std::string loop =
        "loop(0) :- !.\nloop(N) :- length(_, 50), M is N - 1, loop(M).\n?- loop(300000).";
    // AddressSanitizer would otherwise hold on to what is freed.
    EXPECT_THAT(shell("ASAN_OPTIONS=quarantine_size_mb=1 konnex prove --format prolog --time-limit 600 "
                      "--memory-limit 100 -",
                      loop)
                    .out,
                HasSubstr("Yes"));
    EXPECT_THAT(shell("konnex prove --format prolog --time-limit 600 --memory-limit 200 -",
                      "p(X) :- p(s(X)), q.\nq.\n?- p(0).")
                    .out,
                HasSubstr("the memory limit was reached, perhaps by a runaway recursion of p/1"));
}

TEST(PrologMachine, ReadsStandardInputOrTheNamedFile) {
    Scratch scratch;
    const std::string program = scratch.write("echo.pl", "?- read(X), write(got(X)).");
    EXPECT_THAT(shell("konnex prove " + program, "a(1).\n").out, testing::StartsWith("got(a(1))\nYes"));
    EXPECT_THAT(shell("konnex prove --json " + program + " --input " + scratch.write("in", "b.")).out,
                HasSubstr(R"x("output":"got(b)")x"));
}

TEST(PrologMachine, SaysWhichClauseKeepsAProgramOutOfTheGraph) {
    const std::string text = "q.\np :- q, !.\n?- p.";
    EXPECT_THAT(shell("konnex prove --format prolog --strategy top-down -", text).err,
                HasSubstr("2:9: error: the program is not pure: this clause has a cut"));
    Session session(taskOf(text, "", "test.pl"));
    EXPECT_THAT(refusalOf(session, "set strategy bottom-up"),
                HasSubstr("at line 2, the program is not pure"));
}

TEST(PureProlog, LeavesArithmeticUndecidedWhereTheGraphWouldDiffer) {
    const std::string program = "value(E, V) :- V is E.\n?- ";
    for (const char* strategy : {"top-down", "bottom-up", "ordered", "operators", "simplest"}) {
        const std::string options = std::string("--strategy ") + strategy;
        for (const char* goal : {"value(7/2, V).", "value(2**3, V).", "\\+ value(1//0, 1)."})
            EXPECT_EQ(ofProlog(program + goal, options).status, Status::GaveUp) << goal << options;
    }
    EXPECT_THAT(answersOf(ofProlog(program + "value(7//2, V).", "--strategy top-down")),
                ElementsAre("V = 3"));
}

TEST(PureProlog, TakesOnlyTheLastQueryAsADenial) {
    const std::string text = "p(a).\nq(b).\n?- p(X).\n?- q(a).";
    EXPECT_EQ(ofProlog(text, "--strategy top-down").status, Status::Satisfiable);
    EXPECT_THAT(answersOf(ofProlog(text, "--strategy top-down --goal q(X)")), ElementsAre("X = b"));
    EXPECT_THAT(shell("konnex convert --to prolog -", "P\n<- P\n<- Q").err, HasSubstr("Prolog has one goal"));
}

TEST(Playback, ShowsTheRulesOfAGrammar) {
    Session session(taskOf("s --> [a], !.\n?- phrase(s, [a]).", "", "test.pl"));
    run(session, "auto 1");
    EXPECT_EQ(snapshotOf(session).space.nodes.back().selected, "s([a],[])");
}

TEST(PrologMachine, KeepsTheMeaningOfPrimitivesInArrowNotation) {
    EXPECT_THAT(answersOf(verdictOf("<- Plus(x,y,1), not x = y", "--strategy prolog --answers all")),
                ElementsAre("x = 0, y = 1", "x = 1, y = 0"));
    EXPECT_EQ(verdictOf("<- x < 1", "--strategy prolog").status, Status::GaveUp);
    EXPECT_EQ(verdictOf("<- write(A)", "--strategy prolog").status, Status::Satisfiable);
}

TEST(CompiledStrategies, GiveOnlyTrueAnswersAndAllOfThemWhenExhausted) {
    std::mt19937 random(9);
    int exhausted = 0;
    for (int i = 0; i < 600 && !HasFailure(); ++i) {
        const RandomSet program = randomProgram(random);
        SCOPED_TRACE(arrowTextOf(program));
        const Verdict verdict =
            verdictOf(arrowTextOf(program), std::string("--answers all --max-steps 300 --strategy ") +
                                                (i % 2 == 0 ? "prolog" : "operators"));
        const std::set<std::string> expected = answersByBruteForce(program);
        EXPECT_THAT(answersOf(verdict), testing::IsSubsetOf(expected));
        EXPECT_TRUE(!verdict.exhausted || verdict.answers.size() == expected.size());
        exhausted += verdict.exhausted ? 1 : 0;
    }
    EXPECT_GT(exhausted, 150);
}

TEST(Operators, AnswerNegativeQuestionsTruly) {
    std::mt19937 random(10);
    int refuted = 0;
    for (int i = 0; i < 500 && !HasFailure(); ++i) {
        const RandomSet set = randomSet(random, i % 2 == 0, true);
        Task task = taskOf(arrowTextOf(set), "--strategy operators --max-steps 300");
        const std::size_t goal = below(random, task.problem.clauses.size());
        for (InputClause& input : task.problem.clauses) {
            Clause clause = *input.clause;
            clause.fromGoal = numberOf(clause.id) == goal + 1;
            input.clause = std::make_shared<const Clause>(clause);
        }
        const Verdict verdict = prove(task).verdict;
        EXPECT_FALSE(isSatisfiable(set) ? isRefuted(verdict.status) : isConsistent(verdict.status))
            << arrowTextOf(set);
        EXPECT_THAT(verdict.sentence, Not(HasSubstr("fault in Konnex")));
        refuted += isRefuted(verdict.status) ? 1 : 0;
    }
    EXPECT_GT(refuted, 50);
}

TEST(Operators, ALookUpThatPassesOverARuleShowsNoConsistency) {
    EXPECT_EQ(verdictOf("P <- Q?\nQ <- R\nR\n<- P", "--strategy operators").status, Status::GaveUp);
}

TEST(Operators, AreListedWithOneRemainderProcedureForEachControlledCall) {
    EXPECT_THAT(shell("konnex compile -", "R(x,y) <- P(x,y)!, Q(x,y)!\n<- R(A,u)").out,
                HasSubstr(R"(On an open sub-question R(known,?), by clause 1, use
  lambda (x)
    return the sub-question P(x,y), with the remainder procedure
      lambda (y)
        return the sub-question Q(x,y), with the remainder procedure
          lambda ()
            return the answer y
)"));
}

TEST(Playback, ShowsWhatACutPrunedAndFoldsTheLibrary) {
    Session session(taskOf("p(X) :- member(X, [1,2]), !.\np(3).\n?- p(X).", "", "test.pl"));
    run(session, "auto");
    const Space space = snapshotOf(session).space;
    Strings pruned;
    for (const SpaceArc& arc : space.arcs)
        if (space.nodes[arc.to].state == SpaceNode::State::Repeat)
            pruned.push_back(arc.rule);
    EXPECT_THAT(pruned, ElementsAre("more", "line 2"));
    EXPECT_EQ(space.nodes.size(), 6U);
}

TEST(Playback, GoesBackAndForthAndIsSaved) {
    Session session(taskOf("p(1).\np(2).\n?- p(X), write(X).", "", "test.pl"));
    run(session, "auto; set answers all; auto");
    EXPECT_EQ(session.verdict().output, "12");
    run(session, "goto 2");
    EXPECT_EQ(session.verdict().output, "1");
    const OpenedSession opened = openSession(Source("saved.kxs", writeSession(session)));
    EXPECT_THAT(answersOf(opened.session->verdict()), ElementsAre("X = 1"));
}

TEST(Playback, APureProgramCanStillBeResolvedByHand) {
    Session session(taskOf("p(1).\n?- p(X).", "", "test.pl"));
    run(session, "resolve 1.1 2.1");
    EXPECT_THAT(answersOf(session.verdict()), ElementsAre("X = 1"));
}

TEST(Playback, ShowsTheQueuesAndTheChainOfClosures) {
    Session session(taskOf("R(x,z) <- R(x,y)?, R(y,z)\nR(A,B)\n<- R(A,C)", "--strategy operators"));
    run(session, "auto 1");
    Strings lines;
    for (const StoryLine& line : snapshotOf(session).machine)
        lines.push_back(line.text);
    EXPECT_THAT(lines,
                ElementsAre("The queues:", "R(known,known)   holds R(B,C)",
                            "The chain of closures of R(B,C):", "1. On an answer to R(B,C): answer R(A,C)",
                            "2. On an answer to R(A,C): answer the goal"));
}

} // namespace

TEST(PrologMachine, DoesNotBlameTheAssumptionsForWhatTheGoalAssumes) {
    EXPECT_EQ(verdictOf("@assume ~P\n@prove ~P", "--strategy prolog").status, Status::Theorem);
}

TEST(PrologMachine, GivesNoAnswerThatAnAssumptionOfTheGoalCouldChange) {
    for (const char* text :
         {"S <- P(A)\n@prove exists u (P(u) -> S)", "Q(A) <- P(B)\n@prove exists u (P(u) -> Q(u))"}) {
        const Verdict verdict = verdictOf(text, "--strategy prolog --answers all");
        EXPECT_EQ(verdict.status, Status::Theorem) << text;
        EXPECT_THAT(verdict.answers, IsEmpty()) << text;
    }
    EXPECT_THAT(answersOf(verdictOf("Q(A) <- P\n@prove exists u (P -> Q(u))", "--strategy prolog")),
                ElementsAre("u = A"));
}

TEST(PrologMachine, NegatesATableOnlyWhenItIsComplete) {
    for (const std::string negation : {"\\+ w(Y)", "not(w(Y))", "G = (\\+ w(Y)), call(G)"}) {
        const auto game = [&](const std::string& rest) {
            return verdictOf(":- table w/1, r/2.\nr(X,Y) :- r(X,Z), m(Z,Y).\nr(X,Y) :- m(X,Y).\n"
                             "w(X) :- r(X,_), m(X,Y), " +
                                 negation + ".\nm(a,b). m(b,c).\n" + rest,
                             "", "game.pl");
        };
        EXPECT_THAT(answersOf(game("?- w(X).")), ElementsAre("X = b"));
        EXPECT_EQ(game("?- \\+ r(c,a).").status, Status::Unsatisfiable);
        EXPECT_THAT(game("m(b,a).\n?- w(b), w(a).").sentence, HasSubstr("depends on itself"));
    }
}

TEST(PureProlog, IsNotWhatDeclaresOrCallsAPrimitiveOfLogic) {
    for (const char* text : {":- dynamic not/1, p/0.\n?- \\+ p.", ":- dynamic 'Diff'/2.\n?- dif(a,b).",
                             "?- 'Diff'(a,b).", "?- 'Plus'(1,2,X)."})
        EXPECT_THAT(shell("konnex prove --format prolog --strategy top-down -", text).err,
                    HasSubstr("not pure"))
            << text;
}

} // namespace konnex::test
