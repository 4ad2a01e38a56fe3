#include "views/graph_scene.h"

#include "views/drawing.h"
#include "views/layout/router.h"

namespace konnex::views {
namespace {

constexpr std::size_t mostRoutedLinks = 250;
constexpr std::size_t mostLabelledLinks = 80;

using Ports = std::array<layout::Port, 2>;

/// A link leaves the side of each box that faces the other. Within a row it is an arch.
Ports facingPorts(const LinkLine& line, const ClauseBox& from, const ClauseBox& to) {
    const double drop = to.corner.y() - from.corner.y();
    std::array<int, 2> sides{drop > 0 ? 1 : -1, drop > 0 ? -1 : 1};
    if (std::abs(drop) < ClauseBox::height + 12)
        sides.fill(line.from == line.to && line.link->from != line.link->to &&
                           line.link->from.atom >= from.clause->conclusions
                       ? -1
                       : 1);
    const auto port = [](const ClauseBox& box, AtomPosition atom, int side) {
        return layout::Port{
            {box.atomRect(atom).center().x(), side > 0 ? box.rect().bottom() : box.rect().top()}, side};
    };
    return {port(from, line.link->from.atom, sides[0]), port(to, line.link->to.atom, sides[1])};
}

/// Fans out the links that share an edge of an atom, in the order that keeps them from crossing.
/// A link that has been routed is ordered by where its route turns to.
void fanOut(const std::vector<LinkLine>& lines, const std::vector<ClauseBox>& boxes,
            std::vector<Ports>& ports) {
    struct End {
        std::uint64_t edge;
        double slope;
        layout::Port* port;
        double room;
    };
    std::vector<End> ends;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        for (std::size_t end = 0;
             end < 2 && staysVisible(*lines[i].link) && lines[i].link->from != lines[i].link->to; ++end) {
            const Occurrence at = end == 0 ? lines[i].link->from : lines[i].link->to;
            layout::Port& port = ports[i].at(end);
            QPointF span = ports[i].at(1 - end).at - port.at;
            if (!lines[i].points.empty() && span.y() != 0)
                span = layout::pointAlong(lines[i].points, end == 0 ? 0.3 : 0.7) - port.at;
            // Of two arches to one side, the longer starts further away, and so passes over the other.
            const double slope = span.y() == 0 ? 1e6 / span.x() : span.x() / std::abs(span.y());
            ends.push_back({2 * at.key() + (port.direction > 0 ? 1 : 0), slope, &port,
                            boxes[end == 0 ? lines[i].from : lines[i].to].atoms[at.atom].rect.width() - 12});
        }
    }
    std::ranges::stable_sort(ends, {}, [](const End& end) { return std::pair(end.edge, end.slope); });
    for (auto first = ends.begin(); first != ends.end();) {
        const auto last =
            std::find_if(first, ends.end(), [&](const End& end) { return end.edge != first->edge; });
        const auto count = static_cast<double>(last - first);
        const double step = std::min(18.0, first->room / count);
        for (double shift = -step * (count - 1) / 2; first != last; ++first, shift += step)
            first->port->at.rx() += shift;
    }
}

bool touches(const LinkLine& line, const QRectF& area) {
    if (!line.bounds.intersects(area))
        return false;
    return std::adjacent_find(line.points.begin(), line.points.end(), [&](QPointF a, QPointF b) {
               return layout::crosses(a, b, area);
           }) != line.points.end();
}

} // namespace

GraphScene::GraphScene(std::shared_ptr<const GraphSnapshot> snapshot) : snapshot_(std::move(snapshot)) {
    boxes_.reserve(snapshot_->clauses.size());
    for (const ShownClause& clause : snapshot_->clauses)
        boxes_.emplace_back(clause, snapshot_->withSigns);
    const auto indexOf = [&](Occurrence at) {
        return static_cast<std::size_t>(boxOf(at.clause) - boxes_.data());
    };
    for (const ShownLink& link : snapshot_->links)
        lines_.push_back({&link, indexOf(link.from), indexOf(link.to), {}, {}, {}, toQt(link.unifier)});
}

void GraphScene::join(bool quickly) {
    grid_ = {};
    bounds_ = {};
    for (const ClauseBox& box : boxes_) {
        grid_.insert(box.rect());
        bounds_ |= layout::grown(box.rect(), 6, 14) | box.tagRect();
    }
    std::vector<Ports> ports;
    ports.reserve(lines_.size());
    for (const LinkLine& line : lines_)
        ports.push_back(facingPorts(line, boxes_[line.from], boxes_[line.to]));
    const bool routing = !quickly && lines_.size() <= mostRoutedLinks;
    const auto draw = [&](std::size_t i) {
        const ShownLink& link = *lines_[i].link;
        if (link.isStub()) {
            lines_[i].points = {ports[i][0].at, ports[i][0].at + QPointF(0, 16)};
            return;
        }
        const auto lane =
            static_cast<int>(numberOf(link.from.clause) + link.from.atom + numberOf(link.to.clause));
        lines_[i].points = routing ? layout::route(ports[i][0], ports[i][1], grid_, lane)
                                   : layout::curve(ports[i][0], ports[i][1]);
    };
    for (std::size_t i = 0; i < lines_.size(); ++i)
        routing ? draw(i) : lines_[i].points.clear();
    fanOut(lines_, boxes_, ports);
    for (std::size_t i = 0; i < lines_.size(); ++i) {
        LinkLine& line = lines_[i];
        const auto& [from, to] = ports[i];
        draw(i);
        line.points.prepend(from.at - QPointF(0, from.direction * ClauseBox::inset));
        if (!line.link->isStub())
            line.points.append(to.at - QPointF(0, to.direction * ClauseBox::inset));
        line.bounds = layout::grown(line.points.boundingRect(), 4, 4);
        line.labelRect = {};
        if (staysVisible(*line.link))
            bounds_ |= line.bounds;
    }
    if (!quickly && lines_.size() <= mostLabelledLinks)
        placeLabels();
}

