#include "views/meeting/meeting_layout.h"

#include "views/canvas/drawing.h"
#include "views/layout/levels.h"
#include "views/meeting/atom_levels.h"

#include <cmath>
#include <map>
#include <numeric>

namespace konnex::views {
namespace {

constexpr double atomGap = 12;
constexpr double leastPitch = MeetingScene::boxHeight + 17;
constexpr double greatestPitch = 96;

/// Chooses the atoms that fit a room, and places them in the manner of Sugiyama: levels, a bend for each
/// level that an arc passes, and barycentres. A level that is too wide is dealt out over several rows.
class MeetingLayout {
public:
    MeetingLayout(const Meeting& meeting, const QRectF& room, const QFont& font, Crowding crowding)
        : meeting_(&meeting), levels_(meeting), room_(room), font_(font), texts_(meeting.atoms.size()),
          widths_(meeting.atoms.size()), isSample_(crowding == Crowding::Sample) {}

    /// Returns whether each level has got by with one row.
    bool fill(MeetingScene& scene) {
        choose();
        while (!place(scene) && shown_.size() > 1)
            shown_.resize(isSample_ ? shown_.size() - 1 : 1);
        return std::ranges::max(rowsOfLevels(levels_.of(shown_))) == 1;
    }

private:
    void choose() {
        constexpr std::size_t mostTried = 300;
        constexpr std::size_t mostInASample = 24;
        const double widest = std::clamp(room_.width() / (isSample_ ? 2.5 : 3.3), 150.0, 440.0);
        const double pitch = isSample_ ? leastPitch + 5 : leastPitch;
        std::vector<int> levels(meeting_->atoms.size(), AtomLevels::absent);
        for (std::uint32_t atom = 0; atom < std::min(meeting_->atoms.size(), mostTried) &&
                                     (!isSample_ || shown_.size() < mostInASample);
             ++atom) {
            const MeetingAtom& own = meeting_->atoms[atom];
            if (isSample_ && atom > 0 && own.kind != MeetingAtom::Kind::Given &&
                !levels_.touches(atom, levels))
                continue;
            texts_[atom] = cutToWidth(toQt(own.text), font_, atom == 0 ? room_.width() - 60 : widest);
            widths_[atom] =
                std::ceil(widthOf(texts_[atom], font_)) + MeetingScene::markRoom + 9 +
                (own.calls.size() > 1 ? widthOf("×" + numeral(own.calls.size()), labelFont()) + 5 : 0);
            shown_.push_back(atom);
            if (!isSample_)
                continue;
            std::vector<int> withIt = levels_.of(shown_);
            const std::vector<int> rows = rowsOfLevels(withIt);
            if (atom == 0 || (std::ranges::max(rows) == 1 &&
                              (std::reduce(rows.begin(), rows.end()) - 1) * pitch + MeetingScene::boxHeight <=
                                  room_.height()))
                levels = std::move(withIt);
            else
                shown_.pop_back();
        }
    }

    /// How many rows each level needs.
    [[nodiscard]] std::vector<int> rowsOfLevels(const std::vector<int>& levels) const {
        std::vector<double> widths;
        for (const std::uint32_t atom : shown_) {
            const auto level = static_cast<std::size_t>(levels[atom]);
            widths.resize(std::max(widths.size(), level + 1));
            widths[level] += widths_[atom] + atomGap;
        }
        std::vector<int> rows(widths.size());
        std::ranges::transform(widths, rows.begin(), [&](double width) {
            return width <= 0.94 * room_.width()
                       ? int{width > 0}
                       : static_cast<int>(std::ceil(width / (0.85 * room_.width())));
        });
        return rows;
    }

    /// Those to draw between the atoms that are shown.
    [[nodiscard]] std::vector<const MeetingArc*>
    arcsAmong(const std::map<std::uint32_t, std::uint32_t>& nodes) const {
        std::vector<const MeetingArc*> arcs;
        std::map<std::uint32_t, const MeetingArc*> calls;
        std::map<std::uint32_t, const MeetingArc*> premises;
        for (const MeetingArc& arc : meeting_->arcs) {
            if (!nodes.contains(arc.upper) || !nodes.contains(arc.lower))
                continue;
            const MeetingAtom& lower = meeting_->atoms[arc.lower];
            if (!isSample_)
                arcs.push_back(&arc);
            else if (arc.down != MeetingAtom::never && arc.down == lower.down && arc.up == MeetingAtom::never)
                calls.try_emplace(arc.lower, &arc);
            else if (arc.up != MeetingAtom::never &&
                     (arc.isUseful || arc.up == meeting_->atoms[arc.upper].up))
                if (const MeetingArc*& latest = premises[arc.upper];
                    latest == nullptr || lower.up >= meeting_->atoms[latest->lower].up)
                    latest = &arc;
        }
        for (const auto* firstWays : {&calls, &premises})
            for (const auto& [atom, arc] : *firstWays)
                arcs.push_back(arc);
        return arcs;
    }

    /// The atoms are its first nodes, and the bends of the arcs come after them.
    struct Placing {
        layout::Levels places;
        std::vector<double> widths;
        std::vector<std::pair<const MeetingArc*, std::vector<std::uint32_t>>> routes;
    };

