#include "tests/app/workbench/window_fixture.h"

#include "core/syntax/clause_writer.h"
#include "views/layout/router.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QInputDialog>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QSlider>
#include <QToolBar>

namespace konnex::test {

Window::Window() {
    window.showNormal();
    window.resize(1366, 768);
    window.activateWindow();
    part<QAction>("resetPanels").trigger();
    part<QSlider>("speed").setValue(workbench::Player::fastest - 2);
    QObject::connect(&attendant, &QTimer::timeout, [this] {
        if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
            messages.push_back(box->text().toStdString());
            QAbstractButton* button = box->button(answer);
            (button != nullptr ? button : box->buttons().back())->click();
        } else if (auto* input = qobject_cast<QInputDialog*>(QApplication::activeModalWidget())) {
            input->setTextValue(views::toQt(textToType));
            input->accept();
        } else if (auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
            dialog->findChild<QLineEdit*>("fileNameEdit")->setText(views::toQt(fileToChoose));
            fileToChoose.empty() ? dialog->reject() : static_cast<QDialog*>(dialog)->accept();
        }
    });
    attendant.start(20);
}

void Window::settle() {
    QApplication::processEvents();
    ASSERT_TRUE(QTest::qWaitFor(
        [&] { return window.isAtRest() && QApplication::activeModalWidget() == nullptr; }, 120'000));
}

void Window::openSample(const std::string& name, const std::string& options) {
    ASSERT_TRUE(window.openFile(views::toQt(":/samples/" + name), settingsOf(options)));
    settle();
}

void Window::openText(const std::string& text, const std::string& options) {
    ASSERT_TRUE(window.openFile(views::toQt(scratch.write("problem.kx", text)), settingsOf(options)));
    settle();
}

void Window::press(const char* action) {
    if (QWidget* button = part<QToolBar>("toolBar").widgetForAction(&part<QAction>(action)))
        QTest::mouseClick(button, Qt::LeftButton);
    else
        part<QAction>(action).trigger();
    settle();
}

void Window::choose(const char* comboBox, const char* value) {
    auto& box = part<QComboBox>(comboBox);
    while (box.currentText() != value && box.findText(value) >= 0) {
        QTest::keyClick(&box, box.findText(value) > box.currentIndex() ? Qt::Key_Down : Qt::Key_Up);
        settle();
    }
}

void Window::chooseFrom(const char* menu, int entry) {
    part<QMenu>(menu).actions().at(entry)->trigger();
    settle();
}

void Window::moveMouse(QWidget& widget, QPoint to, Qt::MouseButtons held) {
    QMouseEvent move(QEvent::MouseMove, to, widget.mapToGlobal(to), Qt::NoButton, held, {});
    QApplication::sendEvent(&widget, &move);
}

void Window::drag(QPoint from, QPoint to) {
    QTest::mousePress(&graph(), Qt::LeftButton, {}, from);
    moveMouse(graph(), (from + to) / 2, Qt::LeftButton);
    moveMouse(graph(), to, Qt::LeftButton);
    QTest::mouseRelease(&graph(), Qt::LeftButton, {}, to);
    settle();
}

QPoint Window::pointOnLink(const std::string& ends) {
    for (const views::LinkLine& line : graph().scene().lines) {
        const ShownLink* link = line.link();
        if (link == nullptr || link->departure ||
            nameOf(std::min(link->from, link->to)) + " " + nameOf(std::max(link->from, link->to)) != ends)
            continue;
        for (const double share : {0.5, 0.3, 0.7})
            if (const QPointF point = layout::pointAlong(line.points, share);
                graph().scene().lineAt(point, 7) == &line)
                return graph().fromScene(point).toPoint();
    }
    throw std::runtime_error("the link " + ends + " cannot be pointed at");
}

QPoint Window::pointOnAtom(std::uint32_t clause, AtomPosition atom) {
    return graph().fromScene(graph().scene().boxOf(ClauseId{clause})->atomRect(atom - 1).center()).toPoint();
}

void Window::doubleClickLink(const std::string& ends) {
    const QPoint point = pointOnLink(ends);
    EXPECT_TRUE(graph().rect().contains(point));
    QTest::mouseClick(&graph(), Qt::LeftButton, {}, point);
    QTest::mouseDClick(&graph(), Qt::LeftButton, {}, point);
    settle();
}

std::vector<std::uint32_t> Window::liveClauses() {
    std::vector<std::uint32_t> numbers;
    for (const views::ClauseBox& box : graph().scene().boxes)
        if (!box.clause->hasDeparted())
            numbers.push_back(numberOf(box.clause->id));
    return numbers;
}

} // namespace konnex::test
