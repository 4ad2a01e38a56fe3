#pragma once

#include "views/layout/sheet.h"

#include <stop_token>

namespace konnex::layout {

/// The share of a frame that the nodes need, with the least gap round each.
double densityOf(const Sheet& sheet, QSizeF frame);

/// Moves the nodes that are not fixed, from where they are, to good places inside `frame`. The same sheet
/// always gives the same result. Returns false if some node found no room.
bool anneal(Sheet& sheet, const QRectF& frame, const std::stop_token& stop = {});

} // namespace konnex::layout