    [[nodiscard]] Placing placed(std::vector<int> rows) const {
        std::map<std::uint32_t, std::uint32_t> nodes;
        Placing placing;
        for (const std::uint32_t atom : shown_) {
            nodes[atom] = static_cast<std::uint32_t>(placing.widths.size());
            placing.widths.push_back(widths_[atom] + atomGap / 2);
        }
        std::vector<layout::Arc> pieces;
        for (const MeetingArc* own : arcsAmong(nodes)) {
            const MeetingArc& arc = *own;
            if (rows[nodes[arc.upper]] >= rows[nodes[arc.lower]])
                continue;
            std::vector<std::uint32_t> route{nodes[arc.upper]};
            for (int row = rows[route.front()] + 1; row < rows[nodes[arc.lower]]; ++row) {
                route.push_back(static_cast<std::uint32_t>(rows.size()));
                rows.push_back(row);
                placing.widths.push_back(2);
            }
            route.push_back(nodes[arc.lower]);
            for (std::size_t i = 1; i < route.size(); ++i)
                pieces.emplace_back(route[i - 1], route[i]);
            placing.routes.emplace_back(&arc, std::move(route));
        }
        placing.places = layout::inLevels(placing.widths, pieces, atomGap / 2, std::move(rows));
        return placing;
    }

    /// Neighbours on a level that needs several rows go to different ones.
    [[nodiscard]] std::vector<int> rowsOfAtoms() const {
        const std::vector<int> levels = levels_.of(shown_);
        const std::vector<int> counts = rowsOfLevels(levels);
        std::vector<int> firstRows(counts.size());
        std::exclusive_scan(counts.begin(), counts.end(), firstRows.begin(), 0);
        std::vector<int> rows(shown_.size());
        std::ranges::transform(shown_, rows.begin(), [&](std::uint32_t atom) { return levels[atom]; });
        const std::vector<double> x = placed(rows).places.x;
        std::vector<std::size_t> order(shown_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](std::size_t node) { return x[node]; });
        std::vector<int> dealt(counts.size());
        for (const std::size_t node : order) {
            const auto level = static_cast<std::size_t>(rows[node]);
            rows[node] = firstRows[level] + dealt[level]++ % counts[level];
        }
        return rows;
    }

    /// Spreads a narrow picture out, and pushes the rows of a wide one in from both sides. Returns whether
    /// they then fit.
    bool squeeze(Placing& placing) const {
        std::vector<double>& x = placing.places.x;
        const auto [least, most] = std::ranges::minmax(x);
        const double stretch = std::min(
            2.2, (room_.width() -
                  std::ranges::max(std::span(placing.widths).last(x.size() - (x.size() > 1 ? 1 : 0)))) /
                     std::max(most - least, 1.0));
        std::map<int, std::vector<std::size_t>> rows;
        for (std::size_t node = 0; node < x.size(); ++node) {
            x[node] = room_.center().x() + (x[node] - (least + most) / 2) * stretch;
            rows[placing.places.level[node]].push_back(node);
        }
        bool fits = true;
        for (auto& [level, row] : rows) {
            std::ranges::stable_sort(row, {}, [&](std::size_t node) { return x[node]; });
            const auto half = [&](std::size_t node) { return placing.widths[node] / 2 + atomGap / 4; };
            double edge = room_.left();
            for (const std::size_t node : row)
                edge = (x[node] = std::max(x[node], edge + half(node))) + half(node);
            edge = room_.right();
            std::for_each(row.rbegin(), row.rend(), [&](std::size_t node) {
                edge = (x[node] = std::min(x[node], edge - half(node))) - half(node);
            });
            fits = fits && edge >= room_.left() - 0.5;
        }
        return fits;
    }

    bool place(MeetingScene& scene) const {
        Placing placing = placed(rowsOfAtoms());
        const bool fits = squeeze(placing);
        const int lastRow = std::ranges::max(placing.places.level);
        const double pitch =
            std::min(greatestPitch, (room_.height() - MeetingScene::boxHeight) / std::max(lastRow, 1));
        const auto rectOf = [&](std::size_t node) {
            QRectF rect(0, 0, node < shown_.size() ? widths_[shown_[node]] : 0, MeetingScene::boxHeight);
            rect.moveCenter({placing.places.x[node],
                             room_.center().y() + pitch * (placing.places.level[node] - lastRow / 2.0)});
            return rect;
        };
        scene.boxes.clear();
        scene.lines.clear();
        for (std::size_t node = 0; node < shown_.size(); ++node)
            scene.boxes.push_back({&meeting_->atoms[shown_[node]], rectOf(node), texts_[shown_[node]]});
        for (const auto& [arc, route] : placing.routes) {
            QPolygonF points;
            for (std::size_t i = 1; i < route.size(); ++i) {
                const QRectF upper = rectOf(route[i - 1]);
                const QRectF lower = rectOf(route[i]);
                const double lean = (lower.center().x() - upper.center().x()) / 4;
                points << QPointF(upper.center().x() +
                                      std::clamp(lean, -upper.width() / 2.8, upper.width() / 2.8),
                                  upper.bottom())
                       << QPointF(lower.center().x() -
                                      std::clamp(lean, -lower.width() / 2.8, lower.width() / 2.8),
                                  lower.top());
            }
            scene.lines.push_back({arc, points});
        }
        return fits && lastRow * (leastPitch - 1) + MeetingScene::boxHeight <= room_.height();
    }

    const Meeting* meeting_;
    AtomLevels levels_;
    QRectF room_;
    QFont font_;
    std::vector<QString> texts_;
    std::vector<double> widths_;
    std::vector<std::uint32_t> shown_;
    bool isSample_;
};

} // namespace

bool layOutAtoms(MeetingScene& scene, const QRectF& room, Crowding crowding) {
    return MeetingLayout(*scene.meeting, room, scene.font, crowding).fill(scene);
}

} // namespace konnex::views
