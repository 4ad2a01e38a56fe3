#pragma once

#include "views/canvas/surface.h"
#include "views/canvas/theme.h"
#include "views/space/space_scene.h"

namespace konnex::views {

struct SpaceHighlights {
    std::optional<ClauseId> clause;
    /// The node that the keys act on.
    std::optional<std::uint64_t> key;
};

Theme::Tint tintOf(const SpaceNode& node, const Theme& theme);
/// Paints what lies in `visible`.
void paintSpace(Surface& surface, const SpaceScene& scene, const Theme& theme, SpaceHighlights selected,
                const QRectF& visible);

} // namespace konnex::views
