#pragma once

#include "views/layout/sheet.h"

#include <optional>

namespace konnex::layout {

/// Where one node may go, and where it would like to.
struct Room {
    /// It must lie inside this.
    QRectF limit;
    /// It costs something to lie outside this, unless it is empty.
    QRectF preferred = {};
    std::optional<QPointF> near = {};
    /// If not 0, its top must be a multiple of this.
    double rowPitch = 0;
};

/// Moves a node to its best free place, while all the others stay. Returns false if there is none.
bool place(Sheet& sheet, std::size_t node, const Room& room);

} // namespace konnex::layout
