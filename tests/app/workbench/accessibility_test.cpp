#include "tests/app/workbench/window_fixture.h"

#include <QAccessible>

namespace konnex::test {

namespace {

std::string nameOfPart(const QAccessibleInterface* part) {
    return part->text(QAccessible::Name).toStdString();
}

Strings namesIn(const QAccessibleInterface& parent, QAccessible::Role role) {
    Strings names;
    for (int i = 0; i < parent.childCount(); ++i) {
        const QAccessibleInterface* child = parent.child(i);
        EXPECT_EQ(child->parent(), &parent);
        EXPECT_EQ(parent.indexOfChild(child), i);
        if (child->role() == role)
            names.push_back(nameOfPart(child));
    }
    return names;
}

TEST_F(Window, ClausesAtomsAndLinksHaveNamesAndRoles) {
    openSample("graphs/happy.kx");
    const QAccessibleInterface& tree = *QAccessible::queryAccessibleInterface(&graph());
    EXPECT_THAT(namesIn(tree, QAccessible::TreeItem),
                ElementsAre("Clause 1: Playing(Bob) or Working(Bob)", "Clause 2: Happy(x) if Playing(x)",
                            "Clause 3: Happy(x) if Working(y) and Employs(x,y)",
                            "Clause 4: Employs(John,Bob)", "Clause 5: it is denied that Happy(u)"));
    EXPECT_THAT(
        namesIn(*tree.child(1), QAccessible::StaticText),
        ElementsAre("Conclusion Happy(x) in clause 2, 1 link", "Condition Playing(x) in clause 2, 1 link"));
    EXPECT_THAT(
        namesIn(tree, QAccessible::Link),
        testing::AllOf(testing::SizeIs(5),
                       testing::Contains("Link from Playing(x) in clause 2 to Playing(Bob) in clause 1")));
    const QPoint atom = graph().mapToGlobal(pointOnAtom(2, 2));
    EXPECT_EQ(tree.childAt(atom.x(), atom.y())->childAt(atom.x(), atom.y()), tree.child(1)->child(1));

    EXPECT_THAT(tree.child(5)->text(QAccessible::Description).toStdString(), HasSubstr("x = Bob"));
    tree.child(5)->actionInterface()->doAction(QAccessibleActionInterface::pressAction());
    settle();
    EXPECT_THAT(tree.text(QAccessible::Description).toStdString(),
                testing::AllOf(HasSubstr("New. Clause 6: Happy(Bob) or Working(Bob)."),
                               HasSubstr("Clause 1 is deleted"), HasSubstr("4 clauses and 4 links")));
}

TEST_F(Window, AWholeProofIsMadeByKeysAndSpokenText) {
    openSample("sheets/3-quantifiers.txt", "--part 9");
    const QAccessibleInterface& tree = *QAccessible::queryAccessibleInterface(&graph());
    EXPECT_THAT(namesIn(tree, QAccessible::TreeItem),
                testing::Contains(testing::ContainsRegex(": not .* or ")));

    openSample("graphs/happy.kx");
    for (const char* wanted :
         {"to Playing(Bob)", "to Happy(Bob)", "to Working(Bob)", "to Employs(John,Bob)", "to Happy(John)"}) {
        int presses = 0;
        do {
            ASSERT_LT(++presses, 10) << wanted;
            QTest::keyClick(&graph(), Qt::Key_Down);
            settle();
        } while (nameOfPart(tree.focusChild()).find(wanted) == std::string::npos);
        EXPECT_TRUE(tree.focusChild()->state().selected);
        QTest::keyClick(&graph(), Qt::Key_Return);
        settle();
    }
    EXPECT_THAT(tree.text(QAccessible::Description).toStdString(),
                HasSubstr("the empty clause, with the answer u = Bob or u = John"));
}

} // namespace

} // namespace konnex::test
