#include "tests/app/workbench/window_fixture.h"
#include "views/whole/levels_scene.h"

#include <QLineEdit>

namespace konnex::test {
namespace {

class SpacesInTheWindow : public Window {
protected:
    views::WholeView& whole() { return part<views::WholeView>("whole"); }
    QPoint pointOnState(std::uint32_t state) {
        return whole().fromScene(whole().scene()->rows().nodes.at(state).center()).toPoint();
    }
    void clickState(std::uint32_t state, Qt::MouseButton button = Qt::LeftButton) {
        QTest::mouseClick(&whole(), button, {}, pointOnState(state));
        settle();
    }
    std::string description() { return whole().accessibleDescription().toStdString(); }
};

TEST_F(SpacesInTheWindow, TheMarkerFollowsTheGraphAndAClickOnTheMapTakesSteps) {
    openSample("graphs/happy.kx");
    press("choices");
    EXPECT_THAT(description(), HasSubstr("33 graphs"));
    EXPECT_EQ(whole().scene()->interest(), 0);
    doubleClickLink("1.1 2.2");
    EXPECT_EQ(whole().scene()->interest(), 1);
    moveMouse(whole(), pointOnState(20));
    settle();
    EXPECT_TRUE(part<views::GraphView>("glimpse").isVisible());
    clickState(20);
    EXPECT_FALSE(part<views::GraphView>("glimpse").isVisible());
    EXPECT_EQ(whole().scene()->interest(), 20);
    EXPECT_EQ(snapshot().position, 3);
    clickState(32);
    EXPECT_EQ(snapshot().verdict.status, Status::Unsatisfiable);
    press("undo");
    EXPECT_NE(whole().scene()->interest(), 32);
}

TEST_F(SpacesInTheWindow, AnEndlessSpaceIsCutAndGrows) {
    openSample("graphs/cycle.kx");
    press("choices");
    EXPECT_THAT(description(), testing::AllOf(HasSubstr("so far"), HasSubstr("cycle")));
    const std::size_t states = whole().scene()->rows().nodes.size();
    clickState(static_cast<std::uint32_t>(states - 1), Qt::RightButton);
    EXPECT_GT(whole().scene()->rows().nodes.size(), states);
    EXPECT_EQ(snapshot().position, 0);
    openSample("resolution/steamroller.kx");
    press("levels");
    EXPECT_THAT(description(), HasSubstr("cut at 100 clauses"));
    click("grow");
    EXPECT_THAT(description(), HasSubstr("cut at 200 clauses"));
    fileToChoose = scratch.path("levels.graphml");
    press("exportSpace");
    EXPECT_THAT(textOfFile(fileToChoose), HasSubstr("Top-down"));
}

TEST_F(SpacesInTheWindow, NoTwoClausesOfTheLevelsOverlapOrLeaveTheFrame) {
    const auto space = std::make_shared<const LevelSpace>(levelsOf(taskOf(happy), {}, Calculi::Compared));
    for (const double width : {420, 700, 1250}) {
        const views::LevelsScene scene(space, {width, 600}, 0);
        const std::vector<QRectF>& boxes = scene.rows().nodes;
        ASSERT_EQ(boxes.size(), 25);
        for (const QRectF& box : boxes) {
            EXPECT_TRUE(scene.bounds().contains(box));
            EXPECT_EQ(
                std::ranges::count_if(boxes, [&](const QRectF& other) { return other.intersects(box); }), 1);
        }
    }
}

TEST_F(SpacesInTheWindow, ThisRunHasEveryClauseOfASearchThatIsNotHorn) {
    openSample("resolution/steamroller.kx", "--strategy simplest");
    press("wholeSearch");
    setSpeed(workbench::Player::Speed::Full);
    press("run");
    const auto& derived = part<views::WholeView>("derived");
    ASSERT_TRUE(derived.isVisible());
    EXPECT_EQ(derived.scene()->rows().nodes.size(), 26 + snapshot().verdict.steps);
    EXPECT_THAT(derived.accessibleDescription().toStdString(), HasSubstr("wasted ones are pale"));
}

TEST_F(SpacesInTheWindow, AWeightIsTypedInTheSheetAndShownInTheTable) {
    openSample("graphs/happy.kx");
    choose("strategy", "weighted");
    // Each side of a comparison has a sheet too.
    const auto& sheet = part<QWidget>("controlSheet");
    QLineEdit& field = *sheet.findChild<QLineEdit*>("weightField");
    const QLabel& advice = *sheet.findChild<QLabel*>("weightAdvice");
    QTest::keyClicks(&field, "atoms + size\r");
    settle();
    EXPECT_THAT(advice.text().toStdString(), HasSubstr("'size' is none of"));
    EXPECT_EQ(snapshot().options.weight, "");
    field.clear();
    QTest::keyClicks(&field, "atoms - 10*goal\r");
    settle();
    EXPECT_THAT(advice.text().toStdString(), HasSubstr("Arithmetic over"));
    EXPECT_EQ(snapshot().options.weight, "atoms - 10*goal");
    const views::LinkModel& links = part<views::LinkTable>("links").links();
    EXPECT_EQ(links.textAt(0, views::LinkModel::Weight), "2");
    press("step");
    EXPECT_THAT(caption(), HasSubstr("5 with 2"));
    choose("strategy", "auto");
    EXPECT_FALSE(snapshot().options.usesItsWeight());
}

} // namespace
} // namespace konnex::test
