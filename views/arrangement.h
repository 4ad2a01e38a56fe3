#pragma once

#include "core/session/saved_session.h"
#include "views/graph_scene.h"

#include <absl/container/flat_hash_set.h>

namespace konnex::views {

/// Remembers where each clause has stood, so that the picture stays put through steps, undo and redo.
class Arrangement {
public:
    /// Places the boxes of a new scene: each where it was, and new ones beside their parents, inside `frame`
    /// if there is room. Returns false if so many were new that they were merely put in rows.
    bool place(GraphScene& scene, const GraphScene& before, const QRectF& frame);
    /// Takes over a full layout. Pinned clauses keep their places, and others make way for them.
    void adopt(GraphScene& scene, const std::vector<layout::Corner>& corners);

    void pin(const ClauseBox& box);
    void unpin(const ShownClause& clause) { pinned_.erase(clause.key); }
    [[nodiscard]] bool isPinned(const ShownClause& clause) const { return pinned_.contains(clause.key); }

    /// For a saved session.
    [[nodiscard]] std::vector<Spot> spots() const;
    void restore(const std::vector<Spot>& spots);

private:
    void remember(const GraphScene& scene);

    absl::flat_hash_map<std::uint64_t, QPointF> corners_;
    absl::flat_hash_set<std::uint64_t> pinned_;
};

} // namespace konnex::views
