#include "app/workbench/host/taps.h"

#include "views/canvas/canvas.h"
#include "views/canvas/fitted_picture.h"

#include <QApplication>
#include <QHelpEvent>
#include <QMouseEvent>
#include <QToolTip>

namespace konnex::workbench {

namespace {

bool areUnderOneFinger(QPointF a, QPointF b) {
    constexpr double fingertip = 24;
    return QLineF(a, b).length() <= fingertip;
}

void sendAsMouse(QWidget& picture, QEvent::Type type, QPointF at) {
    const Qt::MouseButton button = type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton;
    QMouseEvent event(type, at, picture.mapToGlobal(at), button,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : button, Qt::NoModifier);
    QApplication::sendEvent(&picture, &event);
}

} // namespace

Taps::Taps() {
    QApplication::instance()->installEventFilter(this);
}

bool Taps::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type != QEvent::MouseButtonPress && type != QEvent::MouseButtonDblClick &&
        type != QEvent::MouseButtonRelease)
        return false;
    const auto& touch = *static_cast<QMouseEvent*>(event);
    if (touch.deviceType() != QInputDevice::DeviceType::TouchScreen ||
        (qobject_cast<views::Canvas*>(watched) == nullptr &&
         qobject_cast<views::FittedPicture*>(watched) == nullptr))
        return false;
    auto& picture = *static_cast<QWidget*>(watched);
    if (type == QEvent::MouseButtonRelease) {
        finishTap(picture, touch);
    } else {
        pressedAt_ = touch.position();
        sendAsMouse(picture, QEvent::MouseButtonPress, pressedAt_);
    }
    return true;
}

void Taps::finishTap(QWidget& picture, const QMouseEvent& release) {
    sendAsMouse(picture, QEvent::MouseButtonRelease, release.position());
    const bool wasTapped =
        std::exchange(tapped_, nullptr) == &picture && areUnderOneFinger(pressedAt_, tappedAt_);
    if (!areUnderOneFinger(release.position(), pressedAt_))
        return;
    if (wasTapped) {
        // It acts on what the first tap has lit.
        QToolTip::hideText();
        sendAsMouse(picture, QEvent::MouseButtonDblClick, tappedAt_);
        return sendAsMouse(picture, QEvent::MouseButtonRelease, tappedAt_);
    }
    tapped_ = &picture;
    tappedAt_ = pressedAt_;
    sendAsMouse(picture, QEvent::MouseMove, tappedAt_);
    QHelpEvent help(QEvent::ToolTip, tappedAt_.toPoint(), picture.mapToGlobal(tappedAt_.toPoint()));
    QApplication::sendEvent(&picture, &help);
}

} // namespace konnex::workbench
