#pragma once

#include "views/space/space_scene.h"

namespace konnex::views {

/// What a picture of a search space is made for.
struct SpaceFrame {
    /// In the picture's own units. With none, all that the snapshot has is drawn.
    std::optional<QSizeF> room = {};
    /// The key of a node that the user wants to see.
    std::optional<std::uint64_t> opened = {};
    /// That of the last picture. It is kept unless another is clearly better.
    std::optional<NodeStyle> style = {};
};

/// Shows the newest step, the proof with its branch points, and as much more as fits. The rest is folded.
SpaceScene fitted(const Space& space, const SpaceFrame& frame = {});

} // namespace konnex::views
