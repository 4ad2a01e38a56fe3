#pragma once

#include "views/canvas/surface.h"
#include "views/graph/spotlight.h"

#include <map>

namespace konnex::views {

/// The share of a search's work that each input clause and each predicate has had.
struct Heat {
    std::map<ClauseId, double> clauses;
    std::map<std::string, double> predicates;
};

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
    /// Its links are lit, and the rest is dimmed.
    Subject pointed = {};
    /// An atom that was clicked stays lit while the pointer is on nothing else.
    std::optional<Occurrence> held = {};
    /// While the boxes glide to a new layout: how far each had to go, and from 0 to 1 how far they have come.
    std::vector<QPointF> journeys = {};
    double settled = 1;
};

/// Paints what lies in `visible`.
void paintGraph(Surface& surface, const GraphScene& scene, const Theme& theme,
                const GraphHighlights& highlights, const QRectF& visible);
/// A glow round the boxes that have had work, to be painted under the graph.
void paintHeat(Surface& surface, const GraphScene& scene, const Theme& theme, const Heat& heat);

} // namespace konnex::views
