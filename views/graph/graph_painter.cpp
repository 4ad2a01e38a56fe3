#include "views/graph/graph_painter.h"

#include "core/syntax/clause_writer.h"
#include "views/canvas/drawing.h"
#include "views/graph/box_painter.h"
#include "views/graph/phases.h"

namespace konnex::views {
namespace {

using LinkKind = ShownLink::Kind;

constexpr double dimmedBox = 0.45;
constexpr double dimmedLine = 0.2;
constexpr std::size_t manyLines = 50;

Subject subjectOf(const GraphHighlights& highlights) {
    if (highlights.pointed != Subject())
        return highlights.pointed;
    if (highlights.held)
        return *highlights.held;
    return highlights.focusing && highlights.selectedClause ? Subject(*highlights.selectedClause) : Subject();
}

Subject subjectOf(const std::optional<Move>& move) {
    return move ? Subject(*move) : Subject();
}

/// A line through a junction is solid unless all that it carries are pseudo-links.
LinkKind kindOf(const LinkLine& line) {
    const bool hasALink = line.links.empty() || std::ranges::any_of(line.links, [](const ShownLink* link) {
                              return link->kind == LinkKind::Link;
                          });
    return hasALink ? LinkKind::Link : line.links.front()->kind;
}

ShapeRole meaningOf(const LinkLine& line) {
    constexpr std::array classes{"link", "pseudo-link", "factor-link", "evaluation", "rule-link"};
    const auto attributes = [&line] {
        constexpr std::array names{"data-links", "data-pseudo-links", "data-factor-links", "data-evaluations",
                                   "data-rule-links"};
        std::map<std::string_view, std::string> lists;
        for (const ShownLink* link : line.links) {
            std::string& list = lists[link->departure ? "data-deleted-links"
                                                      : names.at(static_cast<std::size_t>(link->kind))];
            list += (list.empty() ? "" : " ") + nameOf(std::min(link->from, link->to)) + "-" +
                    nameOf(std::max(link->from, link->to));
        }
        return ShapeRole::Attributes(lists.begin(), lists.end());
    };
    return {!line.hasDeparted() ? classes.at(static_cast<std::size_t>(kindOf(line)))
            : line.links.front()->departure == UnlinkCause::Resolved ? "resolved"
                                                                     : "deleted",
            attributes};
}

class GraphPainter {
public:
    GraphPainter(Surface& surface, const GraphScene& scene, const Theme& theme,
                 const GraphHighlights& highlights, const QRectF& visible)
        : surface_(&surface), scene_(&scene), theme_(&theme), highlights_(&highlights), visible_(visible),
          wide_(scene, subjectOf(highlights)), hovered_(scene, subjectOf(highlights.hovered)),
          selected_(scene, subjectOf(highlights.selected)) {
        for (const ClauseBox& box : scene.boxes) {
            departures_ = std::max(departures_, box.clause->departureOrder);
            hasResolvent_ = hasResolvent_ || (box.clause->fresh && !box.clause->hasDeparted());
        }
    }

    void paint() {
        for (const Card& card : scene_->cards)
            if (isInView(card.rect()))
                paintCard(*surface_, *theme_, card, !wide_.isOn() || wide_.lights(card) ? 1 : dimmedBox);
        for (const ClauseBox& box : scene_->boxes)
            if (const BoxState state = stateOf(box); isInView(box.rect().translated(state.shift)))
                paintBox(*surface_, *theme_, box, state);
        if (const double opacity = progressOf(highlights_->settled, 0.75, 1); opacity > 0) {
            const Surface::Group group(*surface_, {"links"}, opacity);
            paintLines();
            for (const Stub& stub : scene_->stubs)
                paintStub(stub);
            for (const ClauseBox& box : scene_->boxes)
                paintTag(box);
            paintBridge();
        }
    }

private:
    enum class Emphasis : std::uint8_t { Dimmed, Plain, Lit, Picked };

    [[nodiscard]] bool isInView(const QRectF& rect) const {
        return layout::grown(rect, 12, 12).intersects(visible_);
    }
    [[nodiscard]] double progress(double start, double end) const {
        return progressOf(highlights_->time, start, end);
    }

    [[nodiscard]] double fading(const ClauseBox* box) const {
        if (box == nullptr || !box->clause->hasDeparted())
            return 0;
        const std::size_t order = box->clause->departureOrder;
        return highlights_->time >= 1 ? 1
                                      : progress(timeAfterDeletions(order - 1, departures_),
                                                 timeAfterDeletions(order, departures_));
    }