// A label sits on its own link, and must cover no box, label or other link.
void GraphScene::placeLabels() {
    layout::RectGrid taken = grid_;
    for (const ClauseBox& box : boxes_)
        if (!box.tag.isEmpty())
            taken.insert(box.tagRect());
    for (LinkLine& line : lines_) {
        if (line.label.isEmpty())
            continue;
        const auto isClear = [&](const QRectF& area) {
            return !taken.overlaps(layout::grown(area, 2, 3)) &&
                   std::ranges::none_of(lines_, [&](const LinkLine& other) {
                       return &other != &line && staysVisible(*other.link) && touches(other, area);
                   });
        };
        QRectF area({}, labelSize(line.label));
        const double aside = area.width() / 2 - 5;
        for (const double shift : {0.0, aside, -aside}) {
            for (const double share : {0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2, 0.88, 0.12}) {
                area.moveCenter(layout::pointAlong(line.points, share) + QPointF(shift, 0));
                if (line.labelRect.isEmpty() && isClear(area))
                    line.labelRect = area;
            }
        }
        if (!line.labelRect.isEmpty())
            taken.insert(line.labelRect);
        bounds_ |= line.labelRect;
    }
}

layout::Job GraphScene::layoutJob(QSize room) const {
    layout::Job job{room.width(), room.height(), static_cast<int>(ClauseBox::rowPitch), {}, {}};
    for (const ClauseBox& box : boxes_) {
        layout::Box& sized = job.boxes.emplace_back();
        sized.height = static_cast<int>(ClauseBox::height);
        sized.onTop = box.clause->conclusions == 0;
        // Atom i is column 2i + 1, and the even columns are what lies between.
        int used = 0;
        const auto endColumnAt = [&](double x) {
            used += sized.columns.emplace_back(std::max(1, static_cast<int>(x) - used));
        };
        for (const ClauseBox::Cell& atom : box.atoms) {
            endColumnAt(atom.rect.left());
            endColumnAt(atom.rect.right());
        }
        endColumnAt(box.width);
    }
    for (const LinkLine& line : lines_)
        if (line.from != line.to)
            job.edges.push_back({static_cast<int>(line.from), static_cast<int>(2 * line.link->from.atom + 1),
                                 static_cast<int>(line.to), static_cast<int>(2 * line.link->to.atom + 1)});
    return job;
}

const ClauseBox* GraphScene::boxOf(ClauseId id) const {
    const ShownClause* clause = snapshot_->find(id);
    return clause == nullptr ? nullptr
                             : &boxes_[static_cast<std::size_t>(clause - snapshot_->clauses.data())];
}

const LinkLine* GraphScene::lineOf(Move move) const {
    const auto found = std::ranges::find_if(
        lines_, [&](const LinkLine& line) { return !line.link->departure && line.link->move() == move; });
    return found == lines_.end() ? nullptr : &*found;
}

const ClauseBox* GraphScene::boxAt(QPointF point) const {
    const ClauseBox* found = nullptr;
    grid_.anyNear({point, point}, [&](std::size_t i) {
        found = grid_[i].contains(point) ? &boxes_[i] : nullptr;
        return found != nullptr;
    });
    return found;
}

std::optional<Occurrence> GraphScene::atomAt(QPointF point) const {
    const ClauseBox* box = boxAt(point);
    for (AtomPosition i = 0; box != nullptr && !box->clause->hasDeparted() && i < box->atoms.size(); ++i)
        if (box->atomRect(i).contains(point))
            return Occurrence{box->clause->id, i};
    return std::nullopt;
}

const LinkLine* GraphScene::lineAt(QPointF point, double reach) const {
    if (boxAt(point) != nullptr)
        return nullptr;
    const LinkLine* nearest = nullptr;
    for (const LinkLine& line : lines_) {
        if (line.link->departure)
            continue;
        if (line.labelRect.contains(point))
            return &line;
        if (!layout::grown(line.bounds, reach, reach).contains(point))
            continue;
        if (const double distance = layout::distanceTo(line.points, point); distance < reach) {
            reach = distance;
            nearest = &line;
        }
    }
    return nearest;
}

} // namespace konnex::views
