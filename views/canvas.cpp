#include "views/canvas.h"

#include "views/theme.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace konnex::views {
namespace {

constexpr double border = 14;
constexpr double largestFittedScale = 1.15;
/// For a picture that is too large to be shown whole.
constexpr double readableScale = 0.75;
constexpr double smallestScale = 0.002;
constexpr double largestScale = 6;

} // namespace

Canvas::Canvas(QWidget* parent) : QWidget(parent) {
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(160, 120);
    glide_.setStartValue(0.0);
    glide_.setEndValue(1.0);
    glide_.setEasingCurve(QEasingCurve::InOutQuad);
    connect(&glide_, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        const double share = value.toDouble();
        camera_ = {start_.centre + (target_.centre - start_.centre) * share,
                   std::lerp(start_.scale, target_.scale, share)};
        update();
    });
}

QPointF Canvas::toScene(QPointF position) const {
    return camera_.centre + (position - QRectF(rect()).center()) / camera_.scale;
}

QPointF Canvas::fromScene(QPointF point) const {
    return QRectF(rect()).center() + (point - camera_.centre) * camera_.scale;
}

QRectF Canvas::areaOf(Camera camera) const {
    QRectF area({}, QSizeF(size()) / camera.scale);
    area.moveCenter(camera.centre);
    return area;
}

Canvas::Camera Canvas::fitting() const {
    const QRectF content = contentBounds();
    if (content.isEmpty())
        return {};
    const double scale =
        std::min((width() - 2 * border) / content.width(), (height() - 2 * border) / content.height());
    return {content.center(), std::clamp(scale, smallestScale, largestFittedScale * magnification_)};
}

Canvas::Camera Canvas::revealing(Camera camera, const QRectF& area) const {
    const double inset = border / camera.scale;
    const QRectF shown = areaOf(camera).adjusted(inset, inset, -inset, -inset);
    const auto shift = [](double before, double after) {
        return before < 0 ? before : std::clamp(after, 0.0, before);
    };
    camera.centre += QPointF(shift(area.left() - shown.left(), area.right() - shown.right()),
                             shift(area.top() - shown.top(), area.bottom() - shown.bottom()));
    return camera;
}

void Canvas::fit() {
    following_ = true;
    glideTo(fitting());
}

void Canvas::reveal(const QRectF& area) {
    if (!restingArea().contains(area))
        glideTo(revealing(target_, area));
}

void Canvas::centreOn(const QRectF& area) {
    following_ = false;
    glideTo({area.center(), std::max(target_.scale, 0.8 * magnification_)});
}

void Canvas::setMagnification(double factor) {
    magnification_ = factor;
    fit();
}

void Canvas::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        forgetMinimap();
    QWidget::changeEvent(event);
}

void Canvas::follow(const QRectF& interest, double smallestScale, Framing framing) {
    forgetMinimap();
    update();
    const QRectF content = contentBounds();
    if (!following_ || content.isEmpty())
        return;
    const Camera all = fitting();
    if (all.scale < smallestScale && !interest.isEmpty()) {
        const Camera near{target_.centre, readableScale * magnification_};
        glideTo(revealing(areaOf(near).intersects(interest)
                              ? near
                              : Camera{{interest.center().x(), content.top()}, near.scale},
                          interest));
        return;
    }
    const bool needlesslySmall = target_.scale < 0.85 * magnification_ && all.scale > 1.4 * target_.scale;
    if (framing == Framing::Centred || needlesslySmall ||
        (!restingArea().contains(content) && all.scale < target_.scale))
        glideTo(all);
    else
        reveal(content);
}

void Canvas::followAfresh(const QRectF& interest, double smallestScale) {
    forgetMinimap();
    following_ = true;
    const Camera all = fitting();
    jumpTo(all.scale < smallestScale
               ? revealing({{interest.center().x(), contentBounds().bottom()}, readableScale}, interest)
               : all);
}

void Canvas::glideTo(Camera camera) {
    glide_.stop();
    start_ = camera_;
    target_ = camera;
    glide_.start();
}

void Canvas::jumpTo(Camera camera) {
    glide_.stop();
    camera_ = target_ = camera;
    update();
}

void Canvas::zoomBy(double factor) {
    zoomAround(QRectF(rect()).center(), factor);
}

void Canvas::zoomAround(QPointF position, double factor) {
    following_ = false;
    const double scale = std::clamp(camera_.scale * factor, smallestScale, largestScale);
    jumpTo({toScene(position) - (position - QRectF(rect()).center()) / scale, scale});
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.fillRect(rect(), theme.paper);
    painter.save();
    painter.translate(fromScene({}));
    painter.scale(camera_.scale, camera_.scale);
    paintScene(painter, visibleArea(), camera_.scale);
    painter.restore();
    paintMinimap(painter);
    if (const QString text = caption(); !text.isEmpty()) {
        const int flags =
            Qt::TextWordWrap | (contentBounds().isEmpty() ? Qt::AlignCenter : Qt::AlignLeft | Qt::AlignTop);
        const QRect area = rect().adjusted(8, 4, -8, -4);
        painter.fillRect(painter.boundingRect(area, flags, text).adjusted(-4, -2, 4, 2), theme.paper);
        painter.setPen(theme.faintInk);
        painter.drawText(area, flags, text);
    }
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    if (following_)
        jumpTo(fitting());
}

void Canvas::wheelEvent(QWheelEvent* event) {
    zoomAround(event->position(), std::pow(1.0015, event->angleDelta().y()));
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::RightButton && !pressMinimap(event))
        pressedAt_ = event->position();
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (steering_)
        steerTo(event->position());
    if (!pressedAt_)
        return;
    const QPointF moved = event->position() - *pressedAt_;
    if (!panning_ && moved.manhattanLength() < QApplication::startDragDistance())
        return;
    panning_ = true;
    following_ = false;
    pressedAt_ = event->position();
    setCursor(Qt::ClosedHandCursor);
    jumpTo({camera_.centre - moved / camera_.scale, camera_.scale});
}

void Canvas::mouseReleaseEvent(QMouseEvent* /*event*/) {
    pressedAt_.reset();
    steering_ = false;
    if (std::exchange(panning_, false))
        unsetCursor();
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    constexpr double stride = 60;
    const int key = event->key();
    const QPointF direction(int{key == Qt::Key_Right} - int{key == Qt::Key_Left},
                            int{key == Qt::Key_Down} - int{key == Qt::Key_Up});
    if (direction.isNull()) {
        QWidget::keyPressEvent(event);
        return;
    }
    following_ = false;
    jumpTo({camera_.centre + direction * stride / camera_.scale, camera_.scale});
}

} // namespace konnex::views
