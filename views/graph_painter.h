#pragma once

#include "views/graph_scene.h"
#include "views/theme.h"

class QPainter;

namespace konnex::views {

/// What the user is pointing at, and how far the last step has been played.
struct GraphHighlights {
    /// From 0 to 1. The link goes, the resolvent appears, its links grow, and the deletions cascade.
    double time = 1;
    std::optional<Move> hovered = {}, selected = {};
    std::optional<ClauseId> selectedClause = {};
    /// The clauses that the hovered link would delete.
    std::vector<ClauseId> doomed = {};
    std::vector<Occurrence> litAtoms = {};
    /// Only the selected clause and its neighbours are drawn in full colour.
    bool focusing = false;
    /// Nothing is simplified for speed.
    bool forPrint = false;
};

/// Paints what lies in `visible`, with less detail at a small `scale`.
void paintGraph(QPainter& painter, const GraphScene& scene, const Theme& theme,
                const GraphHighlights& highlights, const QRectF& visible, double scale);

} // namespace konnex::views
