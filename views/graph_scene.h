#pragma once

#include "views/clause_box.h"
#include "views/layout/layout_job.h"
#include "views/layout/rect_grid.h"

#include <QPolygonF>

namespace konnex::views {

struct LinkLine {
    const ShownLink* link = nullptr;
    /// Indexes of boxes.
    std::size_t from = 0, to = 0;
    /// From the edge of one atom's cell to the edge of the other's.
    QPolygonF points;
    QRectF bounds;
    /// Empty if there is no room for the unifier.
    QRectF labelRect;
    QString label;
};

/// The geometry of one snapshot of the graph.
class GraphScene {
public:
    GraphScene() = default;
    /// The boxes are still to be placed, and then joined.
    explicit GraphScene(std::shared_ptr<const GraphSnapshot> snapshot);

    /// Routes the links and finds room for their labels. With `quickly`, links may cross boxes.
    void join(bool quickly = false);
    [[nodiscard]] layout::Job layoutJob(QSize room) const;

    [[nodiscard]] const GraphSnapshot& snapshot() const { return *snapshot_; }
    std::vector<ClauseBox>& boxes() { return boxes_; }
    [[nodiscard]] const std::vector<ClauseBox>& boxes() const { return boxes_; }
    [[nodiscard]] const std::vector<LinkLine>& lines() const { return lines_; }
    [[nodiscard]] QRectF bounds() const { return bounds_; }

    [[nodiscard]] const ClauseBox* boxOf(ClauseId id) const;
    [[nodiscard]] const LinkLine* lineOf(Move move) const;
    [[nodiscard]] const ClauseBox* boxAt(QPointF point) const;
    [[nodiscard]] std::optional<Occurrence> atomAt(QPointF point) const;
    /// The nearest link that is still in the graph.
    [[nodiscard]] const LinkLine* lineAt(QPointF point, double reach) const;

private:
    void placeLabels();

    std::shared_ptr<const GraphSnapshot> snapshot_ = std::make_shared<GraphSnapshot>();
    std::vector<ClauseBox> boxes_;
    std::vector<LinkLine> lines_;
    layout::RectGrid grid_;
    QRectF bounds_;
};

/// Whether a link is drawn once its step has been played.
inline bool staysVisible(const ShownLink& link) {
    return link.departure != UnlinkCause::ClauseDeleted;
}

} // namespace konnex::views
