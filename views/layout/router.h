#pragma once

#include "views/layout/sheet.h"

#include <stop_token>

namespace konnex::layout {

enum class Care : std::uint8_t {
    None,     ///< Plain curves, which may cross nodes. For a picture in motion.
    Later,    ///< The same, but old curves stay while they reach their ends. The next routing replaces both.
    Once,     ///< Each new wire finds its way among those before it.
    Thorough, ///< Each is then taken up and laid again, among all the others.
};

/// Gives a curve to each wire that has none, or whose curve no longer reaches its ends clear of the nodes.
/// The others stay as they are.
void route(Sheet& sheet, Care care, const std::stop_token& stop = {});

/// The shortest smooth curve between two ends, with no regard for what is in the way.
Curve plainCurve(const Sheet& sheet, const End& from, const End& to);

} // namespace konnex::layout
