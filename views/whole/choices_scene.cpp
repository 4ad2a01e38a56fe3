#include "views/whole/choices_scene.h"

#include "views/canvas/drawing.h"

#include <QObject>

#include <map>
#include <set>

namespace konnex::views {
namespace {

constexpr double marginOfSteps = 56, sampleWidth = 26, largeState = 22, smallState = 11;
/// With more states they are small, and with more choices only the first way to each state is drawn.
constexpr std::size_t mostLargeStates = 130, mostDrawnChoices = 150;

} // namespace

ChoicesScene::ChoicesScene(std::shared_ptr<const ChoiceMap> map, QSizeF frame,
                           std::optional<std::size_t> position)
    : map_(std::move(map)) {
    for (const ChoiceMap::State& state : map_->states)
        rowOfState_.push_back(static_cast<int>(state.depth));
    if (map_->refuted != ChoiceMap::none && map_->refuted > 0) {
        rowOfState_[map_->refuted] = 0;
        rowOfState_[map_->refuted] = std::ranges::max(rowOfState_) + 1;
    }
    findLosingChoices();
    if (position && !map_->paths.empty() && !map_->paths.back().positions.empty())
        findMarker(*position);
    QString findings;
    for (const std::string& sentence : findingsOf(*map_))
        findings += toQt(sentence) + " ";
    if (walked_ > 0 && !marker_)
        findings += QObject::tr("Your branch has left the map after %1.").arg(countOf(walked_ - 1, "step"));
    findings_ = wrapped(findings, frame.width());
    const double top = layOutLegend(frame.width()) + 16;
    const double size = map_->states.size() <= mostLargeStates ? largeState : smallState;
    std::vector<layout::Arc> arcs;
    for (const ChoiceMap::Choice& choice : map_->choices)
        arcs.emplace_back(choice.from, choice.to);
    std::vector<bool> areLost;
    for (const ChoiceMap::State& state : map_->states)
        areLost.push_back(state.isLost);
    place(layout::inWrappedRows(
              std::vector(map_->states.size(), size), rowOfState_, std::move(arcs),
              {marginOfSteps, top, frame.width() - marginOfSteps - 8, frame.height() - top - 14},
              {size, {size / 4, 90}, {18, 84}}, areLost),
          frame.width(), 14);
}

void ChoicesScene::findLosingChoices() {
    constexpr std::size_t few = 10;
    std::map<std::uint32_t, std::size_t> byDepth;
    isOnTheBrink_.resize(map_->states.size());
    for (const ChoiceMap::Choice& choice : map_->choices) {
        if (map_->losesTheProof(choice)) {
            isOnTheBrink_[choice.from] = true;
            ++byDepth[map_->states[choice.from].depth];
        }
    }
    std::size_t drawn = 0;
    for (const auto& [depth, count] : byDepth)
        if ((drawn += count) <= few || drawn == count)
            deepestDrawnLoss_ = depth;
}

bool ChoicesScene::isALossOnShow(const ChoiceMap::Choice& choice) const {
    return map_->losesTheProof(choice) && map_->states[choice.from].depth <= deepestDrawnLoss_;
}

void ChoicesScene::findMarker(std::size_t position) {
    const ChoiceMap::Path& path = map_->paths.back();
    walked_ =
        static_cast<std::size_t>(std::ranges::upper_bound(path.positions, position) - path.positions.begin());
    if (!path.leavesTheMap || position <= path.positions.back())
        marker_ = path.states[walked_ - 1];
}

double ChoicesScene::layOutLegend(double width) {
    const auto has = [&](const auto& holds) { return std::ranges::any_of(map_->states, holds); };
    legend_.push_back({Mark::Plain, map_->states.size() <= mostLargeStates
                                        ? QObject::tr("a graph, with its number of clauses")
                                        : QObject::tr("a graph")});
    if (map_->refuted != ChoiceMap::none)
        legend_.push_back({Mark::Shortest, QObject::tr("shortest proofs")});
    if (has(&ChoiceMap::State::isLost))
        legend_.push_back({Mark::Losing, QObject::tr("no way to □")});
    if (std::ranges::count(isOnTheBrink_, true) > 0)
        legend_.push_back({Mark::Brink, QObject::tr("one of its choices loses the proof")});
    if (!map_->cycle.empty())
        legend_.push_back({Mark::Cycle, QObject::tr("a cycle")});
    if (has(&ChoiceMap::State::isOpen))
        legend_.push_back({Mark::Open, QObject::tr("goes on")});
    for (std::size_t way = 0; way < map_->paths.size() && map_->paths[way].positions.empty(); ++way)
        if (map_->paths[way].states.size() > 1)
            legend_.push_back({Mark::Strategy, toQt(map_->paths[way].name).toLower(), way});
    if (walked_ > 0)
        legend_.push_back({Mark::User, QObject::tr("you")});
    QPointF corner(0, textPitch * static_cast<double>(findings_.size()) + 3);
    for (Entry& entry : legend_) {
        const double own = sampleWidth + 5 + widthOf(entry.text, labelFont());
        corner = corner.x() + own > width ? QPointF(0, corner.y() + textPitch) : corner;
        entry.corner = corner;
        corner.rx() += own + 14;
    }
    return corner.y() + textPitch;
}

QPen ChoicesScene::penFor(Mark mark, const Theme& theme, std::size_t way) {
    QPen pen(mixed(theme.paper, theme.link, 0.35), 1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    const auto style = [&](const QColor& colour, double width) {
        pen.setColor(colour);
        pen.setWidthF(width);
    };
    if (mark == Mark::Shortest)
        style(theme.link, 1.3);
    else if (mark == Mark::Losing)
        style(theme.danger, 2);
    else if (mark == Mark::Cycle)
        style(mixed(theme.paper, QColor(0xF0C400), 0.7), 8);
    else if (mark == Mark::User)
        style(mixed(theme.paper, theme.highlight, way == 0 ? 0.35 : 0.15), 12);
    else if (mark == Mark::Strategy)
        style(colourOfWay(theme, way), 2.4);
    if (mark == Mark::Strategy && way > 0)
        pen.setDashPattern(way == 1   ? QList<qreal>{3, 2}
                           : way == 2 ? QList<qreal>{0.2, 2}
                                      : QList<qreal>{4, 2, 0.2, 2});
    return pen;
}

Paint ChoicesScene::paintOfState(Mark mark, const Theme& theme) {
    switch (mark) {
    case Mark::Losing: return {QPen(theme.danger, 1.1), mixed(theme.paper, theme.danger, 0.55)};
    case Mark::Brink: return {QPen(theme.danger, 1.8), theme.paper};
    case Mark::Open: return {QPen(mixed(theme.paper, theme.link, 0.65), 1.1, Qt::DotLine), theme.paper};
    case Mark::Shortest: return {QPen(theme.ink, 1.2), theme.fold.fill};
    default: return {QPen(mixed(theme.paper, theme.link, 0.65), 1.1), theme.fold.fill};
    }
}

QPolygonF ChoicesScene::lineBetween(std::uint32_t from, std::uint32_t to, double offset) const {
    const double radius = rows().nodes[from].width() / 2;
    const QPointF start = rows().nodes[from].center();
    const QPointF end = rows().nodes[to].center();
    if (from == to)
        return layout::Curve{{start + QPointF(0.7, -0.7) * radius, start + QPointF(radius + 26, -22),
                              start + QPointF(radius + 26, 22), start + QPointF(0.7, 0.7) * radius}}
            .flattened();
    const double length = layout::lengthOf(end - start);
    const QPointF along = (end - start) / length;
    const QPointF across(along.y(), -along.x());
    const int rows = rowOfState_[to] - rowOfState_[from];
    if (rows == 1)
        return {start + along * radius + across * offset, end - along * radius + across * offset};
    const QPointF bulge =
        across * (std::min(16 + length / 8, 40.0) * (rows > 0 && along.x() > 0 ? -1 : 1) + offset);
    const QPointF first = start + (end - start) / 4 + bulge;
    const QPointF second = end - (end - start) / 4 + bulge;
    const auto towards = [&](QPointF centre, QPointF point) {
        return centre + (point - centre) * radius / layout::lengthOf(point - centre);
    };
    return layout::Curve{{towards(start, first), first, second, towards(end, second)}}.flattened();
}

void ChoicesScene::paintLegend(Surface& surface, const Theme& theme) const {
    writeLines(surface, {}, findings_, theme.ink);
    for (const auto& [mark, text, way, corner] : legend_) {
        const QPointF middle = corner + QPointF(sampleWidth / 2, textPitch / 2);
        if (mark == Mark::Plain || mark == Mark::Open || mark == Mark::Losing || mark == Mark::Brink)
            surface.dot(middle, 6, paintOfState(mark, theme), {"sample"});
        else
            surface.polyline({middle - QPointF(9, 0), middle + QPointF(9, 0)}, penFor(mark, theme, way),
                             {"sample"});
        writeLines(surface, corner + QPointF(sampleWidth + 3, 0), {text}, theme.faintInk);
    }
}

void ChoicesScene::paintWay(Surface& surface, std::span<const std::uint32_t> states, const QPen& pen,
                            double offset, std::string_view classes) const {
    std::set<layout::Arc> drawn;
    for (std::size_t i = 1; i < states.size(); ++i)
        if (drawn.emplace(states[i - 1], states[i]).second)
            surface.polyline(lineBetween(states[i - 1], states[i], offset), pen, {classes});
}

void ChoicesScene::paintChoices(Surface& surface, const Theme& theme, Node pointed,
                                const QRectF& visible) const {
    constexpr std::size_t mostJoinedStates = 1200;
    const bool drawsAll = map_->choices.size() <= mostDrawnChoices;
    std::set<std::tuple<Mark, std::uint32_t, std::uint32_t>> lines;
    for (std::uint32_t i = 0; i < map_->choices.size(); ++i) {
        const ChoiceMap::Choice& choice = map_->choices[i];
        const bool isInHand = choice.from == pointed || choice.to == pointed;
        const Mark mark = map_->losesTheProof(choice)        ? Mark::Losing
                          : isInHand                         ? Mark::User
                          : map_->isOnAShortestProof(choice) ? Mark::Shortest
                                                             : Mark::Plain;
        const bool isFirstWay = map_->states[choice.to].via == i && !rows().wraps;
        const bool isMarked =
            (mark == Mark::Shortest || isALossOnShow(choice)) && map_->states.size() <= mostJoinedStates;
        if ((drawsAll || isInHand || isFirstWay || isMarked || choice.from == marker_) &&
            layout::grown(rows().nodes[choice.from] | rows().nodes[choice.to], 40, 40).intersects(visible))
            lines.emplace(mark, choice.from, choice.to);
    }
    for (const auto& [mark, from, to] : lines) {
        QPen pen = mark == Mark::User ? QPen(theme.highlight, 1.5) : penFor(mark, theme);
        if (!drawsAll && mark == Mark::Plain && from != marker_)
            pen.setColor(mixed(pen.color(), theme.paper, 0.4));
        const QPolygonF line = lineBetween(from, to);
        surface.polyline(line, pen,
                         {mark == Mark::Losing     ? "choice losing"
                          : mark == Mark::Shortest ? "choice shortest"
                                                   : "choice"});
        if (rowOfState_[to] <= rowOfState_[from] || mark == Mark::Losing || mark == Mark::User)
            drawArrowHead(surface, line, 0, pen.color());
    }
    for (std::size_t i = 1; i < map_->cycle.size(); ++i) {
        const QPolygonF line = lineBetween(map_->cycle[i - 1], map_->cycle[i]);
        surface.polyline(line, {theme.ink, 1.3}, {"choice cycle"});
        drawArrowHead(surface, line, 0.5, theme.ink);
    }
}

// A link's numbers depend on the way that led to it, so a choice goes by its resolvent.
void ChoicesScene::paintLabels(Surface& surface, const Theme& theme, Node pointed) const {
    constexpr std::size_t mostLabels = 12;
    constexpr double widestLabel = 170;
    std::vector<QRectF> taken;
    std::set<layout::Arc> labelled;
    for (const ChoiceMap::Choice& choice : map_->choices) {
        const bool loses = map_->losesTheProof(choice);
        if (taken.size() == mostLabels ||
            (pointed ? choice.from != pointed
                     : !loses || (choice.from != marker_ && (!isALossOnShow(choice) || rows().wraps))) ||
            !labelled.emplace(choice.from, choice.to).second)
            continue;
        const QString text = cutToWidth(toQt(choice.resolvent.empty() ? choice.predicate : choice.resolvent),
                                        labelFont(), widestLabel);
        QRectF area({}, labelSize(text));
        for (const double share : {0.5, 0.75, 0.28}) {
            area.moveCenter(layout::pointAlong(lineBetween(choice.from, choice.to), share));
            area.moveLeft(std::clamp(area.left(), 0.0, std::max(0.0, bounds().right() - area.width())));
            if (std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(area); })) {
                drawLabel(surface, taken.emplace_back(area), text, loses ? theme.danger : theme.highlight,
                          theme.paper, "resolvent");
                break;
            }
        }
    }
}

