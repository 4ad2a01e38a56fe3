#include "views/space_scene.h"

#include "views/drawing.h"
#include "views/layout/levels.h"
#include "views/layout/router.h"

namespace konnex::views {
namespace {

constexpr double lineHeight = 20;
constexpr double longestLine = 210;
constexpr double longestNarrowLine = 100;
constexpr double junctionHeight = 16;

QString shortened(const std::string& text) {
    constexpr qsizetype longest = 46;
    const QString whole = toQt(text);
    return whole.size() <= longest ? whole : whole.left(longest - 1) + "…";
}

/// The text in pieces after which a line may break: between atoms, and before the arrow.
std::vector<std::vector<NodeBox::Run>> piecesOf(const SpaceNode& node) {
    std::vector<std::vector<NodeBox::Run>> pieces(1);
    const auto add = [&](const std::string& part, bool selected) {
        const QString text = toQt(part);
        for (qsizetype start = 0; start < text.size();) {
            const qsizetype comma = selected ? -1 : text.indexOf(text.contains("  ") ? "  " : ", ", start);
            const qsizetype arrow = selected ? -1 : text.indexOf(" ← ", start);
            const bool atArrow = arrow >= 0 && (comma < 0 || arrow < comma);
            const qsizetype end = atArrow ? arrow + 3 : comma >= 0 ? comma + 2 : text.size();
            pieces.back().push_back({{}, text.mid(start, end - start), selected});
            if (atArrow || comma >= 0)
                pieces.emplace_back();
            start = end;
        }
    };
    add(node.before, false);
    add(node.selected, true);
    add(node.after, false);
    return pieces;
}

} // namespace

NodeBox::NodeBox(const SpaceNode& node, bool narrow) : node(&node) {
    if (node.state == SpaceNode::State::Bundle) {
        const QString text = shortened(node.before);
        body = {{-labelSize(text).width() / 2, 0}, labelSize(text)};
        runs.push_back({body, text});
        return;
    }
    constexpr double padding = 8;
    if (node.numbered) {
        number.text = QString::number(numberOf(node.clause));
        number.rect = {padding - 2, 4, widthOf(number.text, labelFont()) + 2, lineHeight};
    }
    const double left = node.numbered ? number.rect.right() + 5 : padding;
    QPointF next(left, 4);
    double right = left;
    for (std::vector<Run>& piece : piecesOf(node)) {
        double width = 0;
        for (Run& run : piece) {
            run.rect = {width, 0, widthOf(run.text, clauseFont()), lineHeight};
            width = run.rect.right();
        }
        if (width > 0 && next.x() > left &&
            next.x() + width > left + (narrow ? longestNarrowLine : longestLine))
            next = {left + (node.before.starts_with("←") ? widthOf("← ", clauseFont()) : 10),
                    next.y() + lineHeight};
        for (Run& run : piece)
            runs.push_back({run.rect.translated(next), std::move(run.text), run.selected});
        next.rx() += width;
        right = std::max(right, next.x());
    }
    body = {-(right + padding) / 2, 0, right + padding, next.y() + lineHeight + 4};
    for (Run& run : runs)
        run.rect.translate(body.left(), 0);
    number.rect.translate(body.left(), 0);
    if (!node.note.empty()) {
        note.text = shortened(node.note);
        const QSizeF size = labelSize(note.text);
        note.rect = {{-size.width() / 2, body.bottom() + 4}, size}; // Clear of the ring round a new node.
    }
    if (node.folded > 0) {
        fold.text = QString("+%L1").arg(node.folded);
        const QSizeF size = labelSize(fold.text);
        fold.rect = {{-size.width() / 2, (body | note.rect).bottom() + 3}, size};
    }
}

QRectF NodeBox::extent() const {
    QRectF all = body | note.rect | fold.rect;
    for (const Junction& junction : junctions)
        all |= junction.rect;
    return all.translated(anchor);
}

SpaceScene::SpaceScene(std::shared_ptr<const Space> space, bool narrow) : space_(std::move(space)) {
    nodes_.reserve(space_->nodes.size());
    for (const SpaceNode& node : space_->nodes)
        nodes_.emplace_back(node, narrow);
    addJunctions();
    arrange();
    join(false);
    for (const NodeBox& node : nodes_)
        bounds_ |= layout::grown(node.extent(), 4, 4);
    for (const ArcLine& line : arcs_)
        bounds_ |= line.points.boundingRect();
}

SpaceScene SpaceScene::fittedTo(QSizeF room, const std::shared_ptr<const Space>& space) {
    constexpr std::size_t mostTriedTwice = 200;
    constexpr double readable = 0.9;
    constexpr double worthTheExtraLines = 1.08;
    const auto scaleOf = [&](const SpaceScene& scene) {
        return std::min(room.width() / scene.bounds().width(), room.height() / scene.bounds().height());
    };
    SpaceScene wide(space);
    if (space->nodes.empty() || space->nodes.size() > mostTriedTwice || scaleOf(wide) >= readable)
        return wide;
    SpaceScene narrow(space, true);
    return scaleOf(narrow) > worthTheExtraLines * scaleOf(wide) ? std::move(narrow) : std::move(wide);
}

void SpaceScene::addJunctions() {
    // From a junction down to its node. In a network it ends in a head.
    const double stem = space_->kind == SpaceKind::Network ? 22 : 7;
    const SpaceArc* previous = nullptr;
    for (const SpaceArc& arc : space_->arcs) {
        std::vector<NodeBox::Junction>& junctions = nodes_[arc.to].junctions;
        const bool plain = arc.rule.empty() && arc.substitution.empty();
        const bool joins = previous != nullptr && previous->to == arc.to && previous->bundle == arc.bundle &&
                           (arc.bundle != SpaceArc::noBundle || arc.isSecondParent ||
                            (plain && junctions.back().text.isEmpty()));
        if (!joins) {
            const QString text = shortened(
                arc.rule + (arc.rule.empty() || arc.substitution.empty() ? "" : ": ") + arc.substitution);
            junctions.push_back({{{}, plain ? QSizeF() : labelSize(text)}, text, arc.onProof});
        }
        arcs_.push_back({&arc, junctions.size() - 1, {}, false});
        previous = &arc;
    }
    for (NodeBox& node : nodes_) {
        constexpr double gap = 6;
        double left = gap / 2;
        for (const NodeBox::Junction& junction : node.junctions)
            left -= (std::max(0.0, junction.rect.width()) + gap) / 2;
        for (NodeBox::Junction& junction : node.junctions) {
            const double width = std::max(0.0, junction.rect.width());
            junction.rect = junction.text.isEmpty()
                                ? QRectF(left, 0, 0, 0)
                                : QRectF(left, -stem - junctionHeight, width, junctionHeight);
            left += width + gap;
        }
    }
}

void SpaceScene::arrange() {
    constexpr double gap = 16;
    std::vector<double> widths;
    widths.reserve(nodes_.size());
    for (const NodeBox& node : nodes_)
        widths.push_back(node.extent().width());
    std::vector<layout::Arc> arcs;
    arcs.reserve(arcs_.size());
    for (const SpaceArc& arc : space_->arcs)
        arcs.emplace_back(arc.from, arc.to);
    layout::Levels placed =
        space_->isForest ? layout::tidyTree(widths, arcs, gap)
                         : layout::layered(widths, arcs, gap + 10, space_->kind != SpaceKind::BottomUp);
    levels_ = std::move(placed.level);

    struct Level {
        double above = 0, below = 0, longestArc = 0, top = 0;
    };
    std::vector<Level> levels(nodes_.empty() ? 0 : static_cast<std::size_t>(std::ranges::max(levels_)) + 1);
    const auto levelOf = [&](std::size_t node) -> Level& {
        return levels[static_cast<std::size_t>(levels_[node])];
    };
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
        levelOf(i).above = std::max(levelOf(i).above, -nodes_[i].extent().top());
        levelOf(i).below = std::max(levelOf(i).below, nodes_[i].extent().bottom());
    }
    for (const SpaceArc& arc : space_->arcs)
        levelOf(arc.to).longestArc =
            std::max(levelOf(arc.to).longestArc, std::abs(placed.x[arc.to] - placed.x[arc.from]));
    // Wide fans get more height, so that their arcs can be told apart.
    for (std::size_t i = 1; i < levels.size(); ++i)
        levels[i].top = levels[i - 1].top + levels[i - 1].below + levels[i].above +
                        std::clamp(levels[i].longestArc / 7,
                                   space_->isForest && space_->kind != SpaceKind::AndOr ? 16.0 : 30.0, 90.0);
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
        nodes_[i].anchor = {placed.x[i], levelOf(i).top};
        levelBottoms_.push_back(levelOf(i).below);
    }
}

