#include "tests/app/workbench/window_fixture.h"

#include <QAction>
#include <QLabel>
#include <QMenuBar>
#include <QSlider>
#include <QTest>

namespace konnex::test {
namespace {

class Comparing : public Window {
protected:
    workbench::ComparePanel& panel() { return part<workbench::ComparePanel>("comparison"); }
    std::pair<std::size_t, std::size_t> positions() {
        return {panel().sides()[0]->snapshot()->position, panel().sides()[1]->snapshot()->position};
    }
    std::string score(std::size_t side) {
        return panel().sides().at(side)->heading().findChild<QLabel*>("score")->text().toStdString();
    }
    void turnTo(const std::string& picture) {
        panel().showPicture(picture);
        settle();
    }
    using Positions = std::pair<std::size_t, std::size_t>;
};

TEST_F(Comparing, TheWindowsOwnButtonsStepBothSidesAndLeaveTheUsersStepsAlone) {
    openSample("horn/fallible-greek.kx");
    press("step");
    press("compare");
    turnTo("spaces");
    EXPECT_FALSE(graph().isVisible());
    for (std::size_t step = 0; step <= 5; ++step) {
        const std::size_t taken = std::min<std::size_t>(step, 3);
        EXPECT_EQ(positions(), Positions(taken, taken));
        press("step");
    }
    EXPECT_EQ(score(0), "3 steps: 3 in the proof, 0 wasted");
    EXPECT_EQ(score(1), "3 steps: 2 in the proof, 1 wasted");
    EXPECT_FALSE(part<QAction>("step").isEnabled());
    EXPECT_EQ(panel().sides()[0]->findChild<views::SpaceView*>("side-space")->scale(),
              panel().sides()[1]->findChild<views::SpaceView*>("side-space")->scale());
    press("undo");
    EXPECT_EQ(positions(), Positions(2, 2));
    part<QSlider>("timeline").setValue(1);
    settle();
    EXPECT_EQ(positions(), Positions(1, 1));
    EXPECT_THAT(panel().sides()[1]->findChild<QTextEdit*>("side-story")->toPlainText().toStdString(),
                HasSubstr("Step 1, rounds"));
    EXPECT_THAT(panel().listing().model()->index(0, 0).data().toString().toStdString(),
                testing::StartsWith("1. "));
    press("stepByStep");
    EXPECT_TRUE(graph().isVisible());
    EXPECT_EQ(snapshot().position, 1);
    EXPECT_EQ(part<QSlider>("timeline").maximum(), 1);
}

TEST_F(Comparing, OneSliderMovesBothFrontiersOfTheMeeting) {
    openSample("search/path-finding.kx");
    press("compare");
    EXPECT_EQ(part<QSlider>("timeline").maximum(), 9);
    const views::MeetingScene& scene = panel().meeting().scene();
    ASSERT_TRUE(scene.isWhole());
    const auto town = std::ranges::find(scene.boxes, "Go(D)", [](const auto& box) { return box.atom->text; });
    press("end");
    QTest::mouseClick(&panel().meeting(), Qt::LeftButton, {}, town->rect.center().toPoint());
    settle();
    EXPECT_EQ(positions(), Positions(3, 3));
    EXPECT_EQ(panel().meeting().position(), 3);
    press("run");
    EXPECT_EQ(positions(), Positions(8, 9));
}

TEST_F(Comparing, IsSavedAndExported) {
    openSample("programs/fibonacci.kx");
    press("compare");
    turnTo("work");
    setSpeed(workbench::Player::Speed::Full);
    for (const char* choice : {"side-strategy=top-down", "side-lemmas"}) {
        panel().sides()[1]->findChild<QAction*>(choice)->trigger();
        settle();
    }
    press("run");
    ASSERT_EQ(positions(), Positions(95, 38));
    const std::vector<QRectF> marks = panel().sides()[1]->chart().marks();
    EXPECT_EQ(marks.size(), 33);
    for (const auto& [action, file] :
         {std::pair("exportComparison", "a.svg"), {"exportRun", "a.html"}, {"saveSession", "a.kxs"}}) {
        fileToChoose = scratch.path(file);
        press(action);
    }
    EXPECT_THAT(textOfFile(scratch.path("a.svg")), HasSubstr("top-down, lemmas on – 38 steps"));
    EXPECT_THAT(textOfFile(scratch.path("a.html")), HasSubstr("After step 95"));
    press("stepByStep");
    open(scratch.path("a.kxs"));
    EXPECT_TRUE(part<QAction>("compare").isChecked());
    EXPECT_EQ(positions(), Positions(95, 38));
    EXPECT_EQ(panel().picture(), "work");
    EXPECT_THAT(messages, IsEmpty());
}

TEST_F(Comparing, AProgramThatOnlyPrologCanRunSaysSo) {
    open(scratch.write("a.pl", "p :- !.\n?- p.\n"));
    press("compare");
    EXPECT_THAT(panel().meeting().scene().notes.join(' ').toStdString(), HasSubstr("cut"));
    press("step");
    press("stepByStep");
    press("step");
    EXPECT_EQ(snapshot().position, 1);
}

TEST_F(Comparing, KeepsNothingOfTheFileBefore) {
    openSample("search/path-finding.kx");
    press("compare");
    ASSERT_FALSE(panel().meeting().scene().boxes.empty());
    open(scratch.write("a.kx", "P(A <-\n"));
    EXPECT_TRUE(panel().meeting().scene().boxes.empty());
    for (const QLabel* line : panel().findChildren<QLabel*>("narration"))
        EXPECT_EQ(line->text().toStdString(), "");
}

TEST_F(Comparing, AClickerStepsAPresentationBothWays) {
    openSample("horn/fallible-greek.kx", "--strategy bottom-up");
    press("present");
    EXPECT_FALSE(window.menuBar()->isVisible());
    EXPECT_FALSE(part<QWidget>("topBar").isVisible());
    for (const Qt::Key key : {Qt::Key_PageDown, Qt::Key_Space, Qt::Key_Right, Qt::Key_Down})
        pressKey(key);
    EXPECT_EQ(snapshot().position, 4);
    for (const Qt::Key key : {Qt::Key_PageUp, Qt::Key_Left, Qt::Key_Up})
        pressKey(key);
    EXPECT_EQ(snapshot().position, 1);
    EXPECT_GE(graph().scale() * views::clauseFont().pixelSize(), 15);
    pressKey(Qt::Key_F7);
    pressKey(Qt::Key_PageDown);
    EXPECT_EQ(positions(), Positions(1, 1));
    pressKey(Qt::Key_Escape);
    EXPECT_TRUE(window.menuBar()->isVisible());
    pressKey(Qt::Key_F7);
    EXPECT_TRUE(part<QWidget>("clauses").isVisible());
}

TEST_F(Comparing, EscapeEndsAPresentationOfTheGraph) {
    openSample("horn/fallible-greek.kx");
    press("present");
    graph().setFocus();
    ASSERT_FALSE(window.menuBar()->isVisible());
    pressKey(Qt::Key_Escape);
    EXPECT_TRUE(window.menuBar()->isVisible());
}

TEST_F(Comparing, TheLectureSetsUpEachStopAndAsksBeforeItShows) {
    openSample("graphs/happy.kx");
    press("lecture");
    for (const LectureStop& stop : firstLecture().stops) {
        EXPECT_EQ(textOfLabel("lectureQuestion"), stop.question);
        EXPECT_EQ(panel().picture(), stop.picture);
        EXPECT_EQ(positions().first, stop.position);
        click("lectureAnswer");
        EXPECT_EQ(textOfLabel("lectureQuestion"), stop.answer);
        EXPECT_EQ(positions(), Positions(stop.steps[0], stop.steps[1]));
        QTest::mouseClick(&part<QWidget>("lectureNext"), Qt::LeftButton);
        settle();
    }
    pressKey(Qt::Key_PageUp);
    EXPECT_EQ(positions(), Positions(540, 540));
    openSample("graphs/happy.kx");
    EXPECT_FALSE(part<QWidget>("lectureBar").isVisible());
}

} // namespace

} // namespace konnex::test
