#pragma once

#include <QVariantAnimation>
#include <QWidget>

namespace konnex::views {

/// A picture that can be zoomed and panned. Until the user does either, it follows its content, and
/// moves only when it has to.
class Canvas : public QWidget {
    Q_OBJECT
public:
    explicit Canvas(QWidget* parent = nullptr);

    /// Shows everything, and follows again.
    void fit();
    void zoomBy(double factor);
    /// Pans as little as is needed to show `area`.
    void reveal(const QRectF& area);

    [[nodiscard]] double scale() const { return camera_.scale; }
    [[nodiscard]] QPointF toScene(QPointF position) const;
    [[nodiscard]] QPointF fromScene(QPointF point) const;
    [[nodiscard]] QRectF visibleArea() const { return areaOf(camera_); }
    [[nodiscard]] virtual bool isAnimating() const { return glide_.state() == QAbstractAnimation::Running; }
    [[nodiscard]] QSize sizeHint() const override { return {600, 450}; }

protected:
    [[nodiscard]] virtual QRectF contentBounds() const = 0;
    virtual void paintScene(QPainter& painter) = 0;
    /// A line of text in a corner, or in the middle if there is no content.
    [[nodiscard]] virtual QString caption() const = 0;

    /// To be called when the content has changed. If all of it would be shown below `smallestScale`, only
    /// `interest` is kept in view.
    void follow(const QRectF& interest, double smallestScale);
    /// The same for new content, with no glide.
    void followAfresh(const QRectF& interest = {}, double smallestScale = 0);
    /// What will be visible when the view has come to rest.
    [[nodiscard]] QRectF restingArea() const { return areaOf(target_); }

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Camera {
        QPointF centre;
        double scale = 1;
    };
    [[nodiscard]] QRectF areaOf(Camera camera) const;
    [[nodiscard]] Camera fitting() const;
    [[nodiscard]] Camera revealing(Camera camera, const QRectF& area) const;
    void glideTo(Camera camera);
    void jumpTo(Camera camera);
    void zoomAround(QPointF position, double factor);

    Camera camera_, start_, target_;
    QVariantAnimation glide_;
    std::optional<QPointF> pressedAt_;
    bool panning_ = false;
    bool following_ = true;
};

} // namespace konnex::views
