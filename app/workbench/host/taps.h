#pragma once

#include <QObject>
#include <QPointF>
#include <QPointer>

class QMouseEvent;

namespace konnex::workbench {

/// A finger cannot point, and taps twice in one place only with luck. So on a picture a tap points, and a
/// second tap there, however much later, is a double click.
class Taps : public QObject {
public:
    Taps();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void finishTap(QWidget& picture, const QMouseEvent& release);

    QPointF pressedAt_, tappedAt_;
    QPointer<QWidget> tapped_;
};

} // namespace konnex::workbench
