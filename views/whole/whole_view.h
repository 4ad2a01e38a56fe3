#pragma once

#include "views/canvas/canvas.h"
#include "views/whole/whole_scene.h"

namespace konnex::views {

/// A whole search space. The keys N and P go through its nodes, and Return chooses one.
class WholeView : public Canvas {
    Q_OBJECT
public:
    /// Makes the scene for a frame.
    using Maker = std::function<std::shared_ptr<const WholeScene>(QSizeF)>;
    /// Its smallest type is then 12 pixels high.
    static constexpr double legibleScale = 12.0 / 13;

    explicit WholeView(QWidget* parent = nullptr);

    /// The view stays where it is, unless it has had no scene.
    void display(Maker maker);
    /// Shows no picture, but these words.
    void say(const QString& words);
    bool find(const QString& text, bool backwards) override;
    [[nodiscard]] QString caption() const override { return words_; }
    /// Null while there is none.
    [[nodiscard]] const std::shared_ptr<const WholeScene>& scene() const { return scene_; }

signals:
    void pointed(konnex::views::WholeScene::Node node);
    void nodeChosen(std::uint32_t node);
    void entryChosen(std::size_t entry);
    /// By the right button, or the key G.
    void growthWanted(std::uint32_t node);

protected:
    [[nodiscard]] QRectF contentBounds() const override { return scene_ ? scene_->bounds() : QRectF(); }
    void paintScene(Surface& surface, const QRectF& visible) override;
    [[nodiscard]] std::vector<std::pair<QRectF, QColor>> outlines() const override;
    [[nodiscard]] double leastFittedScale() const override { return legibleScale; }
    [[nodiscard]] QString tipAt(QPointF point) const override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refit(bool afresh);
    void pointAt(WholeScene::Node node);

    Maker maker_;
    std::shared_ptr<const WholeScene> scene_;
    QString words_;
    WholeScene::Node pointed_;
    std::optional<QPointF> pressedAt_;
};

} // namespace konnex::views