    [[nodiscard]] const ClauseBox* boxAt(Terminal end) const {
        return end.kind == Terminal::Kind::Atom ? &scene_->boxes[end.index] : nullptr;
    }
    [[nodiscard]] bool isFresh(Terminal end) const {
        return boxAt(end) != nullptr && boxAt(end)->clause->fresh;
    }
    [[nodiscard]] double growth(const LinkLine& line) const {
        return isFresh(line.from) || isFresh(line.to) ? progress(resolventHasArrived, linksHaveGrown) : 1;
    }

    [[nodiscard]] Emphasis emphasisOf(const LinkLine& line) const {
        if (hovered_.lights(line) || selected_.lights(line))
            return Emphasis::Picked;
        if (wide_.lights(line))
            return highlights_->pointed == Subject() && !highlights_->held ? Emphasis::Plain : Emphasis::Lit;
        return wide_.isOn() || (hovered_.isOn() && scene_->shape == Shape::Stacked) ? Emphasis::Dimmed
                                                                                    : Emphasis::Plain;
    }

    [[nodiscard]] QColor colourFor(Emphasis emphasis) const {
        return emphasis == Emphasis::Dimmed  ? mixed(theme_->paper, theme_->link, dimmedLine)
               : emphasis == Emphasis::Plain ? theme_->link
                                             : theme_->highlight;
    }

    /// The mark waits until the step has been played, so that it gives nothing away.
    [[nodiscard]] bool isMarked(const ClauseBox& box) const {
        return !box.clause->doom.empty() && highlights_->time > linksHaveGrown;
    }

    /// The colour of a line that is not pointed at, if the rules have something to say about all its links.
    [[nodiscard]] std::optional<QColor> verdictOn(const LinkLine& line) const {
        const auto all = [&](auto holds) {
            return !line.links.empty() && !line.hasDeparted() && std::ranges::all_of(line.links, holds);
        };
        if (all([](const ShownLink* link) { return link->tautology == ShownLink::Tautology::Doomed; }))
            return theme_->danger;
        if (all([](const ShownLink* link) { return link->isForbidden; }))
            return mixed(theme_->paper, theme_->link, 0.3);
        if (all([](const ShownLink* link) { return link->tautology != ShownLink::Tautology::None; }))
            return mixed(theme_->link, theme_->danger, 0.35);
        return std::nullopt;
    }

    /// What the tautology of the link in hand would join, and what might be lost with it.
    void paintBridge() {
        const std::optional<Move> move = highlights_->hovered ? highlights_->hovered : highlights_->selected;
        for (const ShownLink& link : scene_->snapshot().links) {
            if (!link.bridge || link.move() != move || link.bridge == link.move().link())
                continue;
            const QPolygonF way = scene_->wayBetween(link.bridge->condition, link.bridge->conclusion);
            if (way.isEmpty())
                return;
            surface_->polyline(way, {theme_->danger, 2.2, Qt::DashLine, Qt::RoundCap}, {"bridge"});
            for (const QPointF end : {way.front(), way.back()})
                surface_->dot(end, 4, {.fill = theme_->danger}, {"end"});
            const QString words = QObject::tr("would be lost");
            QRectF area({}, labelSize(words));
            area.moveCenter(layout::pointAlong(way, 0.5));
            drawLabel(*surface_, area, words, theme_->paper, theme_->danger, "bridge");
        }
    }

    [[nodiscard]] BoxState stateOf(const ClauseBox& box) const {
        const ShownClause& clause = *box.clause;
        const double arrival = clause.fresh ? progress(linkHasGone, resolventHasArrived) : 1;
        BoxState state{.opacity = arrival * (!wide_.isOn() || wide_.lights(clause.id) ? 1 : dimmedBox),
                       .gone = fading(&box)};
        if (const ClauseBox* parent =
                clause.parents.empty() ? nullptr : scene_->boxOf(clause.parents.front()))
            state.shift = (parent->rect().center() - box.rect().center()) * (1 - arrival);
        if (const auto index = static_cast<std::size_t>(&box - scene_->boxes.data());
            index < highlights_->journeys.size())
            state.shift -= highlights_->journeys[index] * (1 - progressOf(highlights_->settled, 0, 0.8));
        if (std::ranges::count(highlights_->doomed, clause.id) > 0 || isMarked(box))
            state.ring = BoxState::Ring::Doomed;
        else if (clause.id == highlights_->selectedClause)
            state.ring = BoxState::Ring::Selected;
        const bool fansOut = std::holds_alternative<Occurrence>(subjectOf(*highlights_)) && !hovered_.isOn();
        for (AtomPosition i = 0; i < box.atoms.size() && state.gone == 0; ++i) {
            const Occurrence at{clause.id, i};
            state.litAtoms.push_back(
                (fansOut && wide_.lights(at)) || hovered_.lights(at) || selected_.lights(at) ||
                std::ranges::find(highlights_->litAtoms, at) != highlights_->litAtoms.end());
        }
        return state;
    }

