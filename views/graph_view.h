#pragma once

#include "core/session/command.h"
#include "core/session/snapshot.h"
#include "views/arrangement.h"
#include "views/canvas.h"
#include "views/graph_painter.h"
#include "views/layout/layout_client.h"
#include "views/phases.h"

class QLabel;
class QMenu;

namespace konnex::views {

/// The connection graph. It draws snapshots, and turns clicks and keys into commands.
class GraphView : public Canvas {
    Q_OBJECT
public:
    explicit GraphView(QWidget* parent = nullptr);

    /// Forgets all places: the next snapshot is of another problem.
    void clear();
    /// Plays the snapshot's last step for that long, or shows its result at once if `playing` is zero.
    void display(std::shared_ptr<const GraphSnapshot> snapshot, std::chrono::milliseconds playing);
    /// Ignored unless it is of the link under the pointer, or else the selected one.
    void showPreview(const Preview& preview);
    void selectLink(std::optional<Move> move);
    void selectClause(std::optional<ClauseId> id);
    /// Asks Graphviz for a new layout, and glides to it when it comes.
    void layOut();
    /// While a strategy is running, a layout would be out of date before it came.
    void setRunning(bool running);
    void setStepping(Stepping stepping) { stepping_ = stepping; }
    /// Plays the next phase or deletion of the last step. Returns false if it has been played whole.
    bool playOn();
    [[nodiscard]] bool hasPaused() const { return !pauses_.empty(); }
    /// What has just happened, while the step has paused.
    [[nodiscard]] QString phase() const { return pauses_.front().caption; }
    void setFocusing(bool focusing);
    /// Until the next snapshot.
    void lightAtoms(std::vector<Occurrence> atoms);
    bool find(const QString& text, bool backwards) override;
    [[nodiscard]] Figure figure() const override { return figureOf(scene_); }
    Arrangement& arrangement() { return arrangement_; }
    [[nodiscard]] QString caption() const override;

    [[nodiscard]] const GraphScene& scene() const { return scene_; }
    [[nodiscard]] const GraphHighlights& highlights() const { return highlights_; }
    layout::Client& layoutClient() { return layout_; }
    [[nodiscard]] bool isAnimating() const override;

signals:
    void playedOn();
    void commanded(const konnex::Command& command);
    void previewWanted(konnex::Move move);
    void linkSelected(std::optional<konnex::Move> move);
    void clauseSelected(std::optional<konnex::ClauseId> id);
    void noted(const QString& message);
    /// The user has moved or pinned a clause.
    void rearranged();

protected:
    [[nodiscard]] QRectF contentBounds() const override { return scene_.bounds(); }
    void paintScene(QPainter& painter, const QRectF& visible, double scale) override;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// An atom being drawn towards another, or else a clause being moved.
    struct Drag {
        ClauseId clause{};
        std::optional<Occurrence> atom;
        QPointF start, now, corner;
        bool moved = false;
    };

    [[nodiscard]] const LinkLine* lineAt(QPointF position) const;
    void hover(std::optional<Move> move);
    void hidePreview();
    void take(const ShownLink& link);
    void offerForAtom(QMenu& menu, Occurrence at);
    void offerForLink(QMenu& menu, Move move);
    void offerForClause(QMenu& menu, const ShownClause& clause);
    void togglePin(ClauseId id);
    void moveClause(ClauseId id, QPointF corner);
    bool pressKeyOnClause(const QKeyEvent& event);
    void playTo(double time);
    void selectNext(int direction);
    void continueDrag(Drag& drag, QPointF point);
    void adoptLayout(const std::vector<layout::Corner>& corners);
    void moveBoxes(double share);

    GraphScene scene_;
    Arrangement arrangement_;
    GraphHighlights highlights_;
    layout::Client layout_;
    QVariantAnimation step_, rearranging_;
    std::vector<std::pair<QPointF, QPointF>> journeys_;
    std::optional<Drag> drag_;
    QLabel* previewCard_;
    /// No step has been shown since clear(), so a layout may replace the picture without a glide.
    bool untouched_ = true;
    bool needsLayout_ = false;
    bool running_ = false;
    Stepping stepping_ = Stepping::Whole;
    /// Those of the last step that have not been passed. The first is where it is playing to.
    std::vector<Pause> pauses_;
    std::chrono::milliseconds playing_{0};
};

} // namespace konnex::views
