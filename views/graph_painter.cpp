#include "views/graph_painter.h"

#include "views/drawing.h"
#include "views/layout/router.h"
#include "views/phases.h"

#include <absl/container/flat_hash_set.h>

namespace konnex::views {
namespace {

using LinkKind = ShownLink::Kind;

class GraphPainter {
public:
    GraphPainter(QPainter& painter, const GraphScene& scene, const Theme& theme,
                 const GraphHighlights& highlights, const QRectF& visible, double scale)
        : painter_(&painter), scene_(&scene), theme_(&theme), highlights_(&highlights), visible_(visible),
          scale_(scale) {
        for (const ClauseBox& box : scene.boxes())
            departures_ = std::max(departures_, box.clause->departureOrder);
        for (const LinkLine& line : highlights.focusing ? scene.lines() : std::span<const LinkLine>{})
            if (touchesSelection(line))
                neighbours_.insert({line.link->from.clause, line.link->to.clause});
    }

    void paint() {
        constexpr std::size_t mostDrawnWithCare = 80;
        constexpr std::size_t mostDrawnInFull = 400;
        std::vector<const LinkLine*> lines;
        for (const LinkLine& line : scene_->lines())
            if (line.bounds.intersects(visible_))
                lines.push_back(&line);
        const bool crowded = lines.size() > mostDrawnInFull && !highlights_->forPrint;
        hurried_ = lines.size() > mostDrawnWithCare && !highlights_->forPrint;
        if (crowded)
            paintAsHairlines(lines);
        if (crowded && scale_ < smallestReadableScale) {
            paintAsBlocks();
        } else {
            painter_->setRenderHint(QPainter::Antialiasing);
            for (const ClauseBox& box : scene_->boxes())
                if (layout::grown(box.rect(), 60, 20).intersects(visible_))
                    paintBox(box);
        }
        painter_->setRenderHint(QPainter::Antialiasing);
        if (crowded)
            std::erase_if(lines,
                          [&](const LinkLine* line) { return !isLit(*line) && !touchesSelection(*line); });
        std::stable_partition(lines.begin(), lines.end(),
                              [&](const LinkLine* line) { return !isLit(*line); });
        for (const LinkLine* line : lines)
            paintLine(*line);
        if (scale_ < smallestReadableScale)
            return;
        for (const LinkLine* line : lines)
            paintUnifier(*line);
        for (const ClauseBox& box : scene_->boxes())
            paintTag(box);
    }

private:
    [[nodiscard]] double progress(double start, double end) const {
        return progressOf(highlights_->time, start, end);
    }
    [[nodiscard]] double arrival(const ClauseBox& box) const {
        return box.clause->fresh ? progress(linkHasGone, resolventHasArrived) : 1;
    }

    /// From 0 while a clause is in the graph to 1 when only its ghost is left.
    [[nodiscard]] double fading(const ClauseBox& box) const {
        if (!box.clause->hasDeparted())
            return 0;
        const std::size_t order = box.clause->departureOrder;
        return highlights_->time >= 1 ? 1
                                      : progress(timeAfterDeletions(order - 1, departures_),
                                                 timeAfterDeletions(order, departures_));
    }

    [[nodiscard]] bool isLit(const LinkLine& line) const {
        const Move move = line.link->move();
        return !line.link->departure && (move == highlights_->hovered || move == highlights_->selected);
    }

    [[nodiscard]] bool isLit(Occurrence at) const {
        const auto ends = [&](const std::optional<Move>& move) {
            return move && (move->first == at || move->second == at);
        };
        return ends(highlights_->hovered) || ends(highlights_->selected) ||
               std::ranges::find(highlights_->litAtoms, at) != highlights_->litAtoms.end();
    }

    [[nodiscard]] bool touchesSelection(const LinkLine& line) const {
        return line.link->from.clause == highlights_->selectedClause ||
               line.link->to.clause == highlights_->selectedClause;
    }

    /// While the view is focused on a clause, all but its neighbourhood is pale.
    [[nodiscard]] double prominence(bool near) const {
        return near || !highlights_->focusing || !highlights_->selectedClause ? 1 : 0.2;
    }
    [[nodiscard]] double prominence(const ClauseBox& box) const {
        return prominence(box.clause->id == highlights_->selectedClause ||
                          neighbours_.contains(box.clause->id));
    }

    void paintBreakpoint(QPointF centre) {
        painter_->setPen(QPen(theme_->paper, 1));
        painter_->setBrush(theme_->danger);
        painter_->drawEllipse(centre, 4.5, 4.5);
    }

    void paintAsHairlines(const std::vector<const LinkLine*>& lines) {
        std::vector<QLineF> straight;
        straight.reserve(lines.size());
        for (const LinkLine* line : lines)
            if (!line->link->departure)
                straight.emplace_back(line->points.front(), line->points.back());
        painter_->setPen(QPen(mixed(theme_->link, theme_->paper, 0.65), 0));
        painter_->drawLines(straight.data(), static_cast<int>(straight.size()));
    }

