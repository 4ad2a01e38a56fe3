#include "views/layout/spline.h"

#include <array>

namespace konnex::layout {
namespace {

constexpr double shortestHandle = 6;
/// A right angle of radius 20 costs as much as some 45 pixels of wire.
constexpr double stiffness = 600;

QPointF handleTowards(const Port& port, QPointF other) {
    const QPointF span = other - port.tip();
    if (port.normal.isNull())
        return port.tip() + span / 3;
    const double ahead = QPointF::dotProduct(span, port.normal);
    return port.tip() + port.normal * std::clamp(std::max(ahead / 2, 12 + lengthOf(span) / 8), 8.0, 120.0);
}

} // namespace

Spline::Spline(const Port& from, const Port& to)
    : from_(from),
      to_(to), controls_{from.tip(), handleTowards(from, to.tip()), handleTowards(to, from.tip()), to.tip()} {
}

Spline::Spline(const Port& from, const Port& to, const QPolygonF& path, int inner)
    : from_(from), to_(to), controls_{from.tip()} {
    const double handle = std::clamp(lengthOf(path) / (inner + 1) / 3, 8.0, 20.0);
    const auto handleAt = [&](const Port& port, double share) {
        return port.normal.isNull() ? pointAlong(path, share) : port.tip() + port.normal * handle;
    };
    controls_.push_back(handleAt(from, 0.4 / (inner + 1)));
    for (int i = 1; i <= inner; ++i)
        controls_.push_back(pointAlong(path, static_cast<double>(i) / (inner + 1)));
    controls_.push_back(handleAt(to, 1 - 0.4 / (inner + 1)));
    controls_.push_back(to.tip());
}

// Böhm's construction: the inner legs of the control polygon are cut in thirds, and the outer ones in halves.
template <class Visit>
void Spline::forEachPiece(Visit visit) const {
    const std::size_t last = controls_.size() - 3;
    const auto cut = [&](std::size_t leg, int third) {
        const double share = leg == 1      ? (last == 1 ? third - 1 : (third - 1) / 2.0)
                             : leg == last ? third / 2.0
                                           : third / 3.0;
        return controls_[leg] + (controls_[leg + 1] - controls_[leg]) * share;
    };
    QPointF start = controls_.front();
    for (std::size_t leg = 1; leg <= last; ++leg) {
        const QPointF end = leg == last ? controls_.back() : (cut(leg, 2) + cut(leg + 1, 1)) / 2;
        if (!visit(std::array{start, cut(leg, 1), cut(leg, 2), end}))
            return;
        start = end;
    }
}

Spline::Cost Spline::costOn(const Terrain& terrain, double toBeat) const {
    constexpr double stride = 5;
    Cost cost{from_.toll + to_.toll};
    QPointF previous = controls_.front();
    QPointF heading = from_.normal;
    double lastLength = stride;
    const auto turnTo = [&](QPointF direction, double length) {
        if (!heading.isNull() && !direction.isNull())
            cost.total += stiffness * 2 * QPointF::dotProduct(direction - heading, direction - heading) /
                          (length + lastLength);
        heading = direction;
        lastLength = length;
    };
    forEachPiece([&](const std::array<QPointF, 4>& piece) {
        const double hull =
            lengthOf(piece[1] - piece[0]) + lengthOf(piece[2] - piece[1]) + lengthOf(piece[3] - piece[2]);
        const int samples = std::max(3, static_cast<int>(hull / stride));
        for (int i = 1; i <= samples && cost.total < toBeat; ++i) {
            const QPointF point = pointOnCubic(piece.data(), static_cast<double>(i) / samples);
            const double length = std::max(lengthOf(point - previous), 0.01);
            turnTo((point - previous) / length, length);
            const Terrain::Sample ground = terrain.at((point + previous) / 2);
            const double toll =
                length * ground.cost(static_cast<float>(heading.x()), static_cast<float>(heading.y()));
            cost.total += length + toll;
            cost.ofTerrain += toll;
            cost.isClear = cost.isClear && ground.clearance >= Terrain::leastClearance;
            previous = point;
        }
        return cost.total < toBeat;
    });
    turnTo(-to_.normal, stride);
    return cost;
}

bool Spline::improve(std::size_t control, double step, const Terrain& terrain, Cost& cost) {
    // A handle may only slide along its port's normal.
    const Port* port = control == 1 ? &from_ : control + 2 == controls_.size() ? &to_ : nullptr;
    const bool slides = port != nullptr && !port->normal.isNull();
    const QPointF before = controls_[control];
    for (const QPointF direction : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
        controls_[control] = before + direction * step;
        if (slides && (QPointF::dotProduct(direction, port->normal) == 0 ||
                       QPointF::dotProduct(controls_[control] - port->tip(), port->normal) < shortestHandle))
            continue;
        if (const Cost trial = costOn(terrain, cost.total - 0.2); trial.total < cost.total - 0.2) {
            cost = trial;
            return true;
        }
    }
    controls_[control] = before;
    return false;
}

Spline::Cost Spline::relax(const Terrain& terrain) {
    constexpr int mostRounds = 3;
    Cost cost = costOn(terrain);
    for (const double step : {20.0, 8.0, 3.0}) {
        bool moved = true;
        for (int round = 0; round < mostRounds && std::exchange(moved, false); ++round)
            for (std::size_t control = 1; control + 1 < controls_.size(); ++control)
                moved = improve(control, step, terrain, cost) || moved;
    }
    return cost;
}

Curve Spline::curve() const {
    Curve curve = Curve::through(from_.stem > 0 ? QPolygonF{from_.at, from_.tip()} : QPolygonF{from_.at});
    forEachPiece([&](const std::array<QPointF, 4>& piece) {
        curve.points << piece[1] << piece[2] << piece[3];
        return true;
    });
    if (to_.stem > 0)
        curve.points << Curve::through({to_.tip(), to_.at}).points.mid(1);
    return curve;
}

} // namespace konnex::layout
