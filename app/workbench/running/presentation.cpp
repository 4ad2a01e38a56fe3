#include "app/workbench/running/presentation.h"

#include "app/workbench/host/host.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMainWindow>
#include <QMenuBar>
#include <QScreen>

namespace konnex::workbench {

Presentation::Presentation(QMainWindow& window, const WindowViews& views, WindowFrame& frame,
                           Transport& transport)
    : window_(&window), views_(views), frame_(&frame), transport_(&transport) {
    QApplication::instance()->installEventFilter(this);
}

void Presentation::setOn(bool isOn) {
    // Type is seen as a share of the screen's height, however many pixels that has.
    constexpr double linesOnAScreen = 480;
    const double magnification =
        isOn ? std::clamp(window_->screen()->size().height() / linesOnAScreen, 1.5, 3.0) : 1;
    isOn_ = isOn;
    QFont type;
    type.setPointSizeF(QApplication::font().pointSizeF() * magnification);
    window_->centralWidget()->setFont(type);
    // The keys of a hidden menu bar are dead, unless the window has its menus as well.
    for (QAction* menu : window_->menuBar()->actions())
        isOn ? window_->addAction(menu) : window_->removeAction(menu);
    window_->menuBar()->setVisible(!isOn);
    frame_->present(isOn);
    views_.comparison->setPresenting(isOn);
    host::showFullScreen(*window_, isOn);
    for (views::Canvas* canvas : window_->findChildren<views::Canvas*>())
        canvas->setMagnification(magnification);
    for (views::FittedPicture* plate : window_->findChildren<views::FittedPicture*>())
        plate->setMagnification(
            qobject_cast<views::MeetingView*>(plate) != nullptr ? magnification : (1 + magnification) / 2);
}

int Presentation::directionOf(const QKeyEvent& key) const {
    const QWidget* focus = QApplication::focusWidget();
    const bool isTyping = qobject_cast<const QLineEdit*>(focus) != nullptr ||
                          qobject_cast<const views::Editor*>(focus) != nullptr;
    if (isTyping || (key.modifiers() & ~Qt::KeypadModifier) != Qt::NoModifier ||
        QApplication::activePopupWidget() != nullptr)
        return 0;
    if (key.key() == Qt::Key_PageDown || key.key() == Qt::Key_PageUp)
        return key.key() == Qt::Key_PageDown ? 1 : -1;
    if (!isOn_)
        return 0;
    return int{key.key() == Qt::Key_Space || key.key() == Qt::Key_Right || key.key() == Qt::Key_Down} -
           int{key.key() == Qt::Key_Left || key.key() == Qt::Key_Up};
}

bool Presentation::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress || !watched->isWidgetType() ||
        static_cast<QWidget*>(watched)->window() != window_ || !(isOn_ || views_.lecture->isOn()))
        return false;
    const int direction = directionOf(*static_cast<QKeyEvent*>(event));
    if (direction != 0 && views_.lecture->isOn())
        direction > 0 ? emit views_.lecture->forwardWanted() : emit views_.lecture->backwardWanted();
    else if (direction != 0)
        direction > 0 ? transport_->forward() : transport_->backward();
    return direction != 0;
}

} // namespace konnex::workbench
