#pragma once

#include "views/layout/terrain.h"

#include <optional>
#include <span>

namespace konnex::layout {

/// A rough way over the terrain, which says on which side of each node and wire a curve should pass.
struct Path {
    Port from, to;
    QPolygonF points;
    double cost = 0;
};

/// The A* search of Hart, Nilsson and Raphael, over every second cell of a terrain.
class PathFinder {
public:
    explicit PathFinder(const Terrain& terrain);

    /// From any of some ports to any of the others. Nothing if no path costs less than `toBeat`.
    std::optional<Path> find(std::span<const Port> from, std::span<const Port> to, double toBeat);

private:
    struct Visit {
        /// The search that last came here, so that nothing has to be cleared between two.
        int search = 0;
        float cost = 0;
        /// The cell before it, or at the start of a path the complement of its port's index.
        int previous = 0;
    };

    [[nodiscard]] int cellAt(const Port& port) const;
    [[nodiscard]] QPointF pointOf(int cell) const;
    [[nodiscard]] Path pathTo(int cell, std::span<const Port> from, const Port& to) const;
    Visit& visit(int cell) { return visits_[static_cast<std::size_t>(cell)]; }

    const Terrain* terrain_;
    int columns_, rows_;
    int search_ = 0;
    std::vector<Visit> visits_;
};

} // namespace konnex::layout
