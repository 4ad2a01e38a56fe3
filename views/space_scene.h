#pragma once

#include "core/session/space.h"

#include <QPolygonF>
#include <QString>

namespace konnex::views {

/// A node of a search space, with its text broken into lines. Places are relative to the middle of its top.
struct NodeBox {
    struct Run {
        QRectF rect;
        QString text;
        bool selected = false;
    };
    /// The label of an arc or bundle. It stands above the node, and the arcs end on it.
    struct Junction {
        QRectF rect;
        QString text;
        bool onProof = false;
    };

    /// With `narrow`, each atom gets a line of its own.
    NodeBox(const SpaceNode& node, bool narrow);
    [[nodiscard]] QRectF rect() const { return body.translated(anchor); }
    /// With its note and junctions.
    [[nodiscard]] QRectF extent() const;

    const SpaceNode* node;
    QPointF anchor;
    QRectF body;
    std::vector<Run> runs;
    Run number, note;
    /// Says how many clauses below are not drawn.
    Run fold;
    std::vector<Junction> junctions;
};

struct ArcLine {
    const SpaceArc* arc = nullptr;
    /// Which junction of its target it ends on.
    std::size_t junction = 0;
    QPolygonF points;
    /// It leads back up, or sideways, to a node that was there before.
    bool returns = false;
};

/// The geometry of one snapshot of a search space.
class SpaceScene {
public:
    SpaceScene() = default;
    explicit SpaceScene(std::shared_ptr<const Space> space, bool narrow = false);
    /// With narrow nodes, if the picture can then be shown clearly larger in `room`.
    static SpaceScene fittedTo(QSizeF room, const std::shared_ptr<const Space>& space);

    /// Draws the arcs again after nodes have moved. With `quickly`, they may cross nodes.
    void join(bool quickly);

    [[nodiscard]] const Space& space() const { return *space_; }
    [[nodiscard]] const std::shared_ptr<const Space>& sharedSpace() const { return space_; }
    std::vector<NodeBox>& nodes() { return nodes_; }
    [[nodiscard]] const std::vector<NodeBox>& nodes() const { return nodes_; }
    [[nodiscard]] const std::vector<ArcLine>& arcs() const { return arcs_; }
    /// Of the nodes in their final places.
    [[nodiscard]] QRectF bounds() const { return bounds_; }
    [[nodiscard]] const NodeBox* nodeAt(QPointF point) const;

private:
    void addJunctions();
    void arrange();

    std::shared_ptr<const Space> space_ = std::make_shared<Space>();
    std::vector<NodeBox> nodes_;
    std::vector<ArcLine> arcs_;
    /// For each node, the lowest edge on its level, which its arcs keep clear of.
    std::vector<double> levelBottoms_;
    std::vector<int> levels_;
    QRectF bounds_;
};

} // namespace konnex::views
