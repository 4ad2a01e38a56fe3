#include "tests/app/workbench/window_fixture.h"

#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QMenu>

namespace konnex::test {
namespace {

void chooseFromMenu(views::GraphView& graph, QPoint at, const QString& title) {
    QContextMenuEvent event(QContextMenuEvent::Mouse, at, graph.mapToGlobal(at));
    QApplication::sendEvent(&graph, &event);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    ASSERT_NE(menu, nullptr);
    const QList<QAction*> actions = menu->actions();
    const auto action =
        std::ranges::find_if(actions, [&](QAction* own) { return own->text().startsWith(title); });
    ASSERT_NE(action, actions.end());
    // In Qt 6.8, a menu takes no click from a pointer that has not moved over it.
    menu->setActiveAction(*action);
    QTest::keyClick(menu, Qt::Key_Return);
}

TEST_F(Window, ArrowsAreSetAndFlippedWithTheMouse) {
    openSample("arrows/fallible-greek.kx");
    EXPECT_TRUE(snapshot().graph.clauses[2].active);
    chooseFromMenu(graph(), pointOnLink("3.1 5.2"), "Flip");
    settle();
    EXPECT_FALSE(snapshot().graph.clauses[2].active);
    chooseFromMenu(graph(), pointOnAtom(5, 1), "Sends");
    settle();
    EXPECT_TRUE(snapshot().graph.clauses[4].active);
    EXPECT_THAT(story(), HasSubstr("Fallible(u)! in clause 5 now sends"));
}

TEST_F(Window, CallsAreEliminatedFromTheMenu) {
    openSample("graphs/macro-processing.kx");
    chooseFromMenu(graph(), pointOnAtom(1, 2), "Eliminate calls to Np");
    settle();
    EXPECT_THAT(story(),
                testing::AllOf(HasSubstr("the program is"), HasSubstr("Sent(x,y) ← Noun(x,z), Vp(z,y)")));
}

TEST_F(Window, APrimitiveIsEvaluatedByADoubleClick) {
    openText("<- Plus(2,3,x)");
    QTest::mouseDClick(&graph(), Qt::LeftButton, {}, pointOnAtom(1, 1));
    settle();
    EXPECT_THAT(story(), HasSubstr("Plus(2,3,x) holds when x = 5"));
}

TEST_F(Window, TheMenuOfTheTreeChoosesTheSpace) {
    openSample("search/and-or-loop.kx");
    press("run");
    press("wholeSearch");
    press("andOrTree");
    EXPECT_EQ(space().scene().space().kind, SpaceKind::AndOr);
    press("merged");
    EXPECT_TRUE(std::ranges::any_of(space().scene().arcs(), &views::ArcLine::returns));
}

TEST_F(Window, ANegationOpensAndCloses) {
    openSample("programs/negation.kx");
    press("run");
    click("showGraph");
    const auto negation = std::ranges::find_if(
        space().scene().nodes(), [](const auto& box) { return box.node->negation.has_value(); });
    ASSERT_NE(negation, space().scene().nodes().end());
    QTest::mouseDClick(&space(), Qt::LeftButton, {}, space().fromScene(negation->rect().center()).toPoint());
    settle();
    EXPECT_THAT(space().scene().space().title, HasSubstr("The search for Covered(A) succeeds"));
    click("backButton");
    EXPECT_EQ(space().scene().space().title, "");
}

TEST_F(Window, ControlChangesInTheMiddleOfASearch) {
    openSample("grammars/left-recursion.kx");
    press("step");
    press("step");
    choose("search", "breadth-first");
    press("run");
    EXPECT_THAT(finding(), testing::StartsWith("Yes"));
    press("modes");
    EXPECT_THAT(story(), HasSubstr("has no @mode"));
}

} // namespace
} // namespace konnex::test