void SpaceScene::join(bool quickly) {
    constexpr std::size_t mostRouted = 300;
    const bool routing = !quickly && !space_->isForest && arcs_.size() <= mostRouted;
    layout::RectGrid obstacles;
    for (std::size_t i = 0; routing && i < nodes_.size(); ++i)
        obstacles.insert(nodes_[i].extent());
    int lane = 0;
    for (ArcLine& line : arcs_) {
        const NodeBox& source = nodes_[line.arc->from];
        const NodeBox& target = nodes_[line.arc->to];
        const QRectF junction = target.junctions[line.junction].rect.translated(target.anchor);
        const QPointF start(source.anchor.x(), source.extent().bottom());
        const QPointF end(junction.center().x(), junction.top());
        const int drop = levels_[line.arc->to] - levels_[line.arc->from];
        line.returns = drop <= 0;
        if (drop != 1 && routing) {
            line.points =
                layout::route({start, 1}, {{end.x(), target.extent().top()}, -1}, obstacles, lane++);
            line.points << end;
        } else {
            // It first comes down past any taller neighbour.
            const QPointF knee(start.x(), std::abs(end.x() - start.x()) < 1
                                              ? start.y()
                                              : source.anchor.y() + levelBottoms_[line.arc->from]);
            line.points = {start, knee, end};
        }
    }
}

const NodeBox* SpaceScene::nodeAt(QPointF point) const {
    const auto found = std::ranges::find_if(nodes_, [&](const NodeBox& node) {
        return (node.body | node.fold.rect).translated(node.anchor).contains(point);
    });
    return found == nodes_.end() ? nullptr : &*found;
}

} // namespace konnex::views
