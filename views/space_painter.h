#pragma once

#include "views/space_scene.h"
#include "views/theme.h"

class QPainter;

namespace konnex::views {

struct SpaceHighlights {
    std::optional<ClauseId> clause;
    /// The node that the keys act on.
    std::optional<std::uint64_t> key;
};

/// Paints what lies in `visible`, with less detail at a small `scale`.
void paintSpace(QPainter& painter, const SpaceScene& scene, const Theme& theme, SpaceHighlights selected,
                const QRectF& visible, double scale);

} // namespace konnex::views
