#include "core/explain/narration/questions.h"
#include "core/session/saved_session.h"
#include "tests/support/helpers.h"

namespace konnex::test {
namespace {

std::string faultOfLine(Session& session, const std::string& line) {
    return session.enter(line).value_or(Refusal{}).why;
}

TEST(Predictions, AreTakenAsCoursesWriteThem) {
    for (const std::string sheet : {"P(x, f(y))\n¬P(a, z)\n@exercise predict unifier",
                                    "P(x, f(y)) <-\n<- P(a, z)\n@exercise predict unifier"}) {
        for (const std::string typed : {"{x/a, z/f(y)}", "[a/x, f(y)/z]", "{a/x, f(y)/z}", "x ↦ a, z ↦ f(y)",
                                        "[x := a; z := f(y)]", "θ = {x/a, z/f(y)}"}) {
            Session session(taskOf(sheet));
            EXPECT_THAT(refusalOf(session, "predict 1.1 2.1 {x/b, z/f(y)}"), HasSubstr("not a unifier"));
            EXPECT_THAT(refusalOf(session, "predict 1.1 2.1 x is a"), HasSubstr("cannot be read"));
            run(session, "set display disjunction");
            EXPECT_FALSE(session.execute(command::Predict{{ClauseId{1}, 0}, {ClauseId{2}, 0}, typed}))
                << typed;
            EXPECT_EQ(session.help().wrongPredictions, 1);
        }
    }
    for (const std::string typed :
         {"¬R(a) ∨ Q(a)", "{Q(a), ~R(a)}", "Q(a) | -R(a)", "Q(a), ¬R(a)", "Q(a) <- R(a)"}) {
        Session session(taskOf("P(a)\n¬P(x) ∨ ¬R(x) ∨ Q(x)\nR(a)\n¬Q(a)\n@exercise predict resolvent"));
        EXPECT_THAT(refusalOf(session, "predict 1.1 2.2 Q(a)"),
                    HasSubstr("too few negative literals with R"));
        EXPECT_THAT(refusalOf(session, "predict 1.1 2.2 QvR"), HasSubstr("cannot be read"));
        run(session, "predict 1.1 2.2 " + typed);
    }
}

TEST(Predictions, AreRightUnderAnyRenaming) {
    const auto refusalOfUnifier = [](const std::string& typed) {
        Session session(taskOf("P(x, a) ∨ Q(x)\n¬P(b, x)\n¬Q(b)\n@exercise predict unifier"));
        return session.execute(command::Predict{{ClauseId{1}, 0}, {ClauseId{2}, 0}, typed})
            .value_or(Refusal{})
            .why;
    };
    for (const std::string typed : {"{x/b, x1/a}", "{x1/b, x/a}", "{x/b, y/a}", "{x'/b, x/a}"})
        EXPECT_EQ(refusalOfUnifier(typed), "") << typed;
    EXPECT_NE(refusalOfUnifier("{x/b, y/b}"), "");
}

TEST(Predictions, AreReadInTheHabitsOfTheSheet) {
    Session session(taskOf("∀x (Fx → Gx)\n∀x (Gx → Hx)\nFa\n⊢ Ha\n@exercise predict resolvent"));
    run(session, "predict 1.1 2.2 ¬Fx ∨ Hx");
    Session model(taskOf("∃x D(x) ⊢ ∀x D(x)\n@exercise countermodel"));
    EXPECT_EQ(faultOfLine(model, "D = {1, 2}; D = {1}"), "");
    Session other(taskOf("P(a) ⊢ ∀x P(x)\n@exercise countermodel"));
    EXPECT_EQ(faultOfLine(other, "D = {1, 2}; I(P) = {1}; I(a) = 1"), "");
    Session clauses(taskOf("∀x ∃y (P(x) → R(x,y))\n@exercise clauses"));
    EXPECT_EQ(faultOfLine(clauses, "¬P(X) ∨ R(X,f(X))"), "");
}

TEST(Peeks, CountAsHintsEvenWhenUndoneButNotOnceItIsSolved) {
    Session session(taskOf("P ∨ Q\n¬P\n¬Q\n@exercise"));
    run(session, "auto 1; auto 1; goto 0");
    EXPECT_EQ(session.help().hints, 1);
    run(session, "resolve 1.1 2.1; resolve 3.1 4.1; goto 0; auto");
    EXPECT_EQ(session.help().hints, 1);
}

TEST(Authors, AreWarnedOfATaskThatCannotBeMet) {
    const auto warningFor = [](const std::string& text) {
        const OpenedSession opened = startSession(Source("a.txt", text), {});
        return opened.session->task().warnings.empty() ? ""
                                                       : describe(opened.session->task().warnings.back());
    };
    EXPECT_THAT(
        warningFor("P ∨ Q\n¬P\n¬Q\n@exercise within 1"),
        HasSubstr(
            "a.txt:4:1: warning: this exercise cannot be solved: the shortest refutation takes 2 steps"));
    EXPECT_THAT(warningFor("P ∨ Q\n¬P\n@exercise"), HasSubstr("no refutation"));
    EXPECT_THAT(warningFor("P ∧ Q ⊢ P\n@exercise countermodel"), HasSubstr("no such model"));
    EXPECT_THAT(warningFor("P ∨ Q\n@exercise clauses"), HasSubstr("clauses already"));
    EXPECT_EQ(warningFor("P ∨ Q\n¬P\n¬Q\n@exercise within 2"), "");
    EXPECT_THAT(errorsOf("P ∨ Q\n@exercise clauses within 2"), HasSubstr("no other rule"));
}

TEST(ConversionExercises, JudgeEachLineAndKeepTheClausesOutOfSight) {
    Session session(taskOf("∀x (L(x) → ∃y (K(y) ∧ O(y, x)))\n⊢ ∀z K(z) ∨ L(c)\n@exercise clauses"));
    EXPECT_THAT(snapshotOf(session).graph.clauses, IsEmpty());
    EXPECT_THAT(refusalOf(session, "auto"), HasSubstr("first convert"));
    EXPECT_THAT(hintFor(session, 1).text, HasSubstr("implications"));
    EXPECT_THAT(faultOfLine(session, "∀x (L(x) ∨ ∃y (K(y) ∧ O(y, x)))"), HasSubstr("loses something"));
    EXPECT_THAT(faultOfLine(session, "∀x (¬L(x) ∨ ∀y (K(y) ∧ O(y, x)))"), HasSubstr("says too much"));
    EXPECT_THAT(faultOfLine(session, "∀x (¬L(x) ∨"), HasSubstr("cannot be read"));
    EXPECT_EQ(faultOfLine(session, "∀x (¬L(x) ∨ ∃y (K(y) ∧ O(y, x)))"), "");
    EXPECT_THAT(faultOfLine(session, "¬L(x) ∨ (K(k) ∧ O(k, x))"), HasSubstr("whose arguments"));
    EXPECT_THAT(faultOfLine(session, "¬L(x) ∨ (K(c) ∧ O(c, x))"), HasSubstr("in use already"));
    EXPECT_EQ(faultOfLine(session, "¬L(x) ∨ (K(sk1(x)) ∧ O(sk1(x), x))"), "");
    EXPECT_EQ(faultOfLine(session, "{{¬L(x), K(sk1(x))}, {¬L(u), O(sk1(u), u)}}"), "");
    EXPECT_FALSE(reportOnExercise(session).value().solved);
    EXPECT_EQ(faultOfLine(session, "¬K(d); ¬L(c)"), "");
    const OpenedSession again = openSession(Source("a.kxs", writeSession(session)));
    EXPECT_EQ(reportOnExercise(*again.session).value().standing, "Solved in 4 lines.");
    EXPECT_EQ(again.session->help().wrongPredictions, 4);
    EXPECT_THAT(snapshotOf(*again.session).graph.clauses, Not(IsEmpty()));
}

TEST(ConversionExercises, TakeAnySoundSkolemFormAndNoOther) {
    const std::string sheet = "∀x ∀y ∃z ∃w (P(x, z) ∧ Q(y, w))\n@exercise clauses";
    for (const auto& [line, isRight] :
         std::vector<std::pair<std::string, bool>>{{"P(x, f(x)); Q(y, g(y))", true},
                                                   {"P(x, f(x,y)); Q(y, g(y,x))", true},
                                                   {"P(x, f(x)); Q(y, f(y))", false},
                                                   {"P(x, f(y)); Q(y, g(y))", false},
                                                   {"P(x, f(x))", false}}) {
        Session session(taskOf(sheet));
        EXPECT_EQ(faultOfLine(session, line).empty(), isRight) << line;
    }
}

TEST(ConversionExercises, TakeAWitnessThatDependsOnAnother) {
    Session session(taskOf("∀x ∃y (L(x,y) ∧ ∃z K(y,z))\n@exercise skolem"));
    EXPECT_THAT(faultOfLine(session, "L(x,f(x)) ∧ K(f(x),f(f(x)))"), HasSubstr("says too much"));
    EXPECT_EQ(faultOfLine(session, "∀x (L(x,f(x)) ∧ K(f(x),g(f(x))))"), "");
}

TEST(Exercises, AWrongUnifierOfThreeAtomsIsShownOnTheAtomsThemselves) {
    Session session(taskOf("@exercise unify\nP(x, y), P(f(u), y), P(x, z)"));
    EXPECT_THAT(faultOfLine(session, "{x/f(u)}"), HasSubstr("it gives P(f(u),y) and P(f(u),z)"));
    EXPECT_THAT(faultOfLine(session, "{x/f(u), y/u, z/u}"), HasSubstr("general: P(f(u),u) says more"));
}

TEST(Exercises, CanBeWrittenAsProlog) {
    Session tree(taskOf("@title Members\n@exercise tree predict resolvent\nmem(X,[X|_]).\nmem(X,[_|T]) :- "
                        "mem(X,T).\n?- mem(X,[a]).",
                        "", "a.txt"));
    run(tree, "predict 3.1 2.1 <- mem(Y,[])");
    EXPECT_FALSE(reportOnExercise(tree).value().solved);
    run(tree, "predict 3.1 1.1 []");
    EXPECT_TRUE(reportOnExercise(*openSession({"a.kxs", writeSession(tree)}).session).value().solved);
    Session rounds(taskOf("@exercise rounds\nedge(a,[b]).\npath(X,Y) :- edge(X,Y).", "", "a.pl"));
    EXPECT_EQ(faultOfLine(rounds, "path(a, [b])."), "");
    Session unifier(taskOf("@exercise unify\np(X,[X|T]) = p(a,[Y,b])"));
    EXPECT_THAT(faultOfLine(unifier, "not unifiable (occurs check)"), HasSubstr("there is a unifier"));
    EXPECT_EQ(faultOfLine(unifier, "X = a, Y = a, T = [b]."), "");
}

TEST(CountermodelExercises, TestTheSentencesAsTheyWereWritten) {
    Session session(taskOf("∀x ∃y R(x, y)\nf(a) ≠ a\n⊢ ∃y ∀x R(x, y)\n@exercise countermodel"));
    const std::string terms = "D = {1, 2}; a = 1; f(1) = 2; f(2) = 2; ";
    for (const auto& [model, reason] : std::vector<std::pair<std::string, std::string>>{
             {terms + "R = {(1,2)}", "the premise ∀x ∃y R(x,y) is false"},
             {terms + "R(1,2), R(2,2)", "the conclusion"},
             {terms + "R = {(1,3)}", "not in the domain"},
             {terms + "S = {1}", "no predicate 'S'"},
             {terms + "a = 2", "two values"},
             {"D = {1, 2}; a = 1; f(1) = 2", "what f(2) is"},
             {"D = {1}; a = 1; f(1) = 1; R(1,1)", "is false"}})
        EXPECT_THAT(faultOfLine(session, model), HasSubstr(reason));
    EXPECT_EQ(session.help().wrongPredictions, 3);
    EXPECT_THAT(hintFor(session, 2).text, HasSubstr("2 individuals"));
    EXPECT_EQ(faultOfLine(session, terms + "R^I = {(1,2), <2,1>}"), "");
    EXPECT_TRUE(reportOnExercise(session).value().solved);
}

} // namespace

} // namespace konnex::test
