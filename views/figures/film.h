#pragma once

#include "core/snapshot/desktop.h"
#include "core/snapshot/snapshot.h"
#include "views/figures/figure.h"
#include "views/figures/slides.h"
#include "views/graph/scene/graph_scene.h"
#include "views/space/space_scene.h"

namespace konnex::views {

/// A run as a picture for each step. Clauses keep their places from one to the next.
class Film {
public:
    struct Frame {
        std::shared_ptr<const Snapshot> snapshot;
        GraphScene graph;
        SpaceScene space;
        /// Which layout of the graph it follows on from.
        std::size_t layout = 0;
    };

    enum class Pictures : std::uint8_t { Both, GraphAlone };

    /// With no `spots`, the first graph is laid out afresh. `page` is in pixels.
    Film(std::string title, const std::vector<std::shared_ptr<const Snapshot>>& snapshots,
         const std::vector<Spot>& spots = {}, QSize page = Slides::usualPage, std::optional<Shape> shape = {},
         Pictures pictures = Pictures::Both);

    [[nodiscard]] const std::vector<Frame>& frames() const { return frames_; }
    /// As a PDF of one page a step, or as one HTML page with a slider, by the path's ending. Throws BadInput.
    void save(const std::filesystem::path& path) const;
    /// The graph, always in the same frame, or the least model, and then the search space.
    [[nodiscard]] std::array<Figure, 2> figuresOf(const Frame& frame) const;

private:
    std::string title_;
    std::vector<Frame> frames_;
    QSize page_;
    /// Where the graph and the search space stand on a page.
    QRect graphArea_, spaceArea_;
};

} // namespace konnex::views