    void paintAsBlocks() {
        for (const ClauseBox& box : scene_->boxes())
            if (!box.clause->hasDeparted() && box.rect().intersects(visible_))
                painter_->fillRect(box.rect(), box.clause->id == highlights_->selectedClause
                                                   ? theme_->highlight
                                                   : theme_->tintOf(box.clause->kind).line);
    }

    /// Goals have round ends, rules round corners, and assertions square ones.
    void outline(const ClauseBox& box, double margin) {
        const ClauseKind kind = box.clause->kind;
        const double radius = kind == ClauseKind::Rule        ? 8
                              : kind == ClauseKind::Assertion ? 1
                                                              : ClauseBox::height / 2;
        painter_->drawRoundedRect(layout::grown(box.rect(), margin, margin), radius + margin,
                                  radius + margin);
    }

    void paintRings(const ClauseBox& box) {
        const ShownClause& clause = *box.clause;
        painter_->setBrush(Qt::NoBrush);
        if (std::ranges::find(highlights_->doomed, clause.id) != highlights_->doomed.end())
            painter_->setPen(QPen(theme_->danger, 2, Qt::DashLine));
        else if (clause.id == highlights_->selectedClause)
            painter_->setPen(QPen(theme_->highlight, 2));
        else if (clause.fresh && !clause.hasDeparted())
            painter_->setPen(QPen(theme_->tintOf(clause.kind).line, 1.2));
        else
            return;
        outline(box, 3.5);
    }

    void paintBox(const ClauseBox& box) {
        const ShownClause& clause = *box.clause;
        const double gone = fading(box);
        const Theme::Tint& tint = theme_->tintOf(clause.kind);
        const auto faded = [&](const QColor& colour, double most) {
            return mixed(colour, theme_->paper, gone * most);
        };
        painter_->save();
        painter_->setOpacity(arrival(box) * prominence(box));
        if (const ClauseBox* parent =
                clause.parents.empty() ? nullptr : scene_->boxOf(clause.parents.front()))
            painter_->translate((parent->rect().center() - box.rect().center()) * (1 - arrival(box)));
        paintRings(box);
        painter_->setPen(QPen(mixed(tint.line, faded(theme_->faintInk, 0.45), gone),
                              clause.conclusions == 0 && gone < 1 ? 2 : 1.3,
                              gone > 0.5 ? Qt::DashLine : Qt::SolidLine));
        painter_->setBrush(faded(tint.fill, 1));
        outline(box, 0);
        const bool readable = scale_ >= smallestReadableScale;
        const auto write = [&](const ClauseBox::Cell& cell, const QFont& font, const QColor& colour) {
            if (readable && !cell.text.isEmpty())
                drawCentred(*painter_, cell.rect.translated(box.corner), cell.text, font, colour);
        };
        for (AtomPosition i = 0; i < box.atoms.size() && readable; ++i) {
            const bool lit = gone == 0 && isLit(Occurrence{clause.id, i});
            painter_->setPen(lit ? QPen(theme_->highlight, 2)
                             : clause.atoms[i].eligible
                                 ? QPen(faded(tint.line, 1), 2)
                                 : QPen(faded(mixed(tint.line, tint.fill, 0.6), 1), 0.8));
            painter_->setBrush(lit                         ? mixed(theme_->cell, theme_->highlight, 0.1)
                               : clause.atoms[i].primitive ? faded(tint.fill, 1)
                                                           : theme_->cell);
            if (hurried_ && scale_ < 0.6 && !lit)
                painter_->fillRect(box.atomRect(i), painter_->brush());
            else
                painter_->drawRoundedRect(box.atomRect(i), 4, 4);
            write(box.atoms[i], clauseFont(),
                  clause.culprit == i ? mixed(theme_->ink, faded(theme_->danger, 0.2), gone)
                                      : faded(theme_->ink, 0.55));
        }
        for (AtomPosition i = 0; i < box.atoms.size(); ++i)
            if (clause.atoms[i].breakpoint)
                paintBreakpoint(box.atomRect(i).topRight());
        if (clause.breakpoint)
            paintBreakpoint(box.corner + QPointF(-1, ClauseBox::height / 2));
        write(box.number, labelFont(), faded(theme_->faintInk, 0.3));
        write(box.answer, clauseFont(), theme_->ink);
        if (clause.kind == ClauseKind::Empty)
            drawEmptyClause(*painter_, box.arrow.rect.center() + box.corner, theme_->ink);
        else
            write(box.arrow, clauseFont(), faded(theme_->ink, 0.55));
        painter_->restore();
    }