void ChoicesScene::paintState(Surface& surface, const Theme& theme, std::uint32_t state,
                              const QRectF& rect) const {
    const ChoiceMap::State& own = map_->states[state];
    const ShapeRole role{own.isLost   ? "state lost"
                         : own.isOpen ? "state open"
                                      : "state",
                         [state] {
                             return ShapeRole::Attributes{{"data-state", std::to_string(state)}};
                         }};
    if (state == map_->refuted) {
        surface.dot(rect.center(), largeState / 2 + 2, {QPen(theme.ink, 1.6), theme.paper}, role);
        return drawEmptyClause(surface, rect.center(), theme.ink);
    }
    const Mark mark = own.isLost                      ? Mark::Losing
                      : isOnTheBrink_[state]          ? Mark::Brink
                      : own.isOpen                    ? Mark::Open
                      : map_->isOnAShortestProof(own) ? Mark::Shortest
                                                      : Mark::Plain;
    Paint paint = paintOfState(mark, theme);
    if (own.isOnACycle && !own.isLost &&
        (rect.width() == largeState || std::ranges::count(map_->cycle, state) > 0))
        paint.fill = mixed(theme.paper, penFor(Mark::Cycle, theme).color(), 0.5);
    surface.dot(rect.center(), rect.width() / 2, paint, role);
    if (own.isDeadEnd)
        surface.polyline({rect.bottomLeft() + QPointF(0, 3), rect.bottomRight() + QPointF(0, 3)},
                         {theme.danger, 2.4}, {"dead-end"});
    if (constexpr std::uint32_t mostWritten = 99; rect.width() == largeState && own.clauses <= mostWritten)
        surface.text(rect, numeral(own.clauses), {labelFont(), own.isOpen ? theme.faintInk : theme.ink},
                     {"count"});
}

