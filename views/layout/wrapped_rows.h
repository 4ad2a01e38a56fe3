#pragma once

#include "views/layout/levels.h"

#include <QRectF>

namespace konnex::layout {

struct RowStyle {
    double height;
    /// Between neighbours, and between one row and the next: the least and the greatest.
    std::pair<double, double> across, down;
};

struct WrappedRows {
    std::vector<QRectF> nodes;
    /// For each row, as wide as the room.
    std::vector<QRectF> bands;
    /// Some row has more than one line.
    bool wraps = false;
};

/// Rows of any length in a room of a fixed width, which grows downwards if it must. Within a row, nodes are
/// in an order that keeps the arcs short. Those that are `apart`, if that is given, come after the others.
/// Every row up to the last gets a band.
WrappedRows inWrappedRows(std::span<const double> widths, const std::vector<int>& rows, std::vector<Arc> arcs,
                          const QRectF& room, RowStyle style, const std::vector<bool>& apart = {});

} // namespace konnex::layout
