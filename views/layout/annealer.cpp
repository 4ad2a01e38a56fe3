// Simulated annealing, after Davidson and Harel, "Drawing graphs nicely using simulated annealing" (1996).
// A random move is taken if it makes the picture better, and sometimes if it makes it worse, less and less
// often as the temperature falls. Nodes may pass through each other while it is hot.

#include "views/layout/annealer.h"

#include "views/layout/energy.h"
#include "views/layout/placer.h"

#include <algorithm>
#include <random>

namespace konnex::layout {
namespace {

double areaWithGap(const Sheet& sheet, QSizeF gap) {
    double area = 0;
    for (const Node& node : sheet.nodes)
        area += (node.rect.width() + gap.width()) * (node.rect.height() + gap.height());
    return area;
}

/// Nodes spread out over the room that there is, so that their wires have room too.
QSizeF wantedGapIn(const Sheet& sheet, QSizeF frame) {
    constexpr double widest = 48;
    QSizeF gap = leastGap + QSizeF(6, 6);
    while (gap.height() < widest && areaWithGap(sheet, gap) < 0.72 * frame.width() * frame.height())
        gap += QSizeF(3, 2);
    return gap;
}

class Annealer {
public:
    Annealer(Sheet& sheet, const QRectF& frame)
        : sheet_(&sheet), frame_(frame), energy_(sheet, wantedGapIn(sheet, frame.size())) {
        for (std::size_t node = 0; node < sheet.nodes.size(); ++node) {
            if (!sheet.nodes[node].fixed) {
                free_.push_back(node);
                energy_.move(node, inside(node, cornerOf(node)));
            }
        }
    }

    void cool(const std::stop_token& stop) {
        constexpr double hottest = 260;
        constexpr double coldest = 5;
        // The work of a sweep grows with the square of the sheet, and the time allowed does not.
        const double size = static_cast<double>(sheet_->wires.size() + sheet_->nodes.size());
        const int sweeps =
            static_cast<int>(std::clamp(1.3e7 / (size * (size + 120)), 120.0, 20 * size + 120));
        for (int sweep = 0; sweep < sweeps && !stop.stop_requested(); ++sweep) {
            const double share = static_cast<double>(sweep) / sweeps;
            temperature_ = hottest * std::pow(coldest / hottest, share);
            costOfOverlap_ = 3 * std::pow(25.0, share);
            reach_ = 14 + 0.3 * frame_.width() * (1 - share) * (1 - share);
            for (const std::size_t node : free_)
                uniform() < 0.15 ? trySwap(node) : tryMoves(node);
        }
    }

    bool separate() {
        return std::ranges::all_of(free_, [&](std::size_t node) {
            if (energy_.overlap(node, cornerOf(node)) == 0)
                return true;
            const bool placed = place(*sheet_, node, {frame_});
            energy_.move(node, cornerOf(node));
            return placed;
        });
    }

    /// Lines up edges that nearly line up, and straightens wires that are nearly straight.
    void tidy() {
        constexpr double nearly = 14;
        for (const std::size_t node : free_) {
            for (std::size_t other = 0; other < node; ++other)
                if (const double shift = cornerOf(other).x() - cornerOf(node).x();
                    std::abs(shift) < nearly && !sheet_->nodes[other].isDot && nudge(node, {shift, 0}))
                    break;
            for (const std::size_t wire : energy_.wiresAt(node)) {
                const QLineF line = energy_.lineOf(wire);
                const double shift = sheet_->wires[wire].from.node == node ? line.dy() : -line.dy();
                if (std::abs(shift) < nearly && nudge(node, {0, shift}))
                    break;
            }
        }
    }

private:
    // The standard's distributions may differ from one library to the next, but its generators do not.
    double uniform() { return static_cast<double>(random_()) / (1.0 + std::mt19937::max()); }
    std::size_t below(std::size_t count) { return random_() % count; }

    [[nodiscard]] QPointF cornerOf(std::size_t node) const { return sheet_->nodes[node].rect.topLeft(); }

    [[nodiscard]] QPointF inside(std::size_t node, QPointF corner) const {
        const QSizeF size = sheet_->nodes[node].rect.size();
        return {std::floor(std::max(frame_.left(), std::min(corner.x(), frame_.right() - size.width()))),
                std::floor(std::max(frame_.top(), std::min(corner.y(), frame_.bottom() - size.height())))};
    }

