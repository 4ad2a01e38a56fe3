#pragma once

#include "core/control/commands.h"
#include "core/snapshot/snapshot.h"
#include "views/canvas/canvas.h"
#include "views/graph/composing/layout_worker.h"
#include "views/graph/graph_painter.h"
#include "views/graph/phases.h"

#include <QTimer>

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
    /// Lights a clause and its links as if the pointer were on it, and moves nothing.
    void pointAtClause(std::optional<ClauseId> id);
    /// Lays the graph out afresh, and glides to the new places when they come.
    void layOut();
    /// With nothing, the size of the graph decides.
    void chooseLevel(std::optional<Level> level);
    void chooseShape(std::optional<Shape> shape);
    /// Leaves the clause that the user went to. To be called before the snapshot of another step.
    void followNewest();
    /// While a strategy is running, a large graph is seen as a map.
    void setRunning(bool running);
    void setPlayingByPhase(bool byPhase) { playsByPhase_ = byPhase; }
    /// Lets the clause that went last fade once more.
    void playLastDeletion();
    /// Plays the next phase of the last step. Returns false if it has been played whole.
    bool playOn();
    [[nodiscard]] bool hasPaused() const { return !pauses_.empty(); }
    /// What has just happened, while the step has paused.
    [[nodiscard]] QString phase() const { return pauses_.front().caption; }
    void setFocusing(bool focusing);
    /// Words that stand before the caption.
    void setPreface(const QString& words) { preface_ = words; }
    void showHeat(Heat heat) {
        heat_ = std::move(heat);
        update();
    }
    /// Until the next snapshot.
    void lightAtoms(std::vector<Occurrence> atoms);
    bool find(const QString& text, bool backwards) override;
    Arrangement& arrangement() { return composer_.arrangement(); }
    [[nodiscard]] QString caption() const override;

    [[nodiscard]] const GraphScene& scene() const { return scene_; }
    [[nodiscard]] const GraphHighlights& highlights() const { return highlights_; }
    [[nodiscard]] const Heat& heat() const { return heat_; }
    layout::Helper& layoutHelper() { return worker_.helper; }
    [[nodiscard]] bool isLayingOut() const {
        return worker_.isBusy() || router_.isBusy() || resizing_.isActive();
    }
    [[nodiscard]] bool isAnimating() const override;

signals:
    void playedOn();
    void commanded(const konnex::Command& command);
    void previewWanted(konnex::Move move);
    void linkSelected(std::optional<konnex::Move> move);
    void clauseSelected(std::optional<konnex::ClauseId> id);
    /// The snapshots of a very large graph should hold the surroundings of this clause.
    void focusWanted(konnex::ClauseId id);
    void levelChosen(std::optional<konnex::views::Level> level);
    void noted(const QString& message);
    /// The user has moved or pinned a clause.
    void rearranged();

protected:
    [[nodiscard]] QRectF contentBounds() const override { return scene_.bounds(); }
    void paintScene(Surface& surface, const QRectF& visible) override;
    [[nodiscard]] std::vector<std::pair<QRectF, QColor>> outlines() const override;
    bool zoomToAnotherLevel(double wantedScale, QPointF point) override;
    [[nodiscard]] QString tipAt(QPointF point) const override;

    void resizeEvent(QResizeEvent* event) override;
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

    /// What lies under the pointer, and the link that it names, if it names just one.
    struct Pick {
        Subject subject;
        std::optional<Move> move = {};
    };
    enum class Entrance : std::uint8_t { Abrupt, Gliding };

    // In graph_view.cpp.
    void playTo(double time);
    void hidePreview();

    // In graph_view_levels.cpp.
    [[nodiscard]] Frame frameNow() const;
    void compose(Entrance entrance);
    void adoptLayout(const GraphScene& scene, const QString& fault);
    void present(GraphScene scene, Entrance entrance);
    void adoptRoutes(const GraphScene& routed);
    void refit();
    [[nodiscard]] QRectF interest() const;
    void goTo(ClauseId id, std::vector<ClauseId> companions = {}, std::optional<AtomPosition> atom = {});
    void open(const Card& card);
    void open(const Stub& stub);
    void foldAgain();

    // In graph_view_input.cpp.
    [[nodiscard]] Pick pickAt(QPointF position) const;
    void pointAt(const Pick& pick);
    void togglePin(ClauseId id);
    void moveClause(ClauseId id, QPointF corner);
    void continueDrag(Drag& drag, QPointF point);
    void finishDrag(const Drag& drag, QPointF point);
    [[nodiscard]] Command commandForDrop(Occurrence dragged, Occurrence target, QPointF point) const;
    bool pressKeyOnClause(const QKeyEvent& event);
    void selectNext(int direction);

    // In graph_view_menu.cpp.
    void offerLinksOf(QMenu& menu, const Subject& subject);
    void offerForAtom(QMenu& menu, Occurrence at);
    void offerForLink(QMenu& menu, Move move);
    void offerForClause(QMenu& menu, const ShownClause& clause);
    void offerFolds(QMenu& menu);

    std::shared_ptr<const GraphSnapshot> snapshot_;
    Composer composer_;
    /// One lays the whole graph out, and the other routes the lines of a step while it begins to play.
    LayoutWorker worker_, router_;
    GraphScene scene_;
    GraphHighlights highlights_;
    Heat heat_;
    QVariantAnimation step_, rearranging_;
    QTimer resizing_;
    std::optional<Drag> drag_;
    /// The scene as it was when a clause began to be dragged.
    std::optional<GraphScene> undragged_;
    /// The atom that was last pointed at, for as long as the pointer follows its lines.
    std::optional<Occurrence> followed_;
    QLabel* previewCard_;
    QString preface_;
    /// The frame of the last full layout.
    QSizeF laidOutFor_;
    /// No step has been shown since clear(), so a layout may replace the picture without a glide.
    bool untouched_ = true;
    bool running_ = false;
    bool playsByPhase_ = false;
    /// Those of the last step that have not been passed. The first is where it is playing to.
    std::vector<Pause> pauses_;
    std::chrono::milliseconds playing_{0};
};

} // namespace konnex::views
