// The frame round the pictures: it keeps still, cuts no text, and keeps every command within reach.

#include "tests/app/workbench/window_fixture.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QApplication>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMenuBar>

namespace konnex::test {
namespace {

std::string nameOfWidget(const QWidget& widget) {
    return std::string(widget.metaObject()->className()) + " " + widget.objectName().toStdString() + " " +
           widget.property("text").toString().toStdString();
}

class Frame : public Window {
protected:
    QRect placeOf(const QWidget& widget) { return {widget.mapTo(&window, QPoint()), widget.size()}; }

    std::map<const QWidget*, QRect> places() {
        std::map<const QWidget*, QRect> all;
        for (const QWidget* widget : window.findChildren<QWidget*>())
            if (widget->isVisible() && !widget->isWindow())
                all[widget] = placeOf(*widget);
        return all;
    }

    void expectStillAfter(const char* action) {
        const auto before = places();
        press(action);
        for (const auto& [widget, place] : places())
            EXPECT_TRUE(!before.contains(widget) || before.at(widget) == place)
                << nameOfWidget(*widget) << " has moved at step " << snapshot().position;
    }

    static bool isCut(const QWidget& widget) {
        if (const auto* steady = qobject_cast<const workbench::SteadyLabel*>(&widget))
            return !steady->isWhole();
        if (const auto* label = qobject_cast<const QLabel*>(&widget); label != nullptr && label->wordWrap())
            return label->heightForWidth(label->width()) > label->height();
        return widget.width() < std::min(widget.sizeHint().width(), widget.maximumWidth());
    }

    void expectAllTextWhole() {
        std::vector<const QWidget*> texts;
        for (const auto& [widget, place] : places()) {
            if (widget->property("text").toString().isEmpty() || widget->objectName() == "toast" ||
                !(widget->inherits("QLabel") || widget->inherits("QAbstractButton")))
                continue;
            EXPECT_FALSE(isCut(*widget)) << nameOfWidget(*widget);
            EXPECT_EQ(widget->visibleRegion().boundingRect(), widget->rect()) << nameOfWidget(*widget);
            for (const QWidget* other : texts)
                EXPECT_FALSE(placeOf(*other).intersects(place))
                    << nameOfWidget(*widget) << " lies on " << nameOfWidget(*other);
            texts.push_back(widget);
        }
        EXPECT_GT(texts.size(), 12);
    }