void ChoicesScene::paint(Surface& surface, const Theme& theme, Node pointed, const QRectF& visible) const {
    paintLegend(surface, theme);
    paintNamesOfRows(surface, theme, visible, [&](std::size_t row) {
        const bool isLast = map_->refuted != ChoiceMap::none && row + 1 == rows().bands.size();
        return row == 0 ? QObject::tr("start") : isLast ? QObject::tr("proved") : countOf(row, "step");
    });
    for (const ChoiceMap::Path& path : map_->paths)
        if (!path.positions.empty())
            paintWay(surface, path.states, penFor(Mark::User, theme, 1), 0, "branch");
    if (walked_ > 0)
        paintWay(surface, std::span(map_->paths.back().states).first(walked_), penFor(Mark::User, theme), 0,
                 "branch current");
    paintWay(surface, map_->cycle, penFor(Mark::Cycle, theme), 0, "cycle");
    paintChoices(surface, theme, pointed, visible);
    for (std::size_t way = 0; way < map_->paths.size() && map_->paths[way].positions.empty(); ++way)
        paintWay(surface, map_->paths[way].states, penFor(Mark::Strategy, theme, way),
                 std::array{-3.2, 3.2, 0.0, 6.4}.at(way % 4), "strategy");
    for (std::uint32_t state = 0; state < map_->states.size(); ++state)
        if (rows().nodes[state].intersects(visible))
            paintState(surface, theme, state, rows().nodes[state]);
    for (const auto& [ringed, width] : {std::pair(marker_, 3.2), {pointed, 1.5}})
        if (ringed)
            surface.dot(rows().nodes[*ringed].center(),
                        (ringed == map_->refuted ? largeState + 4 : rows().nodes[*ringed].width()) / 2 + 3.5,
                        {QPen(theme.highlight, width)}, {"marker"});
    paintLabels(surface, theme, pointed);
}

QString ChoicesScene::wordsFor(std::uint32_t node) const {
    return toQt(konnex::wordsFor(*map_, node)).replace(". ", ".\n");
}

} // namespace konnex::views
