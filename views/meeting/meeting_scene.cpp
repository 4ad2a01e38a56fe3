#include "views/meeting/meeting_scene.h"

#include "views/canvas/drawing.h"
#include "views/meeting/meeting_layout.h"

#include <QObject>

#include <map>

namespace konnex::views {
namespace {

QString notesOn(const MeetingScene& scene) {
    const Meeting& meeting = *scene.meeting;
    if (!scene.isWhole())
        return toQt(meeting.caveat) +
               QObject::tr(" Too large for the picture: %1 of the %2 are drawn, with some of their arcs. The "
                           "bars count them all.")
                   .arg(numeral(scene.boxes.size()), countOf(meeting.atoms.size(), "atom"));
    return toQt(meeting.caveat) + (meeting.arcs.size() == scene.lines.size()
                                       ? ""
                                       : QObject::tr(" Not drawn: %1 back to an atom that is no lower.")
                                             .arg(countOf(meeting.arcs.size() - scene.lines.size(), "arc")));
}

std::vector<MeetingScene::Pile> pilesOf(const Meeting& meeting) {
    constexpr std::size_t mostPiles = 4;
    std::map<std::string, std::vector<const MeetingAtom*>> byPredicate;
    for (const MeetingAtom& atom : std::span(meeting.atoms).subspan(1))
        byPredicate[atom.predicate].push_back(&atom);
    std::vector<MeetingScene::Pile> piles;
    piles.reserve(byPredicate.size());
    for (auto& [name, atoms] : byPredicate)
        piles.push_back({toQt(name), std::move(atoms)});
    std::ranges::stable_sort(piles, std::greater(),
                             [](const MeetingScene::Pile& pile) { return pile.atoms.size(); });
    for (; piles.size() > mostPiles; piles.pop_back()) {
        MeetingScene::Pile& rest = piles[mostPiles - 1];
        rest.name = QObject::tr("the others");
        rest.atoms.insert(rest.atoms.end(), piles.back().atoms.begin(), piles.back().atoms.end());
    }
    return piles;
}

} // namespace

MeetingScene sceneOfMeeting(std::shared_ptr<const Meeting> meeting, QSizeF frame) {
    constexpr std::size_t mostAtoms = 130;
    MeetingScene scene;
    scene.meeting = std::move(meeting);
    scene.frame = frame;
    scene.area = QRectF({}, frame).adjusted(10, 6, -10, -4);
    scene.notes = wrapped(toQt(scene.meeting->caveat), scene.area.width());
    if (scene.meeting->atoms.empty() || scene.area.width() < 200)
        return scene;
    const auto tallies = static_cast<double>(scene.meeting->tallies.size() + (scene.meeting->metAt ? 1 : 0));
    scene.head = scene.area;
    scene.head.setHeight(MeetingScene::lineHeight * (frame.width() < MeetingScene::narrowestForOneHead
                                                         ? tallies + 4.3
                                                         : std::max(tallies, 4.0)));
    const auto fits = [&](const QFont& font, Crowding crowding, qsizetype linesBelow) {
        scene.font = font;
        return layOutAtoms(
            scene,
            scene.area.adjusted(0, scene.head.height() + 12, 0,
                                -MeetingScene::lineHeight * static_cast<double>(linesBelow) - 8),
            crowding);
    };
    const qsizetype linesOfCaveat = scene.notes.size();
    for (const QFont& font : {clauseFont(), labelFont()}) {
        for (qsizetype lines = linesOfCaveat;
             scene.meeting->atoms.size() <= mostAtoms && lines <= linesOfCaveat + 1; ++lines) {
            const bool isRoomy = fits(font, Crowding::Whole, lines);
            scene.notes = wrapped(notesOn(scene), scene.area.width());
            if (scene.isWhole() && scene.notes.size() <= lines && (isRoomy || font == labelFont()))
                return scene;
        }
    }
    // The note's length is known well enough from a picture of no atoms.
    scene.boxes.clear();
    scene.piles = pilesOf(*scene.meeting);
    fits(labelFont(), Crowding::Sample,
         wrapped(notesOn(scene), scene.area.width()).size() + std::ssize(scene.piles));
    scene.notes = wrapped(notesOn(scene), scene.area.width());
    return scene;
}

} // namespace konnex::views
