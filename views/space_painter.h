#pragma once

#include "views/space_scene.h"
#include "views/theme.h"

class QPainter;

namespace konnex::views {

/// Paints what lies in `visible`, with less detail at a small `scale`.
void paintSpace(QPainter& painter, const SpaceScene& scene, const Theme& theme,
                std::optional<ClauseId> selected, const QRectF& visible, double scale);

} // namespace konnex::views
