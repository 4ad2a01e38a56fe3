#pragma once

#include "views/canvas.h"
#include "views/space_painter.h"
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
    void display(const std::shared_ptr<const Space>& space, bool gliding, bool finished);
    void selectClause(std::optional<ClauseId> id);
    bool find(const QString& text, bool backwards) override;
    [[nodiscard]] Figure figure() const override { return figureOf(scene_); }
    [[nodiscard]] std::optional<ClauseId> selectedClause() const { return selected_.clause; }

    [[nodiscard]] const SpaceScene& scene() const { return scene_; }
    [[nodiscard]] bool isAnimating() const override;

signals:
    void clauseSelected(std::optional<konnex::ClauseId> id);
    void negationChosen(konnex::Occurrence negation);
    void focusChosen(konnex::SpaceFocus focus);
    void backWanted();

protected:
    [[nodiscard]] QRectF contentBounds() const override { return scene_.bounds(); }
    void paintScene(QPainter& painter, const QRectF& visible, double scale) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    [[nodiscard]] QString caption() const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void moveNodes(double share);
    [[nodiscard]] std::optional<std::size_t> current() const;
    [[nodiscard]] std::optional<std::size_t> neighbour(std::size_t node, int key) const;
    void choose(const NodeBox& box);
    void open(const SpaceNode& node);

    SpaceScene scene_;
    SpaceHighlights selected_;
    QVariantAnimation growth_;
    std::vector<std::pair<QPointF, QPointF>> journeys_;
};

} // namespace konnex::views
