#include "tests/app/workbench/window_fixture.h"

#include <QComboBox>
#include <QLabel>
#include <QMenuBar>
#include <QPushButton>
#include <QSlider>
#include <QTabBar>
#include <QTest>
#include <QToolBar>

namespace konnex::test {
namespace {

class Comparing : public Window {
protected:
    workbench::ComparePanel& panel() { return part<workbench::ComparePanel>("comparison"); }
    std::pair<std::size_t, std::size_t> positions() {
        return {panel().sides()[0]->snapshot()->position, panel().sides()[1]->snapshot()->position};
    }
    std::string score(std::size_t side) {
        return panel().sides().at(side)->findChild<QLabel*>("score")->text().toStdString();
    }
    void click(Qt::Key key) {
        QTest::keyClick(QApplication::focusWidget() != nullptr ? QApplication::focusWidget() : &window, key);
        settle();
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
        EXPECT_EQ(positions(), Positions(std::min<std::size_t>(step, 3), step));
        press("step");
    }
    EXPECT_EQ(score(0), "3 steps: 3 in the proof, 0 wasted");
    EXPECT_EQ(score(1), "5 steps: 3 in the proof, 2 wasted");
    EXPECT_FALSE(part<QAction>("step").isEnabled());
    EXPECT_EQ(panel().sides()[0]->findChild<views::SpaceView*>()->scale(),
              panel().sides()[1]->findChild<views::SpaceView*>()->scale());
    press("undo");
    EXPECT_EQ(positions(), Positions(3, 4));
    part<QSlider>("timeline").setValue(1);
    settle();
    EXPECT_EQ(positions(), Positions(1, 1));
    EXPECT_THAT(panel().sides()[1]->findChild<QTextEdit*>()->toPlainText().toStdString(),
                HasSubstr("Step 1, bottom-up"));
    EXPECT_THAT(panel().listing().item(0)->text().toStdString(), testing::StartsWith("1:  "));
    press("compare");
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
    const auto town = std::ranges::find(scene.boxes, "Go(D)", &views::MeetingScene::Box::text);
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
    part<QSlider>("speed").setValue(workbench::Player::fastest);
    auto* strategy = panel().sides()[1]->findChild<QComboBox*>();
    emit strategy->textActivated("top-down");
    panel().sides()[1]->findChild<QAction*>("side-lemmas")->trigger();
    settle();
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
    press("compare");
    ASSERT_TRUE(window.openFile(views::toQt(scratch.path("a.kxs"))));
    settle();
    EXPECT_TRUE(part<QAction>("compare").isChecked());
    EXPECT_EQ(positions(), Positions(95, 38));
    EXPECT_EQ(panel().picture(), "work");
    EXPECT_THAT(messages, IsEmpty());
}

TEST_F(Comparing, AProgramThatOnlyPrologCanRunSaysSo) {
    ASSERT_TRUE(window.openFile(views::toQt(scratch.write("a.pl", "p :- !.\n?- p.\n"))));
    settle();
    press("compare");
    EXPECT_THAT(panel().meeting().scene().notes.join(' ').toStdString(), HasSubstr("cut"));
    press("step");
    press("compare");
    press("step");
    EXPECT_EQ(snapshot().position, 1);
}

TEST_F(Comparing, KeepsNothingOfTheFileBefore) {
    openSample("search/path-finding.kx");
    press("compare");
    ASSERT_FALSE(panel().meeting().scene().boxes.empty());
    ASSERT_TRUE(window.openFile(views::toQt(scratch.write("a.kx", "P(A <-\n"))));
    settle();
    EXPECT_TRUE(panel().meeting().scene().boxes.empty());
    for (const QLabel* line : panel().findChildren<QLabel*>("narration"))
        EXPECT_EQ(line->text().toStdString(), "");
}

TEST_F(Comparing, AClickerStepsAPresentationBothWays) {
    openSample("horn/fallible-greek.kx", "--strategy bottom-up");
    press("present");
    EXPECT_FALSE(window.menuBar()->isVisible());
    EXPECT_FALSE(part<QToolBar>("toolBar").isVisible());
    for (const Qt::Key key : {Qt::Key_PageDown, Qt::Key_Space, Qt::Key_Right, Qt::Key_Down})
        click(key);
    EXPECT_EQ(snapshot().position, 4);
    for (const Qt::Key key : {Qt::Key_PageUp, Qt::Key_Left, Qt::Key_Up})
        click(key);
    EXPECT_EQ(snapshot().position, 1);
    EXPECT_GE(graph().scale() * views::clauseFont().pixelSize(), 15);
    click(Qt::Key_F7);
    click(Qt::Key_PageDown);
    EXPECT_EQ(positions(), Positions(1, 1));
    click(Qt::Key_Escape);
    EXPECT_TRUE(window.menuBar()->isVisible());
    click(Qt::Key_F7);
    EXPECT_TRUE(editor().isVisible());
}

TEST_F(Comparing, EscapeEndsAPresentationOfTheGraph) {
    openSample("horn/fallible-greek.kx");
    press("present");
    graph().setFocus();
    ASSERT_FALSE(window.menuBar()->isVisible());
    click(Qt::Key_Escape);
    EXPECT_TRUE(window.menuBar()->isVisible());
}

TEST_F(Comparing, TheLectureSetsUpEachStopAndAsksBeforeItShows) {
    openSample("graphs/happy.kx");
    press("lecture");
    for (const LectureStop& stop : firstLecture().stops) {
        EXPECT_EQ(textOfLabel("lectureQuestion"), stop.question);
        EXPECT_EQ(panel().picture(), stop.picture);
        EXPECT_EQ(positions().first, stop.position);
        click(Qt::Key_PageDown);
        EXPECT_EQ(textOfLabel("lectureQuestion"), stop.answer);
        EXPECT_EQ(positions(), Positions(stop.steps[0], stop.steps[1]));
        QTest::mouseClick(&part<QPushButton>("lectureNext"), Qt::LeftButton);
        settle();
    }
    click(Qt::Key_PageUp);
    EXPECT_EQ(positions(), Positions(0, 0));
    press("compare");
    EXPECT_FALSE(part<QWidget>("lectureBar").isVisible());
}

} // namespace

} // namespace konnex::test