    void paintLines() {
        std::vector<std::pair<Emphasis, const LinkLine*>> lines;
        std::vector<Emphasis> dots(scene_->junctions.size());
        for (const LinkLine& line : scene_->lines) {
            const Emphasis emphasis = emphasisOf(line);
            if (isInView(line.bounds) && (!line.onDemand || emphasis >= Emphasis::Lit))
                lines.emplace_back(emphasis, &line);
            const bool recedes = emphasis == Emphasis::Plain && hasResolvent_ &&
                                 scene_->lines.size() > manyLines && !wide_.isOn() && !isFresh(line.from) &&
                                 !isFresh(line.to);
            for (const Terminal end : {line.from, line.to})
                if (end.kind == Terminal::Kind::Junction && !recedes)
                    dots[end.index] = std::max(dots[end.index], emphasis);
        }
        std::ranges::sort(lines);
        for (const auto& [emphasis, line] : lines)
            paintLine(*line, emphasis);
        for (std::size_t i = 0; i < dots.size(); ++i)
            surface_->dot(scene_->junctions[i].centre.value_or(QPointF()), 5,
                          {QPen(theme_->paper, 1.2), colourFor(dots[i])}, {"junction"});
        for (const auto& [emphasis, line] : lines)
            if (!line->labelRect.isEmpty() && growth(*line) == 1 && emphasis != Emphasis::Dimmed)
                drawLabel(*surface_, line->labelRect, line->label,
                          line->hasDeparted() ? theme_->highlight
                                              : verdictOn(*line).value_or(colourFor(emphasis)),
                          theme_->paper, scene_->level == Level::Map ? "count" : "unifier");
    }

