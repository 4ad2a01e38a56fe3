#include "views/space_painter.h"

#include "views/drawing.h"
#include "views/layout/router.h"

#include <map>

namespace konnex::views {
namespace {

using State = SpaceNode::State;

constexpr double boldLine = 2.6;

QPen arcPen(const Theme& theme, bool onProof, double scale) {
    const double width = onProof ? boldLine : 1.2;
    return {onProof ? theme.ink : mixed(theme.link, theme.paper, 0.25), width * scale < 0.5 ? 0 : width,
            Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

void paintArc(QPainter& painter, const ArcLine& line, SpaceKind kind, const Theme& theme, double scale) {
    QPen pen = arcPen(theme, line.arc->onProof, scale);
    if (line.returns && kind != SpaceKind::Network)
        pen.setStyle(Qt::DashLine);
    painter.setPen(pen);
    painter.drawPolyline(line.points);
    if (line.returns && kind != SpaceKind::Network)
        drawArrowHead(painter, layout::pointAlong(line.points, 0.98), line.points.back(), pen.color());
}

/// The bow across arcs that are all needed, as in the book. `rays` start where they meet.
void paintBow(QPainter& painter, const std::vector<QLineF>& rays, const Theme& theme) {
    if (rays.size() < 2)
        return;
    const QLineF first = *std::ranges::min_element(rays, {}, &QLineF::angle);
    const QLineF last = *std::ranges::max_element(rays, {}, &QLineF::angle);
    constexpr double radius = 15;
    painter.setPen(QPen(theme.link, 1.2));
    painter.drawArc(QRectF(first.p1() - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)),
                    qRound(16 * first.angle()), qRound(16 * (last.angle() - first.angle())));
}

void paintBows(QPainter& painter, const SpaceScene& scene, const Theme& theme, const QRectF& visible) {
    std::map<std::pair<bool, std::uint32_t>, std::vector<QLineF>> bundles;
    for (const ArcLine& line : scene.arcs()) {
        if (line.arc->bundle != SpaceArc::noBundle && visible.contains(line.points.back()))
            bundles[{true, line.arc->bundle}].emplace_back(line.points.back(),
                                                           layout::pointAlong(line.points, 0.9));
        else if (scene.nodes()[line.arc->from].node->state == State::Bundle &&
                 visible.contains(line.points.front()))
            bundles[{false, line.arc->from}].emplace_back(line.points.front(),
                                                          layout::pointAlong(line.points, 0.1));
    }
    for (const auto& [bundle, rays] : bundles)
        paintBow(painter, rays, theme);
}

Theme::Tint tintOf(const SpaceNode& node, const Theme& theme) {
    const Theme::Tint& own = theme.tintOf(node.kind);
    switch (node.state) {
    case State::Failed: return theme.failure;
    case State::Repeat: return {theme.paper, theme.faintInk};
    case State::Done: return {mixed(own.fill, theme.paper, 0.65), own.line};
    default: return own;
    }
}

void paintText(QPainter& painter, const NodeBox& box, const Theme& theme) {
    const SpaceNode& node = *box.node;
    const QColor onDark = theme.paper.lightnessF() > 0.5F ? theme.paper : theme.faintInk;
    const QColor ink = node.state == State::Failed   ? onDark
                       : node.state == State::Repeat ? theme.faintInk
                                                     : theme.ink;
    for (const NodeBox::Run& run : box.runs) {
        const QRectF area = run.rect.translated(box.anchor);
        if (node.kind == ClauseKind::Empty)
            drawEmptyClause(painter, area.center(), ink);
        else
            drawCentred(painter, area, run.text, clauseFont(), ink);
        if (run.selected)
            painter.fillRect(QRectF(area.left(), area.bottom() - 1, area.width(), 1.2), ink);
    }
    if (node.numbered)
        drawCentred(painter, box.number.rect.translated(box.anchor), box.number.text, labelFont(),
                    node.state == State::Failed ? mixed(ink, theme.failure.fill, 0.25) : theme.faintInk);
    if (!box.note.text.isEmpty())
        drawLabel(painter, box.note.rect.translated(box.anchor), box.note.text,
                  node.state == State::Success ? theme.ink : theme.faintInk, theme.paper);
    if (!box.fold.text.isEmpty())
        drawLabel(painter, box.fold.rect.translated(box.anchor), box.fold.text, theme.paper, theme.link);
    for (const NodeBox::Junction& junction : box.junctions)
        if (!junction.text.isEmpty())
            drawLabel(painter, junction.rect.translated(box.anchor), junction.text,
                      junction.onProof ? theme.ink : theme.link, mixed(theme.paper, theme.link, 0.1));
}

void paintStems(QPainter& painter, const NodeBox& box, SpaceKind kind, const Theme& theme, double scale) {
    for (const NodeBox::Junction& junction : box.junctions) {
        painter.setPen(arcPen(theme, junction.onProof, scale));
        const QPointF top = box.anchor + QPointF(junction.rect.center().x(), junction.rect.top());
        const QPointF foot = top + QPointF(0, junction.rect.height());
        const QPointF end(std::clamp(top.x(), box.rect().left() + 10, box.rect().right() - 10),
                          box.anchor.y());
        painter.drawPolyline(QPolygonF{top, foot, end});
        if (kind == SpaceKind::Network)
            drawArrowHead(painter, foot, end, painter.pen().color());
    }
}

void paintNode(QPainter& painter, const NodeBox& box, const Theme& theme, bool selected, double scale) {
    const SpaceNode& node = *box.node;
    const Theme::Tint tint = tintOf(node, theme);
    if (scale < smallestReadableScale / 2) {
        painter.fillRect(box.rect(), selected ? theme.highlight : node.onProof ? theme.ink : tint.line);
        return;
    }
    if (node.state == State::Bundle) {
        drawLabel(painter, box.rect(), box.runs.front().text, theme.link,
                  mixed(theme.paper, theme.link, 0.1));
        return;
    }
    const double radius = node.kind == ClauseKind::Assertion ? 1 : node.kind == ClauseKind::Rule ? 7 : 13;
    if (selected || node.fresh) {
        painter.setPen(selected ? QPen(theme.highlight, 2) : QPen(tint.line, 1));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(layout::grown(box.rect(), 3, 3), radius + 3, radius + 3);
    }
    painter.setPen(
        QPen(tint.line, node.onProof ? 2.2 : 1, node.state == State::Repeat ? Qt::DashLine : Qt::SolidLine));
    painter.setBrush(tint.fill);
    painter.drawRoundedRect(box.rect(), radius, radius);
    if (scale >= smallestReadableScale)
        paintText(painter, box, theme);
}

} // namespace

void paintSpace(QPainter& painter, const SpaceScene& scene, const Theme& theme, SpaceHighlights selected,
                const QRectF& visible, double scale) {
    painter.setRenderHint(QPainter::Antialiasing, scale >= smallestReadableScale / 2);
    for (const bool onProof : {false, true})
        for (const ArcLine& line : scene.arcs())
            if (line.arc->onProof == onProof &&
                layout::grown(line.points.boundingRect(), 2, 2).intersects(visible))
                paintArc(painter, line, scene.space().kind, theme, scale);
    if (scale >= smallestReadableScale)
        paintBows(painter, scene, theme, visible);
    for (const NodeBox& box : scene.nodes()) {
        if (!box.extent().intersects(visible))
            continue;
        paintStems(painter, box, scene.space().kind, theme, scale);
        paintNode(painter, box, theme,
                  (box.node->numbered && box.node->clause == selected.clause) ||
                      box.node->key == selected.key,
                  scale);
    }
}

} // namespace konnex::views
