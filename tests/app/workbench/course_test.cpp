#include "tests/app/workbench/window_fixture.h"

#include <QApplication>
#include <QLineEdit>
#include <QListWidget>
#include <QTabBar>
#include <QTreeWidget>

namespace konnex::test {
namespace {

class Course : public Window {
protected:
    /// The title has the focus, and Tab leads through the other words.
    void addStop(const QStringList& words) {
        pressKey(Qt::Key_D, Qt::ControlModifier);
        auto& dialog = part<QDialog>("lessonEditor");
        ASSERT_TRUE(QTest::qWaitForWindowActive(&dialog));
        for (const QString& own : words) {
            QTest::keyClicks(dialog.focusWidget(), own);
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Tab);
        }
    }
    void turnToPart(int index) {
        auto& tabs = part<QTabBar>("parts");
        QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(index).center());
        settle();
    }
    void enterLine(const QString& line) {
        part<QLineEdit>("prediction").clear();
        QTest::keyClicks(&part<QLineEdit>("prediction"), line + "\r");
        settle();
    }
};

TEST_F(Course, ALessonOfThreeStopsIsWrittenAndPlayed) {
    fileToChoose = scratch.path("week.kxl");
    openSample("graphs/happy.kx");
    doubleClickLink("1.1 2.2");
    press("step");
    press("start");
    addStop({"By hand", "Two <b>steps</b>.", "Which link?", "That one."});
    click("closeLesson");
    openSample("search/path-finding.kx");
    press("compare");
    press("step");
    addStop({"Both ways", "", "Where?", "In D."});
    QTest::keyClick(&part<QWidget>("stopTo"), Qt::Key_Up);
    click("closeLesson");
    press("wholeSearch");
    addStop({"The work", "", "How much?", "A little."});
    click("stopUp");
    EXPECT_THAT(
        textOfFile(fileToChoose),
        testing::ContainsRegex("stop: By hand.*moves: resolve 1.1 2.2\nfrom: 0\nto: 2.*The work.*Both ways"));
    click("closeLesson");

    open(fileToChoose);
    Strings seen;
    for (int click = 0; click < 7; ++click) {
        seen.push_back(textOfLabel("lectureQuestion") + " " + std::to_string(snapshot().position));
        EXPECT_EQ(part<QAction>("wholeSearch").isChecked(), click == 3 || click == 4);
        EXPECT_EQ(part<QAction>("compare").isChecked(), click > 4);
        pressKey(Qt::Key_PageDown);
    }
    EXPECT_THAT(seen, ElementsAre("Which link? 0", "Which link? 1", "That one. 2", "How much? 0",
                                  "A little. 0", "Where? 0", "In D. 0"));
    EXPECT_EQ(part<workbench::ComparePanel>("comparison").sides()[0]->snapshot()->position, 2);
    for (int click = 0; click < 4; ++click)
        pressKey(Qt::Key_PageUp);
    EXPECT_EQ(snapshot().position, 2);
    fileToChoose = scratch.path("slides.html");
    press("exportLesson");
    EXPECT_THAT(textOfFile(fileToChoose), HasSubstr("Two &lt;b&gt;steps&lt;/b&gt;.<br><b>Which link?"));
    fileToChoose = scratch.path("handout.pdf");
    press("exportHandout");
    EXPECT_THAT(textOfFile(fileToChoose), testing::StartsWith("%PDF"));
    EXPECT_THAT(messages, IsEmpty());
}

TEST_F(Course, ASheetOfFivePartsIsWorkedHandedInAndMarked) {
    const std::string sheet = scratch.write(
        "week.txt", "@part 1\n@exercise unify points 2\nP(x,b), P(a,y)\n"
                    "@part 2\n@exercise points 4\nA ∨ B\n¬A\n¬B\n"
                    "@part 3\n@exercise translate points 3\n@sentence It is wet if it rains.\nRain → Wet\n"
                    "@part 4\n@exercise rounds points 2\nP <-\nQ <- P\nR <- Q\n"
                    "@part 5\n@exercise skolem\n∃x P(x)\n");
    open(sheet);
    fileToChoose = scratch.path("copy.txt");
    press("handOut");
    open(fileToChoose);
    EXPECT_THAT(editor().text(), Not(HasSubstr("Rain → Wet")));
    enterLine("{x/b}");
    EXPECT_THAT(part<workbench::SteadyLabel>("fault").words().toStdString(), HasSubstr("not a unifier"));
    enterLine("[a/x, b/y]");
    turnToPart(1);
    doubleClickLink("1.1 2.1");
    turnToPart(2);
    enterLine("~Rain | Wet");
    turnToPart(3);
    enterLine("Q");
    EXPECT_THAT(part<QTextEdit>("worksheet").toPlainText().toStdString(), HasSubstr("New in round 1"));
    turnToPart(1);
    EXPECT_EQ(snapshot().position, 1);
    EXPECT_THAT(snapshot().sheet.progress,
                ElementsAre(PartProgress::Done, PartProgress::Started, PartProgress::Done,
                            PartProgress::Started, PartProgress::Untouched));
    EXPECT_TRUE(part<QTabBar>("parts").tabText(0).endsWith("✓"));

    // An edit of the text loses no work.
    QTest::keyClicks(&editor(), " ");
    QTest::qWait(700);
    settle();
    std::filesystem::create_directory(scratch.path("class"));
    textToType = "Zoë";
    fileToChoose = scratch.path("class/zoe.kxs");
    press("exportProof");
    EXPECT_THAT(textOfFile(scratch.path("class/zoe.pdf")), testing::StartsWith("%PDF"));
    EXPECT_FALSE(window.isWindowModified());

    open(sheet);
    fileToChoose = scratch.path("class");
    press("markFolder");
    auto& marks = part<QTreeWidget>("marks");
    ASSERT_TRUE(QTest::qWaitFor([&] { return marks.topLevelItemCount() == 1; }, 60'000));
    Strings row;
    for (int column = 0; column < 8; ++column)
        row.push_back(marks.topLevelItem(0)->text(column).toStdString());
    EXPECT_THAT(row, ElementsAre("Zoë", "zoe.kxs", "2", "2", "3", "1", "0", "8"));
    marks.setCurrentItem(marks.topLevelItem(0), 5);
    QTest::keyClick(&marks, Qt::Key_Return);
    settle();
    EXPECT_EQ(snapshot().sheet.place.part(), "4");
    EXPECT_THAT(messages, IsEmpty());
}

} // namespace

} // namespace konnex::test