    [[nodiscard]] QPen penOf(const LinkLine& line, Emphasis emphasis) const {
        const double extra = emphasis == Emphasis::Picked ? 1.7 : emphasis == Emphasis::Lit ? 0.4 : 0;
        QPen pen(colourFor(emphasis), line.width + extra, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
        // Where lines are many, those of the last step stand out from the others.
        if (emphasis == Emphasis::Plain && scene_->level == Level::Map)
            pen.setColor(mixed(theme_->link, theme_->paper, 0.3));
        else if (emphasis == Emphasis::Plain && scene_->lines.size() > manyLines && !wide_.isOn() &&
                 !isFresh(line.from) && !isFresh(line.to))
            pen.setColor(mixed(theme_->link, theme_->paper, hasResolvent_ ? 0.84 : 0.1));
        if (const std::optional<QColor> colour = verdictOn(line);
            colour && emphasis != Emphasis::Dimmed && emphasis != Emphasis::Picked)
            pen = {*colour, pen.widthF() * (*colour == theme_->danger ? 2 : 1), Qt::SolidLine, Qt::RoundCap,
                   Qt::RoundJoin};
        if (const LinkKind kind = kindOf(line); kind == LinkKind::Pseudo)
            pen.setDashPattern({3, 3});
        else if (kind == LinkKind::Factor)
            pen.setDashPattern({0.3, 2.6});
        else if (kind == LinkKind::Rule)
            pen.setDashPattern({7, 2.5, 0.3, 2.5});
        if (line.isFleeting()) {
            pen.setColor(mixed(pen.color(), theme_->paper,
                               std::max(fading(boxAt(line.from)), fading(boxAt(line.to)))));
        } else if (line.hasDeparted() && line.links.front()->departure == UnlinkCause::Resolved) {
            pen.setColor(mixed(theme_->highlight, theme_->resolved, progress(0, linkHasGone)));
            pen.setWidthF(3);
        } else if (line.hasDeparted()) {
            pen.setColor(
                mixed(theme_->link, mixed(theme_->danger, theme_->paper, 0.55), progress(linksHaveGrown, 1)));
            pen.setDashPattern({1, 4});
        }
        return pen;
    }

    void paintLine(const LinkLine& line, Emphasis emphasis) {
        const QPen pen = penOf(line, emphasis);
        const double grown = growth(line);
        if (grown == 0 || pen.color() == theme_->paper || (line.isFleeting() && highlights_->time >= 1))
            return;
        QPolygonF backwards = line.points;
        std::reverse(backwards.begin(), backwards.end());
        if (grown < 1) // A new link starts at its older end.
            return surface_->polyline(
                layout::leadingPart(isFresh(line.from) ? backwards : line.points, grown), pen, {});
        const auto hasHead = [&](ShownLink::Head head, Terminal end) {
            return scene_->level == Level::Map
                       ? head == ShownLink::Head::AtTo
                       : end.kind != Terminal::Kind::Junction &&
                             std::ranges::all_of(line.links,
                                                 [&](const ShownLink* link) { return link->head == head; });
        };
        if (scene_->level == Level::Map) { // A thick line would blunt its own head.
            const QPolygonF shaft =
                layout::leadingPart(line.points, 1 - (6 + line.width) / layout::lengthOf(line.points));
            surface_->polyline(shaft, pen, meaningOf(line));
        } else {
            surface_->curve(line.curve, line.points, pen, meaningOf(line));
        }
        for (const auto& [end, head, points] :
             {std::tuple(line.from, ShownLink::Head::AtFrom, &std::as_const(backwards)),
              std::tuple(line.to, ShownLink::Head::AtTo, &line.points)}) {
            if (hasHead(head, end))
                drawArrowHead(*surface_, *points, pen.widthF(), pen.color());
            else if (end.kind != Terminal::Kind::Junction && scene_->level != Level::Map)
                surface_->dot(points->back(), 2.7, {.fill = pen.color()},
                              {line.hasDeparted() ? "end gone" : "end"});
        }
        if (kindOf(line) == LinkKind::Evaluation) // Its table of assertions.
            surface_->box({line.points.back() - QPointF(6, 4), QSizeF(12, 8)}, 0, {.fill = pen.color()},
                          {"table"});
    }

    void paintStub(const Stub& stub) {
        const bool isLit = subjectOf(*highlights_) == Subject(stub.at);
        const QColor colour = colourFor(isLit          ? Emphasis::Lit
                                        : wide_.isOn() ? Emphasis::Dimmed
                                                       : Emphasis::Plain);
        const ClauseBox* box = scene_->boxOf(stub.at.clause);
        if (!isInView(box->rect() | stub.labelRect()) ||
            (box->clause->fresh && highlights_->time < linksHaveGrown))
            return;
        if (scene_->level != Level::Neighbourhood)
            return paintLooseEnd(*surface_, *theme_, stub.root, stub.direction, colour);
        surface_->polyline({stub.root, stub.labelRect().center()}, {colour, 1.2}, {"stub"});
        drawLabel(*surface_, stub.labelRect(), stub.text(), colour, mixed(theme_->paper, theme_->link, 0.12),
                  "more");
    }

    void paintTag(const ClauseBox& box) {
        if (box.tag.isEmpty() || !isInView(box.tagRect()))
            return;
        const bool gone = box.clause->hasDeparted();
        if (!box.clause->doom.empty()) {
            if (isMarked(box))
                drawLabel(*surface_, box.tagRect(), box.tag, theme_->paper, theme_->danger, "doom");
            return;
        }
        const Surface::Group group(*surface_, {"tag"},
                                   gone                ? fading(&box)
                                   : box.clause->fresh ? progress(resolventHasArrived, linksHaveGrown)
                                                       : 1);
        drawLabel(*surface_, box.tagRect(), box.tag, gone ? theme_->danger : theme_->paper,
                  gone ? theme_->paper : theme_->tintOf(box.look()).line, gone ? "reason" : "news");
    }

    Surface* surface_;
    const GraphScene* scene_;
    const Theme* theme_;
    const GraphHighlights* highlights_;
    QRectF visible_;
    /// On all the links of what is pointed at, and on the one link that is hovered or selected.
    Spotlight wide_, hovered_, selected_;
    std::size_t departures_ = 1;
    bool hasResolvent_ = false;
};

} // namespace

void paintHeat(Surface& surface, const GraphScene& scene, const Theme& theme, const Heat& heat) {
    const auto glow = [&](const QRectF& rect, double share) {
        const double reach = 3 + 9 * std::sqrt(share);
        if (share > 0)
            surface.box(layout::grown(rect, reach, reach), reach + 4, {.fill = theme.heat(share)}, {"heat"});
    };
    const auto shareOf = [](const auto& shares, const auto& key) {
        return shares.contains(key) ? shares.at(key) : 0;
    };
    for (const ClauseBox& box : scene.boxes)
        glow(box.rect(), shareOf(heat.clauses, box.clause->id));
    for (const Card& card : scene.cards) {
        double share =
            card.kind == Card::Kind::Group ? shareOf(heat.predicates, card.title.toStdString()) : 0;
        for (const ClauseId id : card.kind == Card::Kind::Group ? std::span<const ClauseId>() : card.clauses)
            share += shareOf(heat.clauses, id);
        glow(card.rect(), share);
    }
}

void paintGraph(Surface& surface, const GraphScene& scene, const Theme& theme,
                const GraphHighlights& highlights, const QRectF& visible) {
    GraphPainter(surface, scene, theme, highlights, visible).paint();
}

} // namespace konnex::views
