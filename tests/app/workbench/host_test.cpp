#include "tests/app/workbench/window_fixture.h"

#include <QApplication>
#include <QFileOpenEvent>
#include <QListWidget>
#include <QPointingDevice>
#include <QTextBrowser>

namespace konnex::test {
namespace {

/// The mouse events that Qt makes of a touch.
void touch(QWidget& widget, QPoint from, QPoint to) {
    static const QPointingDevice* const screen = QTest::createTouchDevice();
    for (const auto& [type, at] :
         {std::pair(QEvent::MouseButtonPress, from), {QEvent::MouseButtonRelease, to}}) {
        QMouseEvent event(type, at, widget.mapToGlobal(at), Qt::LeftButton,
                          type == QEvent::MouseButtonPress ? Qt::LeftButton : Qt::NoButton, Qt::NoModifier,
                          screen);
        QApplication::sendEvent(&widget, &event);
    }
}

TEST_F(Window, ATapPointsAtALinkAndASecondOneThereResolvesIt) {
    openSample("graphs/happy.kx");
    const auto tap = [this](QPoint at, QPoint slip = {}) {
        touch(graph(), at, at + slip);
        settle();
    };
    const QPoint link = pointOnLink("1.1 2.2");
    tap(link);
    tap(pointOnLink("3.3 4.1"));
    tap(link);
    EXPECT_EQ(snapshot().position, 0U);
    tap(link, {60, 0});
    EXPECT_EQ(snapshot().position, 0U);
    tap(link);
    tap(link + QPoint(12, 9));
    EXPECT_THAT(liveClauses(), testing::ElementsAre(3, 4, 5, 6));
}

TEST_F(Window, OpensAFileThatItsHostSends) {
    QFileOpenEvent request(QString::fromStdString(scratch.write("é.kx", happy)));
    QApplication::sendEvent(QApplication::instance(), &request);
    settle();
    EXPECT_EQ(editor().text(), happy);
    EXPECT_TRUE(window.windowFilePath().endsWith("é.kx"));
}

TEST_F(Window, TheManualListsEveryPageUnderItsReader) {
    press("help");
    auto& contents = *part<QWidget>("manual").findChild<QListWidget*>();
    EXPECT_EQ(contents.item(0)->text(), "For students");
    std::set<std::string> listed;
    for (int row = 0; row < contents.count(); ++row) {
        contents.setCurrentRow(row);
        const auto& page = *part<QWidget>("manual").findChild<QTextBrowser*>();
        EXPECT_GT(page.toPlainText().size(), 500);
        listed.insert(page.source().fileName().toStdString());
    }
    std::set<std::string> pages;
    for (const std::filesystem::path& path : std::filesystem::directory_iterator(KONNEX_SOURCE_DIR "/docs"))
        if (path.extension() == ".md")
            pages.insert(path.filename());
    EXPECT_EQ(listed, pages);
    ASSERT_TRUE(QTest::qWaitForWindowActive(&part<QWidget>("manual")));
    QTest::keyClick(&contents, Qt::Key_Escape);
    EXPECT_FALSE(contents.isVisible());
}

} // namespace

} // namespace konnex::test
