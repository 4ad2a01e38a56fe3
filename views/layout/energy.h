#pragma once

#include "views/layout/sheet.h"

#include <absl/container/inlined_vector.h>

namespace konnex::layout {

/// How ugly one node makes a sheet, in pixels of wire. Wires count as straight lines between their best
/// ports. The coordinates are kept in plain arrays of floats, so that the compiler tests several at once.
class Energy {
public:
    /// Nodes that are nearer than `wantedGap` push each other apart a little.
    Energy(Sheet& sheet, QSizeF wantedGap);

    /// Moves the node in the sheet too.
    void move(std::size_t node, QPointF corner);

    /// How deeply a node intrudes on the least gap round the others. 0 if its place is allowed.
    [[nodiscard]] float overlap(std::size_t node, QPointF corner) const;
    /// The cheap terms: the length of its wires, its gravity, and crowding.
    [[nodiscard]] float strain(std::size_t node) const;
    /// The dear terms: its wires' crossings, the nodes in their way, and the wires that it is in the way of.
    [[nodiscard]] float tangle(std::size_t node) const;

    [[nodiscard]] const std::vector<std::size_t>& wiresAt(std::size_t node) const { return wiresAt_[node]; }
    [[nodiscard]] QLineF lineOf(std::size_t wire) const;
    /// Of all the wires with each other.
    [[nodiscard]] int crossings() const;

private:
    /// The point just outside a node from which a wire sets off, relative to the node's corner.
    struct Exit {
        float x, y, normalX, normalY;
    };
    using Exits = absl::InlinedVector<Exit, 4>;

    void stretch(std::size_t wire);
    [[nodiscard]] float intrusion(std::size_t node, QPointF corner, QSizeF gap, float halo) const;
    [[nodiscard]] int crossingsOf(std::size_t wire) const;
    [[nodiscard]] int nodesAcross(std::size_t wire) const;
    [[nodiscard]] int wiresAcross(std::size_t node) const;

    Sheet* sheet_;
    QSizeF wantedGap_;
    std::vector<std::vector<std::size_t>> wiresAt_;
    std::vector<std::array<Exits, 2>> exits_;
    /// The middles and half sizes of the nodes.
    std::vector<float> x_, y_, halfWidth_, halfHeight_;
    /// The ends of the wires, and then of the sheet's strokes.
    std::vector<float> fromX_, fromY_, toX_, toY_;
    /// The room that each node wants at its sides, beyond the gap, for its wires to part in.
    std::vector<float> halo_;
    std::vector<float> length_;
};

} // namespace konnex::layout
