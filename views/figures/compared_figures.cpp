#include "views/figures/compared_figures.h"

#include "views/canvas/drawing.h"
#include "views/meeting/meeting_scene.h"
#include "views/space/fitting.h"

namespace konnex::views {
namespace {

QStringList linesAt(const ComparedRuns& runs, std::size_t index) {
    QStringList lines{runs.positions[index] == 0
                          ? QObject::tr("Before the first step")
                          : QObject::tr("After step %1").arg(numeral(runs.positions[index]))};
    for (std::size_t side = 0; side < 2; ++side) {
        const Snapshot& snapshot = *runs.snapshots.at(side)[index];
        lines << toQt(runs.names.at(side) + ": ") +
                     captionOf(snapshot).mid(0, snapshot.position < runs.positions[index] ? 1 : 3).join("  ");
    }
    return lines;
}

} // namespace

Figure spacesAt(const ComparedRuns& runs, std::size_t index, QSize frame) {
    constexpr int headingRoom = 26;
    const SpaceFrame half{
        roomIn({frame.width() / 2, frame.height() - headingRoom}, SpaceScene::legibleScale)};
    std::array<Figure, 2> figures;
    std::array<QString, 2> headings;
    for (std::size_t side = 0; side < 2; ++side) {
        const Snapshot& snapshot = *runs.snapshots.at(side)[index];
        const auto scene = std::make_shared<const SpaceScene>(fitted(snapshot.space, half));
        figures.at(side) = figureOf(*scene);
        figures.at(side).paint = [scene, paint = figures.at(side).paint](Surface& surface) {
            paint(surface);
        }; // It keeps its scene.
        headings.at(side) = toQt(runs.names.at(side) + " – " + scoreOf(snapshot));
    }
    return sideBySide(figures, headings, frame);
}

Figure figureOf(const ComparedRuns& runs, QSize frame) {
    return spacesAt(runs, runs.positions.size() - 1, frame);
}

Slides slidesOf(const ComparedRuns& runs, const std::shared_ptr<const Meeting>& meeting, QSize page) {
    const QSize frame = Slides::roomForPictures(page).size();
    Slides slides{runs.title, page, runs.positions};
    for (const ListedClause& clause : runs.listing)
        slides.listing << toQt(clause.label + ":  " + clause.text);
    slides.slide = [&runs, frame,
                    scene = meeting ? std::optional(sceneOfMeeting(meeting, frame))
                                    : std::nullopt](std::size_t index) {
        return Slides::Slide{{scene ? figureOf(*scene, runs.positions[index]) : spacesAt(runs, index, frame)},
                             linesAt(runs, index)};
    };
    return slides;
}

} // namespace konnex::views
