#include "tests/app/workbench/window_fixture.h"

#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QTest>
#include <QTreeWidget>

namespace konnex::test {
namespace {

class Homework : public Window {
protected:
    void paste(const QString& sheet) {
        press("new");
        QApplication::clipboard()->setText(sheet);
        QTest::keyClick(&editor(), Qt::Key_V, Qt::ControlModifier);
        QTest::keyClick(&editor(), Qt::Key_F5);
        settle();
    }
};

TEST_F(Homework, GoesFromAPastedSheetToAMark) {
    paste("1. ∀x (Owl(x) → Bird(x))\n2. Owl(hoot)\nTherefore Bird(hoot)\n");
    EXPECT_THAT(part<QTextEdit>("reading").toPlainText().toStdString(),
                HasSubstr("Variables: x\nConstants: hoot"));
    EXPECT_TRUE(part<QTextEdit>("reading").isVisible());
    EXPECT_EQ(snapshot().graph.clauses.front().text, "¬Owl(x) ∨ Bird(x)");
    EXPECT_NE(pointOnAtom(1, 2), pointOnAtom(1, 1));
    doubleClickLink("1.2 2.1");
    EXPECT_THAT(story(), HasSubstr("{x/hoot}"));
    doubleClickLink("3.1 4.1");
    ASSERT_EQ(snapshot().verdict.status, Status::Theorem);

    QTest::keyClick(&graph(), Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
    settle();
    EXPECT_THAT(QApplication::clipboard()->text().toStdString(), HasSubstr("resolve 1 and 2 on Owl(x)"));
    for (const auto& [name, mark] :
         {std::pair("a.pdf", "%PDF"), {"a.tex", "\\{x/hoot\\}"}, {"a.md", "| 5. | □ |"}}) {
        fileToChoose = scratch.path(name);
        press("exportProof");
        EXPECT_THAT(textOfFile(fileToChoose), HasSubstr(mark));
    }
    fileToChoose = scratch.path("tree.svg");
    press("exportTree");
    EXPECT_THAT(textOfFile(fileToChoose), HasSubstr("{x/hoot}"));

    press("undo");
    fileToChoose = scratch.path("ann.kxs");
    window.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    QTest::keyClick(&graph(), Qt::Key_S, Qt::ControlModifier);
    settle();
    ASSERT_TRUE(std::filesystem::exists(fileToChoose));
    press("mark");
    auto& marks = part<QTreeWidget>("marks");
    ASSERT_TRUE(QTest::qWaitFor([&] { return marks.topLevelItemCount() == 1; }, 60'000));
    EXPECT_EQ(marks.topLevelItem(0)->text(1).toStdString(), "yes");
    marks.setCurrentItem(marks.topLevelItem(0));
    QTest::keyClick(&marks, Qt::Key_Return);
    settle();
    EXPECT_EQ(snapshot().verdict.status, Status::Theorem);
    EXPECT_THAT(messages, IsEmpty());
}

TEST_F(Homework, AClickMakesANameAVariable) {
    paste("P(a)\n¬P(b)");
    EXPECT_EQ(snapshot().graph.linkCount, 0);
    auto& reading = part<QTextEdit>("reading");
    QTextCursor name(reading.document());
    name.setPosition(static_cast<int>(reading.toPlainText().indexOf("a,")));
    QTest::mouseClick(reading.viewport(), Qt::LeftButton, {},
                      reading.cursorRect(name).center() + QPoint(3, 0));
    settle();
    EXPECT_EQ(editor().text(), "P(a)\n¬P(b)\n@variables a\n");
    EXPECT_EQ(snapshot().graph.linkCount, 1);
}

TEST_F(Homework, SignsAreTypedAndACountermodelIsEntered) {
    paste("A");
    QTest::keyClick(&editor(), Qt::Key_4, Qt::AltModifier);
    EXPECT_EQ(editor().text(), "A→");
    openSample("sheets/1-propositions.txt", "--part 5");
    auto& line = part<QLineEdit>("prediction");
    for (const char* model : {"Studies = true", "Passes = true"}) {
        EXPECT_FALSE(snapshot().exercise.value().solved);
        line.clear();
        QTest::keyClicks(&line, model);
        QTest::keyClick(&line, Qt::Key_Return);
        settle();
    }
    EXPECT_TRUE(snapshot().exercise.value().solved);
    EXPECT_EQ(snapshot().exercise.value().wrongPredictions, 1);
    EXPECT_TRUE(window.isWindowModified());
}

} // namespace

} // namespace konnex::test