    void paintTag(const ClauseBox& box) {
        if (box.tag.isEmpty() || !box.tagRect().intersects(visible_))
            return;
        const bool gone = box.clause->hasDeparted();
        painter_->setOpacity(gone                ? fading(box)
                             : box.clause->fresh ? progress(resolventHasArrived, linksHaveGrown)
                                                 : 1);
        drawLabel(*painter_, box.tagRect(), box.tag, gone ? theme_->danger : theme_->paper,
                  gone ? theme_->paper : theme_->tintOf(box.clause->kind).line);
        painter_->setOpacity(1);
    }

    /// How much of a link has grown: a new one starts at its older end.
    [[nodiscard]] double growth(const LinkLine& line) const {
        const bool fresh = scene_->boxes()[line.from].clause->fresh || scene_->boxes()[line.to].clause->fresh;
        return fresh ? progress(resolventHasArrived, linksHaveGrown) : 1;
    }

    [[nodiscard]] QPen penOf(const LinkLine& line) const {
        const ShownLink& link = *line.link;
        QPen pen(isLit(line) ? theme_->highlight : theme_->link, isLit(line) ? 3 : 1.5, Qt::SolidLine,
                 Qt::RoundCap, Qt::RoundJoin);
        if (link.kind == LinkKind::Pseudo)
            pen.setDashPattern({4, 3.5});
        else if (link.kind == LinkKind::Factor)
            pen.setDashPattern({0.3, 2.6});
        else if (link.kind == LinkKind::Rule)
            pen.setDashPattern({7, 2.5, 0.3, 2.5});
        if (link.departure == UnlinkCause::Resolved) {
            pen.setColor(mixed(theme_->highlight, theme_->paper, 0.78 * progress(0, linkHasGone)));
            pen.setWidthF(3);
        } else if (link.departure && staysVisible(link)) {
            pen.setColor(
                mixed(theme_->link, mixed(theme_->danger, theme_->paper, 0.7), progress(linksHaveGrown, 1)));
        }
        return pen;
    }

    void paintLine(const LinkLine& line) {
        const double left = staysVisible(*line.link) ? 1
                                                     : 1 - std::max(fading(scene_->boxes()[line.from]),
                                                                    fading(scene_->boxes()[line.to]));
        const double grown = growth(line);
        if (left == 0 || grown == 0)
            return;
        QPolygonF points = line.points;
        if (grown < 1) {
            if (scene_->boxes()[line.from].clause->fresh)
                std::reverse(points.begin(), points.end());
            points = layout::leadingPart(points, grown);
        }
        const QPen pen = penOf(line);
        painter_->setOpacity(left * prominence(touchesSelection(line)));
        painter_->setPen(
            hurried_ && pen.widthF() < 2
                ? QPen(pen.color(), 0, pen.style() == Qt::SolidLine ? Qt::SolidLine : Qt::DashLine)
                : pen);
        painter_->drawPolyline(points);
        painter_->setPen(Qt::NoPen);
        painter_->setBrush(pen.color());
        for (const QPointF end : {points.front(), points.back()})
            if (visible_.contains(end))
                painter_->drawEllipse(end, 2.8, 2.8);
        if (line.link->kind == LinkKind::Evaluation)
            painter_->drawRect(
                QRectF(points.back() - QPointF(7, 3), QSizeF(14, 8))); // Its table of assertions.
        if (line.link->head != ShownLink::Head::None && grown == 1) {
            if (line.link->head == ShownLink::Head::AtTo)
                std::reverse(points.begin(), points.end());
            const auto tail = std::find_if(points.begin(), points.end() - 1, [&](QPointF point) {
                return QLineF(point, points.front()).length() > 12;
            });
            drawArrowHead(*painter_, *tail, points.front(), pen.color());
        }
        painter_->setOpacity(1);
    }

    void paintUnifier(const LinkLine& line) {
        if (!line.labelRect.isEmpty() && growth(line) == 1 && prominence(touchesSelection(line)) == 1)
            drawLabel(*painter_, line.labelRect, line.label, isLit(line) ? theme_->highlight : theme_->link,
                      theme_->paper);
    }

    QPainter* painter_;
    const GraphScene* scene_;
    const Theme* theme_;
    const GraphHighlights* highlights_;
    QRectF visible_;
    double scale_;
    std::size_t departures_ = 1;
    /// So much is in view that only the fastest strokes keep the frame rate up.
    bool hurried_ = false;
    absl::flat_hash_set<ClauseId> neighbours_;
};

} // namespace

void paintGraph(QPainter& painter, const GraphScene& scene, const Theme& theme,
                const GraphHighlights& highlights, const QRectF& visible, double scale) {
    GraphPainter(painter, scene, theme, highlights, visible, scale).paint();
}

} // namespace konnex::views