    [[nodiscard]] double cheapCostOf(std::size_t node) const {
        return energy_.strain(node) + costOfOverlap_ * energy_.overlap(node, cornerOf(node));
    }

    /// How much worse a move may make the picture.
    double tolerance() { return -temperature_ * std::log(1 - uniform()); }

    QPointF proposalFor(std::size_t node) {
        const QRectF rect = sheet_->nodes[node].rect;
        const QPointF scatter(uniform() - uniform(), uniform() - uniform());
        const double kind = uniform();
        if (kind < 0.12)
            return frame_.topLeft() + QPointF(uniform() * (frame_.width() - rect.width()),
                                              uniform() * (frame_.height() - rect.height()));
        if (const std::vector<std::size_t>& wires = energy_.wiresAt(node); kind < 0.35 && !wires.empty()) {
            const Wire& wire = sheet_->wires[wires[below(wires.size())]];
            const QRectF partner = sheet_->nodes[wire.from.node == node ? wire.to.node : wire.from.node].rect;
            const double aside = (partner.width() + rect.width()) / 2 + 2 * leastGap.width();
            return rect.topLeft() + partner.center() - rect.center() +
                   QPointF(below(2) == 0 ? aside : -aside, 0) + QPointF(50 * scatter.x(), 160 * scatter.y());
        }
        return rect.topLeft() + reach_ * scatter;
    }

    // Several tries share the cost of the old place, and most fail on the cheap terms alone.
    void tryMoves(std::size_t node) {
        constexpr int tries = 5;
        QPointF corner = cornerOf(node);
        double cost = cheapCostOf(node) + energy_.tangle(node);
        for (int i = 0; i < tries; ++i) {
            const double allowed = cost + tolerance();
            energy_.move(node, inside(node, proposalFor(node)));
            double trial = cheapCostOf(node);
            if (trial < allowed && (trial += energy_.tangle(node)) < allowed) {
                corner = cornerOf(node);
                cost = trial;
            } else {
                energy_.move(node, corner);
            }
        }
    }

    void trySwap(std::size_t node) {
        const std::size_t other = free_[below(free_.size())];
        const QRectF first = sheet_->nodes[node].rect;
        const QRectF second = sheet_->nodes[other].rect;
        const auto cheap = [&] { return cheapCostOf(node) + cheapCostOf(other); };
        const auto dear = [&] { return energy_.tangle(node) + energy_.tangle(other); };
        const double allowed = cheap() + dear() + tolerance();
        energy_.move(node, inside(node, first.topLeft() + second.center() - first.center()));
        energy_.move(other, inside(other, second.topLeft() + first.center() - second.center()));
        if (const double trial = cheap(); trial >= allowed || trial + dear() >= allowed) {
            energy_.move(node, first.topLeft());
            energy_.move(other, second.topLeft());
        }
    }

    bool nudge(std::size_t node, QPointF shift) {
        constexpr double worthOfOrder = 35;
        const QRectF before = sheet_->nodes[node].rect;
        if (!frame_.contains(before.translated(shift)) || energy_.overlap(node, before.topLeft() + shift) > 0)
            return false;
        const double allowed = energy_.strain(node) + energy_.tangle(node) + worthOfOrder;
        energy_.move(node, before.topLeft() + shift);
        if (energy_.strain(node) + energy_.tangle(node) < allowed)
            return true;
        energy_.move(node, before.topLeft());
        return false;
    }

    Sheet* sheet_;
    QRectF frame_;
    Energy energy_;
    std::vector<std::size_t> free_;
    std::mt19937 random_;
    double temperature_ = 0, costOfOverlap_ = 0, reach_ = 0;
};

} // namespace

double densityOf(const Sheet& sheet, QSizeF frame) {
    const QSizeF room = frame + leastGap;
    return areaWithGap(sheet, leastGap) / (room.width() * room.height());
}

bool anneal(Sheet& sheet, const QRectF& frame, const std::stop_token& stop) {
    Annealer annealer(sheet, frame);
    annealer.cool(stop);
    if (!annealer.separate())
        return false;
    annealer.tidy();
    return true;
}

} // namespace konnex::layout
