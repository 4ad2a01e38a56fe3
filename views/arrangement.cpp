#include "views/arrangement.h"

#include "views/layout/placer.h"

namespace konnex::views {
namespace {

using layout::Placer;

constexpr std::size_t mostPlacedWithCare = 40;

Placer::Wish wishOf(const GraphScene& scene, const GraphScene& before, std::size_t index,
                    const std::vector<bool>& placed) {
    constexpr std::size_t mostTies = 12;
    const std::vector<ClauseBox>& boxes = scene.boxes();
    const ShownClause& clause = *boxes[index].clause;
    Placer::Wish wish{boxes[index].rect().size(), {}, {}, 0};
    wish.gravity = clause.kind == ClauseKind::Goal ? -1 : clause.kind == ClauseKind::Assertion ? 1 : 0;
    QRectF parents;
    for (const ClauseId id : clause.parents) {
        const ClauseBox* now = scene.boxOf(id);
        const ClauseBox* parent =
            now != nullptr && placed[static_cast<std::size_t>(now - boxes.data())] ? now : before.boxOf(id);
        // A goal belongs with the goal it came from, not half way down to the procedure.
        if (parent != nullptr && (wish.gravity >= 0 || parents.isEmpty()))
            parents |= parent->rect();
    }
    if (!parents.isEmpty())
        wish.near = parents.center();
    for (const LinkLine& line : scene.lines()) {
        const bool outgoing = line.from == index;
        const std::size_t other = outgoing ? line.to : line.from;
        if ((outgoing || line.to == index) && placed[other] && wish.ties.size() < mostTies)
            wish.ties.push_back(
                {boxes[index].atoms[(outgoing ? line.link->from : line.link->to).atom].rect.center().x(),
                 boxes[other].atomRect((outgoing ? line.link->to : line.link->from).atom).center(),
                 outgoing});
    }
    return wish;
}

void avoidLinks(Placer& placer, const GraphScene& scene, const std::vector<bool>& placed) {
    constexpr std::size_t mostAvoided = 100;
    if (scene.lines().size() > mostAvoided)
        return;
    for (const LinkLine& line : scene.lines())
        if (placed[line.from] && placed[line.to] && staysVisible(*line.link))
            placer.avoid({scene.boxes()[line.from].atomRect(line.link->from.atom).center(),
                          scene.boxes()[line.to].atomRect(line.link->to.atom).center()});
}

void shelve(Placer& placer, std::vector<ClauseBox>& boxes, std::vector<std::size_t> waiting) {
    std::ranges::stable_sort(waiting, {}, [&](std::size_t i) { return boxes[i].clause->kind; });
    std::vector<QSizeF> sizes;
    sizes.reserve(waiting.size());
    for (const std::size_t i : waiting)
        sizes.push_back(boxes[i].rect().size());
    const std::vector<QPointF> corners = placer.shelve(sizes);
    for (std::size_t i = 0; i < waiting.size(); ++i)
        boxes[waiting[i]].corner = corners[i];
}

} // namespace

bool Arrangement::place(GraphScene& scene, const GraphScene& before, const QRectF& frame) {
    std::vector<ClauseBox>& boxes = scene.boxes();
    Placer placer(ClauseBox::rowPitch, frame);
    std::vector<bool> placed(boxes.size());
    // An arrow or a sign can widen a clause, and it may then have to make way.
    const bool resized = std::ranges::any_of(boxes, [&](const ClauseBox& box) {
        const ClauseBox* old = before.boxOf(box.clause->id);
        return old != nullptr && old->width < box.width;
    });
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        if (const ClauseBox* old = before.boxOf(boxes[i].clause->id);
            old != nullptr && old->clause->key == boxes[i].clause->key &&
            (!resized || placer.isFree({old->corner, boxes[i].rect().size()}))) {
            boxes[i].corner = old->corner;
            placer.occupy(boxes[i].rect());
            placed[i] = true;
        }
    }
    std::vector<std::size_t> waiting;
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        if (placed[i])
            continue;
        const auto known = corners_.find(boxes[i].clause->key);
        placed[i] = known != corners_.end() &&
                    (isPinned(*boxes[i].clause) || placer.isFree({known->second, boxes[i].rect().size()}));
        if (placed[i]) {
            boxes[i].corner = known->second;
            placer.occupy(boxes[i].rect());
        } else {
            waiting.push_back(i);
        }
    }
    const bool withCare = waiting.size() <= mostPlacedWithCare && !before.boxes().empty();
    if (withCare) {
        avoidLinks(placer, scene, placed);
        for (const std::size_t i : waiting) {
            boxes[i].corner = placer.place(wishOf(scene, before, i, placed));
            placed[i] = true;
        }
    } else {
        shelve(placer, boxes, waiting);
    }
    remember(scene);
    return withCare || waiting.empty();
}

void Arrangement::adopt(GraphScene& scene, const std::vector<layout::Corner>& corners) {
    std::vector<ClauseBox>& boxes = scene.boxes();
    Placer placer(ClauseBox::rowPitch, {});
    for (const ClauseBox& box : boxes)
        if (isPinned(*box.clause))
            placer.occupy(box.rect());
    std::vector<ClauseBox*> displaced;
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        if (isPinned(*boxes[i].clause))
            continue;
        boxes[i].corner = QPointF(corners[i].x, corners[i].y);
        if (placer.isFree(boxes[i].rect()))
            placer.occupy(boxes[i].rect());
        else
            displaced.push_back(&boxes[i]);
    }
    for (ClauseBox* box : displaced)
        box->corner = placer.place({box->rect().size(), box->rect().center(), {}, 0});
    remember(scene);
}

void Arrangement::pin(const ClauseBox& box) {
    pinned_.insert(box.clause->key);
    corners_[box.clause->key] = box.corner;
}

std::vector<Spot> Arrangement::spots() const {
    constexpr std::size_t mostSaved = 5000;
    std::vector<Spot> spots;
    for (const auto& [key, corner] : corners_)
        if (corners_.size() <= mostSaved || pinned_.contains(key))
            spots.push_back({key, corner.x(), corner.y(), pinned_.contains(key)});
    return spots;
}

void Arrangement::restore(const std::vector<Spot>& spots) {
    for (const Spot& spot : spots) {
        corners_[spot.key] = {spot.x, spot.y};
        if (spot.pinned)
            pinned_.insert(spot.key);
    }
}

void Arrangement::remember(const GraphScene& scene) {
    if (constexpr std::size_t mostRemembered = 200'000; corners_.size() > mostRemembered)
        absl::erase_if(corners_, [&](const auto& entry) { return !pinned_.contains(entry.first); });
    for (const ClauseBox& box : scene.boxes())
        corners_[box.clause->key] = box.corner;
}

} // namespace konnex::views
