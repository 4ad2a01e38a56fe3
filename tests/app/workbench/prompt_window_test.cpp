#include "tests/app/workbench/window_fixture.h"

#include <QLineEdit>

namespace konnex::test {

namespace {

class PromptWindow : public Window {
protected:
    void openProgram(const std::string& text) {
        window.openFile(QString::fromStdString(scratch.write("course.pl", text)));
    }
    QLineEdit& line() { return part<QLineEdit>("query"); }
    void type(const char* text) {
        QTest::keyClicks(&line(), text);
        QTest::keyClick(&line(), Qt::Key_Return);
    }
    void ask(const char* query) {
        type(query);
        settle();
    }
    std::string transcript() { return part<views::PromptPanel>("promptPanel").transcript().toStdString(); }
    bool waitFor(const char* hint) {
        return QTest::qWaitFor([&] { return line().placeholderText().contains(hint); }, 60'000);
    }
};

TEST_F(PromptWindow, AnswersQueriesAndGrowsTheirTrees) {
    openProgram("p(1).\np(2) :- write(two).\n");
    settle();
    ask("p(X).");
    EXPECT_EQ(snapshot().answerCount, 1U);
    EXPECT_TRUE(space().isVisible());
    QTest::keyClick(&line(), ';');
    settle();
    EXPECT_EQ(transcript(), "?- p(X).\nX = 1 ;\ntwo\nX = 2.\n");
    EXPECT_EQ(snapshot().answerCount, 2U);
    EXPECT_THAT(textOfLabel("graphNote"), HasSubstr("built-ins as primitives"));
    QTest::keyClick(&line(), Qt::Key_Up);
    EXPECT_EQ(line().text(), "p(X).");
}

TEST_F(PromptWindow, ReadsInPlaceAndStopsADirectiveThatNeverEnds) {
    openProgram(":- write(looping), nl, repeat, fail.\nhello :- write('Name? '), read(N), write(N).\n");
    ASSERT_TRUE(waitFor("Running"));
    // An earlier Escape would stop the reading of the program, and not its directive.
    ASSERT_TRUE(QTest::qWaitFor([&] { return transcript().find("looping") != std::string::npos; }, 20'000));
    QTest::keyClick(&line(), Qt::Key_Escape);
    settle();
    EXPECT_THAT(transcript(), HasSubstr("The directive at line 1 was ended"));
    type("hello");
    ASSERT_TRUE(waitFor("The program reads"));
    ask("ann.");
    EXPECT_THAT(transcript(), testing::EndsWith("?- hello\nName? ann.\nann\ntrue.\n"));
    EXPECT_EQ(snapshot().verdict.output, "Name? ann");
}

TEST_F(PromptWindow, StepsWithTheGoalMarkedAndSaysWhyItFailed) {
    openProgram("% é\np(X) :- q(X), r(X).\nq(X) :- s(X).\ns(1).\nr(2).\n");
    settle();
    ask("p(A)");
    press("whyFailed");
    EXPECT_THAT(story(), HasSubstr("Line 5, r(2): 1 is not 2."));
    EXPECT_EQ(editor().markedGoal(), "r(X)");
    press("start");
    press("step");
    EXPECT_EQ(editor().markedGoal(), "q(X)");
    press("stepOver");
    EXPECT_EQ(editor().markedGoal(), "r(X)");
    EXPECT_THAT(story(), HasSubstr("X = 1"));
}

TEST_F(PromptWindow, LoadsAnEditedProgramAgain) {
    openProgram("p(1).\n");
    settle();
    ask("p(X)");
    editor().setPlainText("p(2).\n");
    ask("p(X)");
    EXPECT_THAT(transcript(), testing::EndsWith("The program has changed, and is loaded again.\nX = 2.\n"));
    EXPECT_THAT(answersOf(snapshot().verdict), ElementsAre("X = 2"));
}

} // namespace

} // namespace konnex::test
