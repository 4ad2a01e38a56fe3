#include "views/layout/energy.h"

#include <algorithm>
#include <limits>

namespace konnex::layout {
namespace {

constexpr float costOfACrossing = 110;
constexpr float costOfADetour = 180;
/// A wire that leaves sideways wants this much width for each pixel that it climbs, beyond a short hop.
constexpr float runOfARise = 0.4F;
constexpr float shortHop = 60;
constexpr float costOfSteepness = 3;
/// Wires that stay this near count as crossing.
constexpr float lane = 10;
constexpr float haloOfAWire = 3;
constexpr float costOfCrowding = 2.5;
/// A wire needs this much room to turn after it has left a node.
constexpr double turningRoom = 16;
constexpr float wireClearance = 5;

float narrow(double value) {
    return static_cast<float>(value);
}

/// Whether a segment meets a rectangle, by the three axes that could separate them. All is relative to the
/// rectangle's middle.
bool meets(float fromX, float fromY, float toX, float toY, float halfWidth, float halfHeight) {
    const float width = std::abs(toX - fromX);
    const float height = std::abs(toY - fromY);
    const int across = int{std::abs(fromX + toX) < 2 * halfWidth + width} &
                       int{std::abs(fromY + toY) < 2 * halfHeight + height} &
                       int{std::abs(fromX * toY - fromY * toX) < halfWidth * height + halfHeight * width};
    return across != 0;
}

} // namespace

Energy::Energy(Sheet& sheet, QSizeF wantedGap)
    : sheet_(&sheet), wantedGap_(wantedGap), wiresAt_(sheet.nodes.size()), length_(sheet.wires.size()) {
    for (const Node& node : sheet.nodes) {
        x_.push_back(narrow(node.rect.center().x()));
        y_.push_back(narrow(node.rect.center().y()));
        halfWidth_.push_back(narrow(node.rect.width() / 2));
        halfHeight_.push_back(narrow(node.rect.height() / 2));
    }
    const auto exitsOf = [&](const End& end) {
        Exits exits;
        for (const Port& port : sheet.portsOf(end)) {
            const QPointF at =
                port.tip() + port.normal * (turningRoom - 6) - sheet.nodes[end.node].rect.center();
            if (port.toll == 0)
                exits.push_back(
                    {narrow(at.x()), narrow(at.y()), narrow(port.normal.x()), narrow(port.normal.y())});
        }
        return exits;
    };
    for (std::vector<float>* ends : {&fromX_, &fromY_, &toX_, &toY_})
        ends->resize(sheet.wires.size());
    for (std::size_t i = 0; i < sheet.wires.size(); ++i) {
        const Wire& wire = sheet.wires[i];
        exits_.push_back({exitsOf(wire.from), exitsOf(wire.to)});
        if (wire.fleeting || wire.from.node == wire.to.node)
            continue;
        wiresAt_[wire.from.node].push_back(i);
        wiresAt_[wire.to.node].push_back(i);
        stretch(i);
    }
    const float plenty = std::clamp(narrow((wantedGap.height() - leastGap.height()) / 32), 0.0F, 1.0F);
    for (const std::vector<std::size_t>& wires : wiresAt_)
        halo_.push_back(plenty * haloOfAWire * std::min(16.0F, static_cast<float>(wires.size())));
    for (const QLineF& stroke : sheet.strokes) {
        fromX_.push_back(narrow(stroke.x1()));
        fromY_.push_back(narrow(stroke.y1()));
        toX_.push_back(narrow(stroke.x2()));
        toY_.push_back(narrow(stroke.y2()));
    }
}

void Energy::move(std::size_t node, QPointF corner) {
    sheet_->nodes[node].rect.moveTopLeft(corner);
    x_[node] = narrow(corner.x()) + halfWidth_[node];
    y_[node] = narrow(corner.y()) + halfHeight_[node];
    for (const std::size_t wire : wiresAt_[node])
        stretch(wire);
}

// A wire that has to double back from its exit counts that way again. One that leaves sideways and then has
// to climb steeply has no room to turn.
void Energy::stretch(std::size_t wire) {
    const std::size_t from = sheet_->wires[wire].from.node;
    const std::size_t to = sheet_->wires[wire].to.node;
    length_[wire] = std::numeric_limits<float>::max();
    for (const Exit& first : exits_[wire][0]) {
        for (const Exit& second : exits_[wire][1]) {
            const float dx = x_[to] + second.x - x_[from] - first.x;
            const float dy = y_[to] + second.y - y_[from] - first.y;
            const float back = std::max(0.0F, -dx * first.normalX - dy * first.normalY) +
                               std::max(0.0F, dx * second.normalX + dy * second.normalY);
            const float cramp = first.normalX != 0 || second.normalX != 0
                                    ? std::max(0.0F, runOfARise * (std::abs(dy) - shortHop) - std::abs(dx))
                                    : 0;
            if (const float length = std::sqrt(dx * dx + dy * dy) + 2 * back + costOfSteepness * cramp;
                length < length_[wire]) {
                length_[wire] = length;
                fromX_[wire] = x_[from] + first.x;
                fromY_[wire] = y_[from] + first.y;
                toX_[wire] = x_[to] + second.x;
                toY_[wire] = y_[to] + second.y;
            }
        }
    }
}

QLineF Energy::lineOf(std::size_t wire) const {
    return {fromX_[wire], fromY_[wire], toX_[wire], toY_[wire]};
}

float Energy::intrusion(std::size_t node, QPointF corner, QSizeF gap, float halo) const {
    const float x = narrow(corner.x()) + halfWidth_[node];
    const float y = narrow(corner.y()) + halfHeight_[node];
    const float width = halfWidth_[node] + narrow(gap.width()) + halo * halo_[node];
    const float height = halfHeight_[node] + narrow(gap.height()) + halo * halo_[node] / 4;
    // In whole quarters of a pixel, because a sum of floats may not be reordered.
    const auto depthIn = [&](std::size_t i) {
        const float across = width + halfWidth_[i] + halo * halo_[i] - std::abs(x - x_[i]);
        const float down = height + halfHeight_[i] + halo * halo_[i] / 4 - std::abs(y - y_[i]);
        return std::max(0, static_cast<int>(4 * (across < down ? across : down)));
    };
    int depth = -depthIn(node);
    for (std::size_t i = 0; i < x_.size(); ++i)
        depth += depthIn(i);
    return static_cast<float>(depth) / 4;
}

float Energy::overlap(std::size_t node, QPointF corner) const {
    return intrusion(node, corner, leastGap, 0);
}

float Energy::strain(std::size_t node) const {
    const Node& own = sheet_->nodes[node];
    float strain = narrow(own.gravity) * -y_[node] * (1 + static_cast<float>(wiresAt_[node].size()) / 3) +
                   costOfCrowding * intrusion(node, own.rect.topLeft(), wantedGap_, 1);
    for (const std::size_t wire : wiresAt_[node])
        strain += length_[wire] / 2;
    return strain;
}

int Energy::crossingsOf(std::size_t wire) const {
    const float x = fromX_[wire];
    const float y = fromY_[wire];
    const float dx = toX_[wire] - x;
    const float dy = toY_[wire] - y;
    const float square = dx * dx + dy * dy;
    const float near = lane * std::sqrt(square);
    int count = square > 2 * near && near > 0 ? -1 : 0; // It runs along itself.
    for (std::size_t i = 0; i < fromX_.size(); ++i) {
        const float ax = fromX_[i] - x;
        const float ay = fromY_[i] - y;
        const float bx = toX_[i] - x;
        const float by = toY_[i] - y;
        const float sideOfA = dx * ay - dy * ax;
        const float sideOfB = dx * by - dy * bx;
        const float sideOfStart = ax * by - ay * bx;
        // Wires that share an end give 0, up to rounding.
        const int crosses =
            int{sideOfA * sideOfB < -100} & int{sideOfStart * (sideOfStart + sideOfA - sideOfB) < -100};
        // Two that run along each other would have to weave, which is no better.
        const float alongA = dx * ax + dy * ay;
        const float alongB = dx * bx + dy * by;
        const float last = alongA > alongB ? alongA : alongB;
        const float first = alongA > alongB ? alongB : alongA;
        const float shared = (last < square ? last : square) - (first > 0 ? first : 0);
        count += crosses |
                 (int{std::abs(sideOfA) < near} & int{std::abs(sideOfB) < near} & int{shared > 2 * near});
    }
    return count;
}

int Energy::nodesAcross(std::size_t wire) const {
    const float fromX = fromX_[wire];
    const float fromY = fromY_[wire];
    const float toX = toX_[wire];
    const float toY = toY_[wire];
    int count = 0;
    for (std::size_t i = 0; i < x_.size(); ++i)
        count += int{meets(fromX - x_[i], fromY - y_[i], toX - x_[i], toY - y_[i],
                           halfWidth_[i] + wireClearance, halfHeight_[i] + wireClearance)};
    return count;
}

int Energy::wiresAcross(std::size_t node) const {
    const float x = x_[node];
    const float y = y_[node];
    const float halfWidth = halfWidth_[node] + wireClearance;
    const float halfHeight = halfHeight_[node] + wireClearance;
    const auto isAcross = [&](std::size_t i) {
        return int{meets(fromX_[i] - x, fromY_[i] - y, toX_[i] - x, toY_[i] - y, halfWidth, halfHeight)};
    };
    int count = 0;
    for (std::size_t i = 0; i < fromX_.size(); ++i)
        count += isAcross(i);
    for (const std::size_t own : wiresAt_[node])
        count -= isAcross(own);
    return count;
}

float Energy::tangle(std::size_t node) const {
    int crossings = 0;
    int detours = wiresAcross(node);
    for (const std::size_t wire : wiresAt_[node]) {
        crossings += crossingsOf(wire);
        detours += nodesAcross(wire);
    }
    return costOfACrossing * static_cast<float>(crossings) + costOfADetour * static_cast<float>(detours);
}

int Energy::crossings() const {
    int twice = 0;
    for (std::size_t wire = 0; wire < length_.size(); ++wire)
        twice += crossingsOf(wire);
    return twice / 2;
}

} // namespace konnex::layout
