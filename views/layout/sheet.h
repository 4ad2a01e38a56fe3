#pragma once

// A picture as the layout sees it: rectangles and the wires between them, with no text and no meaning.

#include "views/layout/geometry.h"

#include <QLineF>

#include <vector>

namespace konnex::layout {

/// The least room between two nodes. Wires leave at the sides, so that is where they need more.
constexpr QSizeF leastGap(36, 16);

struct Node {
    /// Room round a junction's dot, in which its wires can part.
    static constexpr QSizeF dotSize{12, 30};

    QRectF rect;
    /// The layout may not move it.
    bool fixed = false;
    /// Below 0 it wants to be high in the picture, and above 0 low.
    double gravity = 0;
    /// Wires meet in its middle, and others may pass through it.
    bool isDot = false;
};

/// A point where a wire may end.
struct Port {
    QPointF at;
    /// The unit vector along which a wire leaves. Null at a dot.
    QPointF normal;
    /// How far it goes straight before it may turn.
    double stem = 0;
    /// What it costs to use this port and not the middle one, in pixels of wire.
    double toll = 0;

    [[nodiscard]] QPointF tip() const { return at + normal * stem; }
};

struct End {
    std::size_t node = 0;
    /// The part of the node that the wire ends on, relative to the node's corner.
    QRectF cell;
    /// The edges by which it may leave. None at a dot.
    Qt::Edges edges;
};

struct Wire {
    End from, to;
    /// Empty until it is routed.
    Curve curve;
    /// It is about to fade, so the others need not keep clear of it.
    bool fleeting = false;
    /// Its curve only stands in for one that is yet to be found.
    bool provisional = false;
};

struct Sheet {
    /// All the wires of a cell share one port on its left and one on its right. Along the top and the
    /// bottom they are spread out.
    [[nodiscard]] std::vector<Port> portsOf(const End& end) const;
    [[nodiscard]] QRectF boundsOfNodes() const;

    std::vector<Node> nodes;
    std::vector<Wire> wires;
    /// Further things for wires to keep off, such as tags.
    std::vector<QRectF> obstacles;
    /// Lines that are there already, for nodes to keep off.
    std::vector<QLineF> strokes;
    /// How far wires may go beyond the outermost nodes.
    QSizeF margin{32, 22};
};

} // namespace konnex::layout