    void findCommand(const char* words) {
        pressKey(Qt::Key_P, Qt::ControlModifier | Qt::ShiftModifier);
        ASSERT_TRUE(part<QWidget>("commandSearch").hasFocus());
        QTest::keyClicks(&part<QWidget>("commandSearch"), words);
    }
};

TEST_F(Frame, NoWidgetMovesWhenAStepIsTaken) {
    for (const char* sample : {"graphs/happy.kx", "sheets/1-propositions.txt", "prolog/queens.pl",
                               "exercises/cases.kx", "resolution/steamroller.kx"}) {
        SCOPED_TRACE(sample);
        openSample(sample);
        for (int step = 0; step < 5; ++step)
            expectStillAfter("step");
        expectStillAfter("undo");
        expectStillAfter("start");
    }
    for (const char* mode : {"wholeSearch", "compare"}) {
        SCOPED_TRACE(mode);
        openSample("horn/fallible-greek.kx");
        press(mode);
        for (int step = 0; step < 3; ++step)
            expectStillAfter("step");
    }
}

TEST_F(Frame, NoTextIsCutOrOverprintedOnASmallOrALargeScreen) {
    for (const QSize size : {QSize(1000, 650), QSize(1920, 1080)}) {
        window.resize(size);
        for (const char* sample : {"graphs/happy.kx", "sheets/1-propositions.txt", "exercises/unifiers.kx",
                                   "prolog/not-from-cut.pl", "horn/fallible-greek.kx"}) {
            SCOPED_TRACE(std::string(sample) + " at " + std::to_string(size.width()));
            openSample(sample);
            for (const char* action :
                 {"stepByStep", "step", "step", "run", "wholeSearch", "compare", "step"}) {
                SCOPED_TRACE(action);
                press(action);
                EXPECT_EQ(window.size(), size);
                expectAllTextWhole();
            }
        }
    }
}

TEST_F(Frame, APresentationDoesNotWidenTheWindow) {
    openSample("graphs/happy.kx");
    const int least = window.minimumSizeHint().width();
    press("present");
    EXPECT_LE(window.minimumSizeHint().width(), least);
}

TEST_F(Frame, AMenuHasADozenEntriesAtMostAndAKeyOneMeaning) {
    openSample("prolog/queens.pl");
    for (const QMenu* menu : window.findChildren<QMenu*>())
        EXPECT_LE(std::ranges::count(menu->actions(), false, &QAction::isSeparator), 12)
            << menu->title().toStdString();
    // Xfce and KDE take Ctrl with a function key for their desktops.
    std::set<std::string> taken;
    for (int key = 1; key <= 12; ++key)
        taken.insert("Ctrl+F" + std::to_string(key));
    for (const QAction* action : window.findChildren<QAction*>())
        for (const QKeySequence& key : action->shortcuts())
            EXPECT_TRUE(taken.insert(key.toString().toStdString()).second) << key.toString().toStdString();
}

TEST_F(Frame, ACommandOrAChoiceIsFoundByItsName) {
    openSample("graphs/happy.kx");
    findCommand("bottom-up");
    pressKey(Qt::Key_Return);
    EXPECT_EQ(snapshot().options.strategy, "bottom-up");
    EXPECT_TRUE(graph().hasFocus());
    findCommand("solve once");
    pressKey(Qt::Key_Return);
    EXPECT_THAT(finding(), testing::StartsWith("Yes: u = "));
    findCommand("no such thing");
    EXPECT_THAT(part<QListWidget>("commandsFound").item(0)->text().toStdString(), HasSubstr("No command"));
    pressKey(Qt::Key_Escape);
    EXPECT_FALSE(part<QWidget>("commandsFound").isVisible());
}

TEST_F(Frame, ControlIsOneSentenceAndItsSheetHidesWhatDoesNotApply) {
    openSample("graphs/happy.kx");
    choose("strategy", "top-down");
    choose("search", "depth-first");
    EXPECT_THAT(part<QAbstractButton>("controlButton").text().toStdString(),
                testing::StartsWith("Top-down, depth first"));
    click("controlButton");
    EXPECT_FALSE(part<QWidget>("lemmasButton").isVisible()) << "the clauses are not Horn";
    EXPECT_EQ(part<QWidget>("search=depth-firstButton").accessibleDescription(),
              "The newest. It can run into a loop.");
    QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Escape);
    click("rulesButton");
    click("purityButton");
    EXPECT_FALSE(snapshot().options.deletion.purity);
}

TEST_F(Frame, TheKeyOfThePromptNeverDeletesText) {
    openText("P(A)\n<- P(x)\n");
    press("edit");
    editor().goTo(1, 1);
    pressKey(Qt::Key_K, Qt::ControlModifier);
    EXPECT_EQ(editor().text(), "P(A)\n<- P(x)\n");
    EXPECT_THAT(textOfLabel("toast"), HasSubstr("Only a Prolog program"));
}

TEST_F(Frame, ThePromptKeepsTheFocusFromQueryToQuery) {
    open(scratch.write("a.pl", "p(1).\nq(X) :- p(X).\n"));
    pressKey(Qt::Key_K, Qt::ControlModifier);
    for (const char* query : {"q(X).", "q(2).", "oops(", "p(1)."}) {
        ASSERT_EQ(window.focusWidget(), &part<QLineEdit>("query")) << "before " << query;
        QTest::keyClicks(window.focusWidget(), query);
        pressKey(Qt::Key_Return);
    }
    EXPECT_EQ(window.focusWidget(), &part<QLineEdit>("query"));
}

TEST_F(Frame, ATptpFileOpensAtItsFirstFormula) {
    open(scratch.write("a.p", repeated("% A line of the header.\n", 80) + "fof(a, axiom, p).\n" +
                                  "fof(c, conjecture, p).\n" + repeated("%\n", 80)));
    press("textPage");
    EXPECT_EQ(editor().cursorForPosition({5, 8}).blockNumber(), 80);
}

} // namespace
} // namespace konnex::test
