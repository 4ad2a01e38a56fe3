#include "views/graph/composing/arrangement.h"

namespace konnex::views {

const Arrangement::Place* Arrangement::placeOf(const ShownClause& clause) const {
    const auto found = places_.find(clause.key);
    return found == places_.end() ? nullptr : &found->second;
}

Shape Arrangement::shape() const {
    const auto stacked = std::count_if(places_.begin(), places_.end(), [](const auto& entry) {
        return entry.second.style.shape == Shape::Stacked;
    });
    return 2 * static_cast<std::size_t>(stacked) > places_.size() ? Shape::Stacked : Shape::Row;
}

void Arrangement::remember(const GraphScene& scene) {
    if (constexpr std::size_t mostRemembered = 200'000; places_.size() > mostRemembered)
        forgetAllButPins();
    for (const ClauseBox& box : scene.boxes)
        places_[box.clause->key] = {box.corner, box.style, isPinned(*box.clause)};
}

void Arrangement::forgetAllButPins() {
    absl::erase_if(places_, [](const auto& entry) { return !entry.second.pinned; });
    deliberate_ = !places_.empty();
}

void Arrangement::pin(const ClauseBox& box) {
    places_[box.clause->key] = {box.corner, box.style, true};
    deliberate_ = true;
}

void Arrangement::unpin(const ShownClause& clause) {
    if (const auto found = places_.find(clause.key); found != places_.end())
        found->second.pinned = false;
}

bool Arrangement::isPinned(const ShownClause& clause) const {
    const Place* place = placeOf(clause);
    return place != nullptr && place->pinned;
}

std::vector<Spot> Arrangement::spots() const {
    constexpr std::size_t mostSaved = 5000;
    std::vector<Spot> spots;
    for (const auto& [key, place] : places_)
        if (places_.size() <= mostSaved || place.pinned)
            spots.push_back(
                {key, place.corner.x(), place.corner.y(), place.pinned, place.style.shape == Shape::Stacked});
    return spots;
}

void Arrangement::restore(const std::vector<Spot>& spots) {
    for (const Spot& spot : spots)
        places_[spot.key] = {{spot.x, spot.y}, {spot.stacked ? Shape::Stacked : Shape::Row}, spot.pinned};
    deliberate_ = !spots.empty();
    untried_ = std::ranges::any_of(spots, &Spot::isForNarrowerRow);
}

void Arrangement::makeRoomFor(const GraphSnapshot& graph) {
    // Boxes that need more than this did not stand side by side, but one after the other.
    constexpr double mostStretch = 1.5;
    constexpr double gap = 12;
    if (!std::exchange(untried_, false) || shape() != Shape::Row)
        return;
    std::vector<QRectF> rects;
    for (const ShownClause& clause : graph.clauses)
        if (const Place* place = placeOf(clause))
            rects.emplace_back(place->corner, ClauseBox(clause, graph.withSigns, place->style).size);
    double stretch = 1;
    for (const QRectF& left : rects)
        for (const QRectF& right : rects)
            if (left.left() < right.left() && layout::grown(left, 4, 0).intersects(right))
                if (const double needed = (left.width() + gap) / (right.left() - left.left());
                    needed <= mostStretch)
                    stretch = std::max(stretch, needed);
    for (auto& [key, place] : places_)
        place.corner.setX(stretch == 1 ? place.corner.x() : std::round(place.corner.x() * stretch));
}

} // namespace konnex::views
