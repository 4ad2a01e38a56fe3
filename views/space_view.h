#pragma once

#include "views/canvas.h"
#include "views/space_scene.h"

namespace konnex::views {

/// A search space. Nodes glide to their new places as it grows.
class SpaceView : public Canvas {
    Q_OBJECT
public:
    explicit SpaceView(QWidget* parent = nullptr);

    void clear();
    /// While a search goes on, a large space is followed at a readable size. When it has `finished`, more is
    /// shown.
    void display(std::shared_ptr<const Space> space, bool gliding, bool finished);
    void selectClause(std::optional<ClauseId> id);

    [[nodiscard]] const SpaceScene& scene() const { return scene_; }
    [[nodiscard]] bool isAnimating() const override;

signals:
    void clauseSelected(std::optional<konnex::ClauseId> id);
    void negationChosen(konnex::Occurrence negation);

protected:
    [[nodiscard]] QRectF contentBounds() const override { return scene_.bounds(); }
    void paintScene(QPainter& painter) override;
    [[nodiscard]] QString caption() const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void moveNodes(double share);

    SpaceScene scene_;
    std::optional<ClauseId> selected_;
    QVariantAnimation growth_;
    std::vector<std::pair<QPointF, QPointF>> journeys_;
};

} // namespace konnex::views
