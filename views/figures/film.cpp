#include "views/figures/film.h"

#include "core/syntax/source.h"
#include "views/canvas/theme.h"
#include "views/graph/composing/composer.h"
#include "views/space/fitting.h"

namespace konnex::views {

Film::Film(std::string title, const std::vector<std::shared_ptr<const Snapshot>>& snapshots,
           const std::vector<Spot>& spots, QSize page, std::optional<Shape> shape, Pictures pictures)
    : title_(std::move(title)), page_(page) {
    const QRect room = Slides::roomForPictures(page);
    const bool hasGraph = std::ranges::any_of(snapshots, [](const auto& snapshot) {
        return !snapshot->graph.clauses.empty() || snapshot->leastModel;
    });
    const int split = room.width() * (hasGraph ? 64 : 25) / 100;
    graphArea_ = {room.topLeft(), QSize(split, room.height())};
    spaceArea_ = room.adjusted(split, 0, 0, 0);
    if (pictures == Pictures::GraphAlone)
        graphArea_ = spaceArea_ = room;
    Composer composer;
    composer.choices().shape = shape;
    composer.arrangement().restore(spots);
    SpaceFrame spaceFrame{roomIn(spaceArea_.size(), SpaceScene::legibleScale)};
    for (const std::shared_ptr<const Snapshot>& snapshot : snapshots) {
        GraphScene graph = composer.compose(
            {snapshot, &snapshot->graph},
            {.size = roomIn(graphArea_.size(), legibleScale), .expectsSteps = true, .isFixed = true});
        frames_.push_back(
            {snapshot, std::move(graph), fitted(snapshot->space, spaceFrame), composer.layouts()});
        spaceFrame.style = frames_.back().space.style();
    }
}

std::array<Figure, 2> Film::figuresOf(const Frame& frame) const {
    if (frame.snapshot->leastModel)
        return {figureOf(frame.snapshot->leastModel, graphArea_.size()),
                figureOf(frame.space, spaceArea_.size())};
    const QSizeF room = roomIn(graphArea_.size(), legibleScale);
    QRectF all;
    for (const Frame& other : frames_)
        if (other.layout == frame.layout && other.graph.level == frame.graph.level &&
            frame.graph.level != Level::Neighbourhood)
            all |= other.graph.bounds();
    const bool fits = all.width() <= room.width() && all.height() <= room.height();
    return {figureOf(frame.graph, graphArea_.size(), fits ? all : QRectF()),
            figureOf(frame.space, spaceArea_.size())};
}

void Film::save(const std::filesystem::path& path) const {
    Slides slides{title_, page_};
    for (const Frame& frame : frames_)
        slides.steps.push_back(frame.snapshot->verdict.steps);
    slides.slide = [this](std::size_t index) {
        const std::array figures = figuresOf(frames_[index]);
        return Slides::Slide{{figures.begin(), figures.end()}, captionOf(*frames_[index].snapshot)};
    };
    slides.save(path);
}

} // namespace konnex::views
